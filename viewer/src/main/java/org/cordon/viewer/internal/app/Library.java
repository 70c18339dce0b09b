package org.cordon.viewer.internal.app;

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
import org.cordon.scenarios.internal.write.Json;
import org.cordon.scenarios.internal.write.ScenarioText;
import org.jspecify.annotations.Nullable;

/** Opens the scenarios that requests name, from what is bundled, served or dropped, and from nowhere else. */
final class Library {
    private static final int MOST_PLACES = 2000;
    private static final int MOST_LINKS = 250_000;
    private static final int MOST_PLACE_DAYS = 400_000;
    private static final int MOST_LISTED = 200;

    /** {@code official} says whether the French hospital files are here. */
    private record Listing(List<Title> bundled, List<String> files, boolean official) {}

    private record Title(String name, Message title) {}

    private final Path root;
    private final Folder served;
    private final List<Folder> data;
    /** For each client and scenario, its latest variant, from which the next takes all that has not changed. */
    private final Cache<List<Object>, AtomicReference<@Nullable Document>> latest = new Cache<>(16);

    Library(Path root, List<Path> data) {
        this.root = root;
        served = new Folder.Disk(root, root);
        this.data = Stream.concat(Stream.of(root), data.stream())
                .<Folder>map(folder -> new Folder.Disk(folder, folder))
                .toList();
    }

    String list(Language language) throws IOException {
        List<Title> bundled = Bundled.SCENARIOS.names().stream()
                .map(name -> new Title(name, Bundled.SCENARIOS.title(name)))
                .toList();
        try (Stream<Path> files = Files.list(root)) {
            List<String> names = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches("(?i)[^.].*\\.ya?ml")
                            && served.locate(name).isPresent())
                    .sorted()
                    .limit(MOST_LISTED)
                    .toList();
            return Json.text(
                    new Listing(
                            bundled,
                            names,
                            ObservationsReader.areAvailable(Document.load("france-2020", served, data, List.of()))),
                    language::sayInApp);
        }
    }

    Document open(Request request) {
        AtomicReference<@Nullable Document> kept = request.client().isEmpty()
                ? new AtomicReference<>()
                : latest.get(
                        List.of(request.client(), request.scenario(), request.files()), key -> new AtomicReference<>());
        Document earlier = kept.get();
        Document document = earlier == null ? load(request) : earlier.withOnly(request.set());
        requireSmall(document.plan(), request);
        kept.set(document);
        return document;
    }

    private Document load(Request request) {
        Folder dropped = request.dropped();
        return Document.load(
                request.scenario(),
                request.files().containsKey(request.scenario()) ? dropped : served,
                Stream.concat(Stream.of(dropped), data.stream()).toList(),
                request.set());
    }

    private static void requireSmall(Plan plan, Request request) {
        Location where = new Location(request.scenario(), 0);
        String cure = "That is too much for a page: use cordon run.";
        Limits.check(plan.territory().size(), MOST_PLACES, "places", where, cure);
        Limits.check(
                (long) plan.territory().size() * plan.calendar().days(),
                MOST_PLACE_DAYS,
                "places times days",
                where,
                cure);
        Limits.check(
                (long) plan.traffic().travelRates().length + plan.traffic().commutingShares().length,
                MOST_LINKS,
                "links",
                where,
                cure);
    }

    /** The scenario as a file that works in the served folder, beside any dropped files. */
    String text(Document document) {
        Path here = root.toAbsolutePath().normalize();
        return Export.yaml(ScenarioText.plain(
                document,
                false,
                path -> path.finder()
                        .locate(path.text())
                        .map(file -> file.toAbsolutePath().normalize())
                        .filter(file -> file.startsWith(here) && !path.finder().isBundled())
                        .map(file -> here.relativize(file).toString().replace('\\', '/'))
                        .orElse(path.text())));
    }
}
