package org.cordon.scenarios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.cordon.engine.internal.Cache;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Export;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.ObservationsReader;
import org.cordon.scenarios.internal.view.Checkpoints;
import org.cordon.scenarios.internal.write.ScenarioText;
import org.jspecify.annotations.Nullable;

/**
 * Opens scenarios for a server: from what is bundled, in its folders or sent with a call, and from nowhere else. It refuses those
 * that are too large for a page.
 */
public final class Library {
    private static final int MOST_PLACES = 2000;
    private static final int MOST_LINKS = 250_000;
    private static final int MOST_PLACE_DAYS = 400_000;
    private static final int MOST_LISTED = 200;
    private static final int MOST_CLIENTS = 16;

    /** {@code official} says whether the French hospital files are here. */
    public record Listing(List<Title> bundled, List<String> files, boolean official) {}

    /** A bundled scenario. */
    public record Title(String name, String title) {}

    private final Path root;
    private final Folder served;
    private final List<Path> folders;
    private final List<Folder> data;
    /** For each client and scenario, its latest variant, from which the next takes all that has not changed. */
    private final Cache<List<Object>, AtomicReference<@Nullable Document>> latest = new Cache<>(MOST_CLIENTS);

    private final Cache<String, Checkpoints> checkpoints = new Cache<>(MOST_CLIENTS);

    /** Serves the scenarios of a folder, whose files may also be in the data folders. */
    public Library(Path root, List<Path> data) {
        this.root = root;
        served = new Folder.Disk(root, root);
        folders = Stream.concat(Stream.of(root), data.stream()).toList();
        this.data = folders.stream()
                .<Folder>map(folder -> new Folder.Disk(folder, folder))
                .toList();
    }

    public Listing list(Language language) throws IOException {
        List<Title> bundled = Bundled.SCENARIOS.names().stream()
                .map(name -> new Title(name, Catalogue.title(name, language)))
                .toList();
        try (Stream<Path> files = Files.list(root)) {
            List<String> names = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches("(?i)[^.].*\\.ya?ml")
                            && served.locate(name).isPresent())
                    .sorted()
                    .limit(MOST_LISTED)
                    .toList();
            return new Listing(
                    bundled,
                    names,
                    ObservationsReader.areAvailable(Document.load("france-2020", served, data, List.of())));
        }
    }

    /**
     * A source's own data folders are passed over. A client that is not empty gets what its last call read, and a view of a plan
     * begins where that of its last one first differs.
     */
    public Scenario open(ScenarioSource source, String client) {
        AtomicReference<@Nullable Document> kept = client.isEmpty()
                ? new AtomicReference<>()
                : latest.get(List.of(client, source.name(), source.files()), key -> new AtomicReference<>());
        Document earlier = kept.get();
        Document document = earlier == null ? source.load(served, data) : earlier.withOnly(source.set());
        requireSmall(document.plan(), new Location(source.name(), 0));
        kept.set(document);
        return new Scenario(
                document,
                new ScenarioSource(source.name(), source.set(), folders, source.files()),
                client.isEmpty() ? Checkpoints.NONE : checkpoints.get(client, key -> new Checkpoints()));
    }

    private static void requireSmall(Plan plan, Location where) {
        Message cure = Message.of("view.tooMuch");
        Limits.check(plan.territory().size(), MOST_PLACES, Message.of("view.placesCounted"), where, cure);
        Limits.check(
                (long) plan.territory().size() * plan.calendar().days(),
                MOST_PLACE_DAYS,
                Message.of("view.placeDays"),
                where,
                cure);
        Limits.check(
                (long) plan.traffic().travelRates().length + plan.traffic().commutingShares().length,
                MOST_LINKS,
                Message.of("view.links"),
                where,
                cure);
    }

    /** The scenario as a file that works in the served folder, beside any dropped files. */
    public String text(Scenario scenario) {
        Path here = root.toAbsolutePath().normalize();
        return Export.yaml(ScenarioText.plain(
                scenario.document,
                false,
                path -> path.finder()
                        .locate(path.text())
                        .map(file -> file.toAbsolutePath().normalize())
                        .filter(file -> file.startsWith(here) && !path.finder().isBundled())
                        .map(file -> here.relativize(file).toString().replace('\\', '/'))
                        .orElse(path.text())));
    }
}
