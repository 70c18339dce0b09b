package org.cordon.scenarios.internal.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cordon.engine.Model;
import org.cordon.engine.Solver;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Address;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Export;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.format.Inputs;
import org.cordon.scenarios.internal.format.Loader;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.format.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A scenario, read and checked, ready to run. Immutable. A variant made by {@link #with} shares every part that the
 * change does not touch, which is what makes studies of thousands of variants cheap.
 */
public final class Plan {
    public static final List<String> KEYS = List.of(
            "format",
            "title",
            "description",
            "territory",
            "population",
            "model",
            "parameters",
            "start",
            "end",
            "mobility",
            "seeds",
            "measures",
            "zones",
            "output",
            "solver",
            "observations",
            "estimate",
            "uncertain",
            "$schema",
            "extends");

    private static final Set<String> PATH_KEYS = Set.of("file", "places", "boundaries", "reference");

    private final String name;
    private final Node root;
    private final Setting setting;
    private final Traffic traffic;
    private final Map<String, double[]> parameters;
    private final List<Seed> seeds;
    private final List<Measure> measures = new ArrayList<>();
    private final Optional<Rollup> rollup;
    private final Optional<ZoneRule> zones;
    private final Solver solver;

    private Plan(String name, Node root, Inputs inputs, @Nullable Plan base) {
        this.name = name;
        this.root = root.allow(KEYS);
        Plan places = unchanged(base, root, "territory", "population");
        Plan model = unchanged(places, root, "model");
        Plan frame = unchanged(model, root, "start", "end", "output");
        Geography geography =
                places != null ? places.setting.geography() : Geography.read(root.get("territory"), inputs);
        setting = frame != null
                ? frame.setting
                : new Setting(
                        geography,
                        sizes(root, geography.territory()),
                        model != null
                                ? model.setting.modelFile()
                                : ModelFile.read(root.get("model"), geography.territory(), inputs),
                        Calendar.read(root),
                        inputs);
        traffic = reuse(
                unchanged(places, root, "mobility"),
                plan -> plan.traffic,
                () -> Traffic.read(root.get("mobility"), setting));
        parameters = reuse(
                unchanged(model, root, "parameters"),
                plan -> plan.parameters,
                () -> setting.parameters(root.get("parameters")));
        seeds = reuse(unchanged(frame, root, "seeds"), plan -> plan.seeds, () -> Seed.read(root.get("seeds"), setting));
        Node by = root.get("output").allow("by").get("by");
        rollup = reuse(
                frame,
                plan -> plan.rollup,
                () -> by.choice("place", "parent").equals("parent")
                        ? Optional.of(Rollup.toParents(setting, by))
                        : Optional.empty());
        Plan zoned = unchanged(frame, root, "zones");
        zones = reuse(
                zoned,
                plan -> plan.zones,
                () -> root.has("zones")
                        ? Optional.of(ZoneRule.read(root.get("zones"), setting, shown().territory(), rollup))
                        : Optional.empty());
        for (Node node : root.get("measures").items()) {
            int n = measures.size();
            boolean same = zoned != null
                    && n < zoned.measures.size()
                    && zoned.measures.get(n).node().isSame(node);
            measures.add(reuse(
                    same ? zoned : null,
                    plan -> plan.measures.get(n),
                    () -> new MeasureReader(node, setting, zones).read(n + 1)));
        }
        solver = solver(root.get("solver"));
    }

    /** Opens a bundled scenario, or a file in the folder, and applies settings written {@code name=value}. */
    public static Plan load(String nameOrPath, Folder folder, List<Folder> data, List<String> settings) {
        Inputs inputs = new Inputs(data);
        Node root = new Loader(Bundled.SCENARIOS, inputs::warn)
                .load(Node.absent("scenario", new Location("scenario", 0), folder)
                        .withText(nameOrPath));
        for (String setting : settings) {
            Set<String> parameters = new LinkedHashSet<>(new Loader(Bundled.MODELS, inputs::warn)
                    .load(root.get("model"))
                    .get("parameters")
                    .entries()
                    .keySet());
            parameters.addAll(root.get("parameters").entries().keySet());
            Node before = root;
            root = Settings.apply(
                    before, setting, (text, where) -> Address.of(text, before, KEYS, parameters, where), folder);
        }
        return new Plan(nameOrPath.replaceAll(".*[/\\\\]|\\.(?i:ya?ml|json)$", ""), root, inputs, null);
    }

    /** A variant with another scenario text, usually made from {@link #root}. */
    public Plan with(Node changed) {
        return new Plan(name, changed, setting.inputs(), this);
    }

    /** A variant with some settings applied, whose paths start in the folder. */
    public Plan with(List<String> settings, Folder folder) {
        Node changed = root;
        for (String setting : settings) {
            Node before = changed;
            changed = Settings.apply(
                    before,
                    setting,
                    (text, where) -> Address.of(text, before, KEYS, parameters.keySet(), where),
                    folder);
        }
        return with(changed);
    }

    public Address address(String text, Location where) {
        return Address.of(text, root, KEYS, parameters.keySet(), where);
    }

    /**
     * The scenario as plain maps and lists, with paths that work from a directory.
     *
     * @param complete whether to write out what ships with Cordon too: a bundled model, and where its data were found
     */
    public Object resolved(Path directory, boolean complete) {
        return export(
                complete,
                path -> !complete && path.folder().equals(Bundled.FOLDER)
                        ? path.text()
                        : setting.inputs()
                                .locate(path)
                                .filter(Files::isRegularFile)
                                .map(file -> relative(directory, file))
                                .orElse(path.text()));
    }

    /** The scenario as plain maps and lists, with each path as the function writes it. */
    public Object export(boolean withModel, Function<Node, String> paths) {
        boolean named = !withModel
                && root.get("model").isText()
                && Bundled.MODELS.find(root.get("model").text()).isPresent();
        Node whole = (named ? root : root.with("model", setting.modelFile().node())).without("$schema");
        Map<String, Node> ordered = new LinkedHashMap<>(Map.of("format", root.withText("1")));
        KEYS.stream().filter(whole::has).forEach(key -> ordered.put(key, whole.get(key)));
        return Export.plain(
                whole.withEntries(ordered), (key, node) -> PATH_KEYS.contains(key) ? paths.apply(node) : node.text());
    }

    private static String relative(Path directory, Path file) {
        Path from = directory.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace('\\', '/');
    }

    /** Everything that the user should know and that is no error. */
    public List<String> warnings() {
        return Stream.concat(setting.inputs().warnings().stream(), traffic.warnings(setting).stream())
                .toList();
    }

    /** The bundled name, or that of the file without its ending. */
    public String name() {
        return name;
    }

    public String title() {
        return root.get("title").text(name);
    }

    public Node root() {
        return root;
    }

    public Setting setting() {
        return setting;
    }

    public Territory territory() {
        return setting.territory();
    }

    public Model model() {
        return setting.model();
    }

    public Calendar calendar() {
        return setting.calendar();
    }

    public Traffic traffic() {
        return traffic;
    }

    public Map<String, double[]> parameters() {
        return parameters;
    }

    public List<Seed> seeds() {
        return seeds;
    }

    public List<Measure> measures() {
        return measures;
    }

    /** Present if results are summed to the parents. */
    public Optional<Rollup> rollup() {
        return rollup;
    }

    /** The places of the results. */
    public Geography shown() {
        return rollup.isPresent() ? setting.geography().parents() : setting.geography();
    }

    /** The size of each place of the results. */
    public double[] shownSizes() {
        return rollup.map(Rollup::parentSizes).orElse(setting.sizes());
    }

    /** The place of the results that a simulated place is in. */
    public int shownPlace(int place) {
        return rollup.isPresent() ? rollup.get().parentOf()[place] : place;
    }

    public Optional<ZoneRule> zones() {
        return zones;
    }

    public Solver solver() {
        return solver;
    }

    private static @Nullable Plan unchanged(@Nullable Plan base, Node root, String... keys) {
        return base != null
                        && Arrays.stream(keys)
                                .allMatch(key -> base.root.get(key).isSame(root.get(key)))
                ? base
                : null;
    }

    private static <T> T reuse(@Nullable Plan base, Function<Plan, T> part, Supplier<T> read) {
        return base != null ? part.apply(base) : read.get();
    }

    private static double[] sizes(Node root, Territory territory) {
        boolean equal = root.get("population").choice("real", "equal").equals("equal");
        return Arrays.stream(territory.populations())
                .map(people -> equal ? 1 : people)
                .toArray();
    }

    private static Solver solver(Node node) {
        String method = node.get("method").choice("adaptive", "euler", "midpoint");
        node.allow("method", method.equals("adaptive") ? "tolerance" : "step");
        return ModelFile.at(node, () -> switch (method) {
            case "euler" -> Solver.euler(node.get("step").number(1));
            case "midpoint" -> Solver.midpoint(node.get("step").number(1));
            default -> Solver.adaptive(node.get("tolerance").number(Solver.DEFAULT_TOLERANCE));
        });
    }
}
