package org.cordon.scenarios.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cordon.engine.Model;
import org.cordon.engine.Solver;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.text.Format;
import org.jspecify.annotations.Nullable;

/** A scenario with its places, dates and values resolved and checked, ready to run. Immutable. */
public final class Plan {
    private final Outline outline;
    private final Values values;
    private final Stage stage;
    private final Traffic traffic;
    private final Map<String, double[]> parameters = new LinkedHashMap<>();
    private final List<Seed> seeds;
    private final List<Measure> measures;
    private final Optional<Rollup> rollup;
    private final Optional<ZoneRule> zones;
    private final Solver solver;
    private final Lazy<List<Message>> warnings = new Lazy<>(() -> PlanWarnings.about(this));

    /** Shares the links of an earlier plan if they are the same, since they take longest to make. */
    public Plan(Outline outline, Values values, @Nullable Plan earlier) {
        this(outline, values, earlier, null);
    }

    private Plan(Outline outline, Values values, @Nullable Plan earlier, @Nullable List<Seed> ownSeeds) {
        this.outline = outline;
        this.values = values;
        stage = Stage.of(outline, values);
        traffic = earlier != null && earlier.traffic.suits(outline.routes(), values, stage)
                ? earlier.traffic
                : Traffic.of(outline.routes(), values, stage);
        stage.modelFile().model().parameters().keySet().forEach(name -> parameters.put(name, resolveParameter(name)));
        seeds = ownSeeds != null ? ownSeeds : Seeding.resolve(outline.seeds(), values, stage);
        rollup = outline.summed() ? Optional.of(Rollup.toParents(stage)) : Optional.empty();
        zones = outline.zones().map(colouring -> colouring.resolve(values, stage, outline.summed()));
        measures = new Rulebook(outline.rules(), values, stage, parameters).measures();
        solver = outline.method().solver(values, outline.lines().of("solver"));
    }

    /** A variant with other numbers or dates. */
    public Plan with(Values changed) {
        return new Plan(outline, changed, this);
    }

    /** A variant with these seeds, in order of time, in place of its own. */
    public Plan withSeeds(Values changed, List<Seed> others) {
        return new Plan(outline, changed, this, others);
    }

    /**
     * A variant in which introductions fall on everyone alike, and take those with no immunity to a compartment. A new parameter, which
     * is 0, gives their number per day in all places together.
     */
    public Plan withImports(String parameter, String flow, String compartment) {
        String from = structure().naive().stream()
                .findFirst()
                .orElse(model().compartments().get(0));
        String rate = parameter + " * " + from + " / " + Format.exact(unit().everyone());
        ModelFile model = outline.modelFile()
                .withFlow(
                        new ModelFile.Flow(flow, from, compartment, new ModelFile.Term(Expression.parse(rate), rate)),
                        parameter);
        ByPlace.Layer none = new ByPlace.Layer(Scope.ALL, new ByPlace.Formula(ByPlace.Sense.EACH, 0), where("model"));
        return new Plan(
                outline.with(model, labels().withImports(flow, parameter)),
                values.with(Key.MODEL_PARAMETER.of(parameter), new ByPlace(List.of(none))),
                this);
    }

    /** The same, with results for the simulated places whatever {@code output} says. */
    public Plan unsummed() {
        return new Plan(outline.with(false, outline.warnings()), values, this, seeds);
    }

    /** The same, with more to warn of. */
    public Plan noting(List<Message> more) {
        List<Message> all =
                Stream.concat(outline.warnings().stream(), more.stream()).toList();
        return new Plan(outline.with(outline.summed(), all), values, this, seeds);
    }

    /** Everything that the user should know and that is no error. */
    public List<Message> warnings() {
        return warnings.get();
    }

    public Outline outline() {
        return outline;
    }

    public Values values() {
        return values;
    }

    public String name() {
        return outline.heading().name();
    }

    public String title() {
        return labels().title().toString();
    }

    public String description() {
        return labels().description().toString();
    }

    public Labels labels() {
        return outline.heading().labels();
    }

    /** Where one of the scenario's keys stands. */
    public Location where(String key) {
        return outline.lines().of(key);
    }

    public Geography geography() {
        return stage.geography();
    }

    public Territory territory() {
        return stage.territory();
    }

    /** The population of each place as simulated, which is 1 with {@code population: equal}. */
    public double[] sizes() {
        return stage.sizes();
    }

    public Groups groups() {
        return outline.groups();
    }

    /** The same for each group of each place. */
    public double[] cells() {
        return stage.cells();
    }

    /** That of its place, with its group if there are any. */
    public String cellName(int cell) {
        return stage.cellName(cell);
    }

    /** Whether a name that a measure changes is a factor on contacts. A parameter of the same name comes first. */
    public boolean isContacts(String name) {
        return !parameters.containsKey(name) && !name.equals(Measure.MOBILITY);
    }

    public Unit unit() {
        return Unit.of(sizes());
    }

    public ModelFile modelFile() {
        return stage.modelFile();
    }

    public Model model() {
        return modelFile().model();
    }

    public ModelStructure structure() {
        return modelFile().structure();
    }

    public Schedule schedule() {
        return stage.schedule();
    }

    public Calendar calendar() {
        return stage.calendar();
    }

    public Traffic traffic() {
        return traffic;
    }

    /** By name and cell, before any measure. */
    public Map<String, double[]> parameters() {
        return parameters;
    }

    public List<Seed> seeds() {
        return seeds;
    }

    /** The infected compartments of each strain that has a seed, or of every strain if none has. */
    public List<List<String>> seededStrains() {
        List<List<String>> all = structure().strains();
        List<List<String>> seeded = all.stream()
                .filter(strain ->
                        seeds.stream().anyMatch(seed -> seed.people() > 0 && strain.contains(seed.compartment())))
                .toList();
        return seeded.isEmpty() ? all : seeded;
    }

    public List<Measure> measures() {
        return measures;
    }

    /** What a value by place comes to in each cell, NaN where it gives none. */
    public double[] resolved(Handle handle) {
        return switch (handle.key()) {
            case SEED_SIZE -> outline.seeds().get(handle.item()).people(handle.item(), values, stage);
            case SET -> Objects.requireNonNull(measures.get(handle.item()).set().get(handle.name()));
            case MULTIPLY ->
                Objects.requireNonNull(measures.get(handle.item()).multiply().get(handle.name()));
            case MODEL_PARAMETER -> modelDefault(handle.name());
            default -> Objects.requireNonNull(parameters.get(handle.name()));
        };
    }

    /** Present if results are summed to the parents. */
    public Optional<Rollup> rollup() {
        return rollup;
    }

    /** The places of the results. */
    public Geography shown() {
        return rollup.isPresent() ? geography().parents() : geography();
    }

    /** The size of each place of the results. */
    public double[] shownSizes() {
        return rollup.map(Rollup::parentSizes).orElse(sizes());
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

    /** The scenario's value, or else that of the groups or the column of that name, or else the model's default. */
    private double[] resolveParameter(String name) {
        double[] usual = modelDefault(name);
        if (groups().values().containsKey(name) || territory().values().containsKey(name)) {
            boolean shared = stage.isAmount(name) && !groups().values().containsKey(name);
            for (int cell = 0; cell < usual.length; cell++) {
                double given =
                        stage.column(name, cell) * (shared ? cells()[cell] / sizes()[cell / groups().size()] : 1);
                usual[cell] = Double.isNaN(given) ? usual[cell] : given;
            }
        }
        double[] resolved = everywhere(name, usual).resolve(values.byPlace(Key.PARAMETER.of(name)));
        for (int cell = 0; cell < resolved.length; cell++) {
            if (Double.isNaN(resolved[cell])) {
                throw where("parameters").error(Message.of("plan.noValue", stage.cellName(cell), name));
            }
        }
        return resolved;
    }

    private double[] modelDefault(String name) {
        return everywhere(name, stage.nowhere()).resolve(values.byPlace(Key.MODEL_PARAMETER.of(name)));
    }

    private Overlay everywhere(String parameter, double[] fallback) {
        return new Overlay(stage, stage.everywhere(), groups().all(), stage.isAmount(parameter), fallback);
    }
}
