package org.cordon.viewer.internal.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.engine.internal.Cache;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.evidence.Evidence;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Export;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.output.Json;
import org.cordon.scenarios.internal.plan.Plan;

/** Opens the scenarios that requests name, from what is bundled, served or dropped, and from nowhere else. */
final class Library {
    private static final int MOST_PLACES = 2000;
    private static final int MOST_LINKS = 250_000;
    private static final int MOST_PLACE_DAYS = 400_000;
    private static final int MOST_LISTED = 200;

    /** Settings that make the places, the model or the links be read again. */
    private static final Pattern COSTLY = Pattern.compile("(?s)(territory|population|model|mobility)\\b.*");

    private final Path root;
    private final Folder served;
    private final List<Folder> data;
    private final Cache<List<Object>, Lazy<Plan>> loaded = new Cache<>(8);

    private final Cache<List<Object>, Lazy<Evidence>> observed = new Cache<>(2);

    Library(Path root, List<Path> data) {
        this.root = root;
        served = new Folder.Disk(root, root);
        this.data = Stream.concat(Stream.of(root), data.stream())
                .<Folder>map(folder -> new Folder.Disk(folder, folder))
                .toList();
    }

    Map<String, Object> list() throws IOException {
        try (Stream<Path> files = Files.list(root)) {
            return Json.object(
                    "bundled",
                    Bundled.SCENARIOS.names().stream()
                            .map(name -> Json.object("name", name, "title", Bundled.SCENARIOS.title(name)))
                            .toList(),
                    "files",
                    files.map(file -> String.valueOf(file.getFileName()))
                            .filter(name -> name.matches("(?i)[^.].*\\.ya?ml")
                                    && served.locate(name).isPresent())
                            .sorted()
                            .limit(MOST_LISTED)
                            .toList());
        }
    }

    Plan open(Request request) {
        Map<Boolean, List<String>> settings = request.set().stream()
                .collect(Collectors.partitioningBy(setting ->
                        !request.client().isEmpty() && !COSTLY.matcher(setting).matches()));
        List<String> first = settings.getOrDefault(false, List.of());
        Supplier<Plan> load = () -> Plan.load(
                request.scenario(),
                request.files().containsKey(request.scenario()) ? request.dropped() : served,
                Stream.concat(Stream.of(request.dropped()), data.stream()).toList(),
                first);
        Plan plan = request.client().isEmpty()
                ? load.get()
                : loaded.get(
                                List.of(request.client(), request.scenario(), request.files(), first),
                                key -> new Lazy<>(load))
                        .get();
        plan = plan.with(settings.getOrDefault(true, List.of()), served);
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
        return plan;
    }

    /** The scenario's observations if their files are here, and otherwise none. */
    Evidence evidence(Plan plan) {
        return Evidence.isAvailable(plan)
                ? observed.get(
                                List.of(
                                        plan.setting(),
                                        plan.root().get("observations").items()),
                                key -> new Lazy<>(() -> Evidence.read(plan)))
                        .get()
                : new Evidence(List.of());
    }

    /** The scenario as a file that works in the served folder, beside any dropped files. */
    String text(Plan plan) {
        return Export.yaml(plan.export(
                false,
                path -> path.folder()
                        .locate(path.text())
                        .map(file -> root.toAbsolutePath()
                                .normalize()
                                .relativize(file.toAbsolutePath().normalize())
                                .toString()
                                .replace('\\', '/'))
                        .orElse(path.text())));
    }
}
