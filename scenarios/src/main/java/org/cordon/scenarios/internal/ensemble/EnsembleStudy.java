package org.cordon.scenarios.internal.ensemble;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.Solver;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Address;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Rollup;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.study.Knob;
import org.cordon.scenarios.internal.study.Outcomes;
import org.cordon.scenarios.internal.study.Ranges;
import org.cordon.scenarios.internal.study.Seeds;
import org.cordon.scenarios.internal.study.Study;

/** Runs with values drawn from distributions, or with chance, or both. */
public final class EnsembleStudy implements Study {
    /** The days per step of whole people, unless asked otherwise. */
    public static final double USUAL_STEP = 0.1;

    private static final int MOST_INPUTS = 400;
    private static final int MOST_VALUES = 20_000_000;

    /**
     * What to run.
     *
     * @param vary more uncertain values, besides the scenario's
     * @param latin whether to sample a Latin hypercube, and not Sobol points
     * @param step the days per step of whole people, or 0 for the deterministic model
     * @param columns those that get quantiles; if empty, the compartments and the indicators
     */
    public record Options(
            int runs,
            long seed,
            List<String> vary,
            boolean latin,
            double step,
            boolean sensitivity,
            List<String> columns)
            implements Recipe {
        @Override
        public EnsembleStudy prepare(Plan plan) {
            return new EnsembleStudy(plan, this);
        }
    }

    private final Plan plan;
    private final Options options;
    private final List<Uncertain> inputs;
    private final List<String> columns;
    private final Design design;
    private final int figures;

    /** The places of the results and, if there are several, their total. */
    private final int width;

    private final Rollup whole;

    private EnsembleStudy(Plan plan, Options options) {
        this.plan = plan;
        this.options = options;
        Node node = plan.root().get("uncertain");
        Map<Address, Uncertain> all = new LinkedHashMap<>();
        Stream.concat(
                        node.entries().entrySet().stream()
                                .map(entry -> Uncertain.read(
                                        Knob.of(
                                                entry.getKey(),
                                                plan,
                                                entry.getValue().where()),
                                        entry.getValue())),
                        options.vary().stream().map(text -> Uncertain.parse(text, plan)))
                .forEach(input -> all.put(input.knob().address(), input));
        inputs = List.copyOf(all.values());
        Limits.check(inputs.size(), MOST_INPUTS, "uncertain values", node.where(), "Keep those that matter.");
        if (inputs.isEmpty() && (options.step() == 0 || options.sensitivity())) {
            throw node.error(
                    "Nothing is uncertain, so every run would be the same. Add uncertain: {beta: {uniform: [0.6, 0.8]}}, or use --vary beta=0.6:0.8 or --stochastic.");
        }
        if (inputs.stream()
                .anyMatch(input ->
                        List.of("start", "end").contains(input.knob().address().last()))) {
            throw node.error("All runs must have the same days. Vary the date of a seed or of a measure instead.");
        }
        if (options.step() != 0) {
            requireWholePeople();
        }
        Node asked =
                Node.absent("columns", new Location("--columns", 0), plan.root().folder());
        columns = options.columns().isEmpty()
                ? Stream.concat(plan.model().compartments().stream(), plan.model().indicators().stream())
                        .toList()
                : options.columns().stream()
                        .map(name -> asked.withText(name)
                                .among("column", plan.setting().modelFile().columns()))
                        .distinct()
                        .toList();
        design = new Design(inputs.size(), options.runs(), options.seed(), options.latin());
        figures = Outcomes.names(plan).size();
        width = places() == 1 ? 1 : places() + 1;
        whole = Rollup.toWhole(plan.shownSizes());
        Limits.check(
                (plan.calendar().days() + 1L) * width * columns.size(),
                MOST_VALUES,
                "values in a run",
                plan.root().where(),
                "Choose some --columns, or sum with output: {by: parent}.");
        Limits.check(
                (long) options.runs() * (options.sensitivity() ? inputs.size() + 2 : 1),
                Ranges.MOST_RUNS,
                "runs",
                new Location("--runs", 0),
                "Ask for fewer.");
    }

    private void requireWholePeople() {
        if (!(options.step() >= 1e-4 && options.step() <= 1)) {
            throw new InputException("--step", 0, "Give a step between 0.0001 and 1 day.");
        }
        if (Arrays.stream(plan.setting().sizes()).allMatch(size -> size <= 1)) {
            throw plan.root()
                    .get("population")
                    .error(
                            "A stochastic run counts whole people, and these places have size 1. Add --set population=real, or give the territory a population.");
        }
        if (!plan.seeds().isEmpty() && plan.seeds().stream().allMatch(seed -> seed.people() < 0.5)) {
            throw plan.root().get("seeds").error("Every seed rounds to nobody. Give one at least people: 1.");
        }
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public Options recipe() {
        return options;
    }

    @Override
    public int size() {
        return options.runs() * (options.sensitivity() ? inputs.size() + 2 : 1);
    }

    public List<Knob> knobs() {
        return inputs.stream().map(Uncertain::knob).toList();
    }

    public List<String> columns() {
        return columns;
    }

    /** The values drawn for a run. */
    public double[] draws(int index) {
        double[] point = design.point(index);
        return IntStream.range(0, point.length)
                .mapToDouble(i -> inputs.get(i).quantile().applyAsDouble(point[i]))
                .toArray();
    }

    /** The figures; then, except for the extra runs of sensitivity, 1 for each red place and the series. */
    @Override
    public double[] run(int index) {
        Plan variant = Knob.setAll(plan, knobs(), draws(index));
        boolean full = index < options.runs();
        double[] result = new double[full ? length() : figures];
        Outcomes outcomes = new Outcomes(variant);
        Solver solver = options.step() == 0
                ? variant.solver()
                : Solver.stochastic(Seeds.of(options.seed(), index), options.step());
        new Run(variant, solver, columns).go((day, run) -> {
            outcomes.observe(day, run);
            if (full) {
                keep(variant, day, run, result);
            }
        });
        System.arraycopy(outcomes.figures(), 0, result, 0, figures);
        return result;
    }

    private void keep(Plan variant, int day, Run run, double[] result) {
        for (int c = 0; c < columns.size(); c++) {
            double[] values = run.shown(columns.get(c));
            for (int place = 0; place < width; place++) {
                result[firstCell() + (day * width + place) * columns.size() + c] = place < values.length
                        ? values[place]
                        : whole.apply(values, plan.model().indicators().contains(columns.get(c)))[0];
            }
        }
        variant.zones().filter(rule -> rule.day() == day).ifPresent(rule -> {
            double[] values = run.zoneValues();
            IntStream.range(0, values.length)
                    .forEach(place -> result[figures + place] = rule.zone(values[place]) == Zone.RED ? 1 : 0);
        });
    }

    int places() {
        return plan.shown().territory().size();
    }

    int width() {
        return width;
    }

    int figures() {
        return figures;
    }

    /** Where the series begin in a result. They go by day, place and column. */
    int firstCell() {
        return figures + places();
    }

    int length() {
        return firstCell() + (plan.calendar().days() + 1) * width * columns.size();
    }
}
