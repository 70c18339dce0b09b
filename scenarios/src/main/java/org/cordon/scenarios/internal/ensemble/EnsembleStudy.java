package org.cordon.scenarios.internal.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.Solver;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.question.Draws;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Uncertain;
import org.cordon.scenarios.internal.question.Uncertainty;
import org.cordon.scenarios.internal.question.Variables;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.study.Outcomes;
import org.cordon.scenarios.internal.study.Streams;
import org.cordon.scenarios.internal.study.Study;
import org.hipparchus.util.MathArrays;

/** Runs with values drawn from distributions, or with chance, or both. */
public final class EnsembleStudy implements Study {
    /** The days per step of whole people, unless asked otherwise. */
    public static final double USUAL_STEP = 0.1;

    private static final int MOST_VALUES = 20_000_000;

    /**
     * What to run.
     *
     * @param latin whether to sample a Latin hypercube, and not Sobol points
     * @param step the days per step of whole people, or 0 for the deterministic model
     * @param columns those that get quantiles; if empty, the compartments and the indicators
     */
    public record Options(int runs, long seed, boolean latin, double step, boolean sensitivity, List<String> columns) {
        public boolean isStochastic() {
            return step > 0;
        }
    }

    private final Plan plan;
    private final Options options;
    private final List<Uncertain> inputs;
    private final Variables variables;
    private final Draws posterior;
    private final List<String> columns;
    private final Design design;
    private final List<Figure> figures;

    /** The places of the results and, if there are several, their total. */
    private final int width;

    public EnsembleStudy(Uncertainty uncertainty, Options options) {
        this.options = options;
        inputs = uncertainty.inputs();
        variables = uncertainty.variables();
        posterior = uncertainty.draws();
        boolean random = options.isStochastic() || posterior.isPresent();
        if (inputs.isEmpty() && (!random || options.sensitivity())) {
            throw uncertainty
                    .plan()
                    .where("uncertain")
                    .error(
                            random
                                    ? Message.of(
                                            "study.onlyChance",
                                            rest(),
                                            uncertainty.plan().modelFile().exampleParameter())
                                    : Message.of(
                                            "study.nothingUncertain",
                                            uncertainty.plan().modelFile().exampleParameter()));
        }
        plan = options.isStochastic()
                ? uncertainty.plan().noting(checkWholePeople(uncertainty.plan()))
                : uncertainty.plan();
        columns = chooseColumns();
        design = new Design(inputs.size(), options.runs(), options.seed(), options.latin());
        figures = Figure.all(plan);
        width = places() == 1 ? 1 : places() + 1;

        Limits.check(
                (plan.calendar().days() + 1L) * width * columns.size(),
                MOST_VALUES,
                Message.of("study.valuesInARun"),
                plan.outline().lines().root(),
                Message.of("study.chooseColumns"));
        Limits.check(
                (long) options.runs() * blocks(),
                Limits.RUNS,
                Message.of("study.runs"),
                new Location("--runs", 0),
                Message.of("study.askForFewer"));
    }

    public Plan plan() {
        return plan;
    }

    public Options options() {
        return options;
    }

    public List<Quantity> quantities() {
        return inputs.stream().map(input -> input.variable().quantity()).toList();
    }

    /** What differs between the runs: the values drawn, then chance and the posterior as one, if there are any. */
    public List<Message> factors() {
        Stream<Message> chance = Stream.of(rest()).filter(name -> !name.equals(Message.NONE));
        return Stream.concat(quantities().stream().map(Quantity::name).map(Message::plain), chance)
                .toList();
    }

    public List<String> columns() {
        return columns;
    }

    public List<Figure> figures() {
        return figures;
    }

    @Override
    public int size() {
        return options.runs() * blocks();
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
        Plan drawn = variables.bind(MathArrays.concatenate(draws(index), posterior.row(design.stream(index))));
        long stream = Streams.of(options.seed(), design.stream(index));
        Plan variant = options.isStochastic()
                ? drawn.withSeeds(drawn.values(), WholeSeeds.draw(drawn.seeds(), new SplittableRandom(stream).split()))
                : drawn;
        Solver solver = options.isStochastic() ? Solver.stochastic(stream, options.step()) : variant.solver();
        boolean full = index < options.runs();
        double[] result = new double[full ? length() : figures.size()];
        double[] outcomes = Outcomes.of(variant, new Run(variant, solver, columns), figures, (day, run) -> {
            if (full) {
                keep(variant, day, run, result);
            }
        });
        System.arraycopy(outcomes, 0, result, 0, outcomes.length);
        return result;
    }

    public int places() {
        return plan.shown().territory().size();
    }

    public int width() {
        return width;
    }

    /** Where the series begin in a result. They go by day, place and column. */
    int firstCell() {
        return figures.size() + places();
    }

    int length() {
        return firstCell() + (plan.calendar().days() + 1) * width * columns.size();
    }

    /** What varies besides the inputs. */
    private Message rest() {
        if (options.isStochastic()) {
            return Message.of(posterior.isPresent() ? "study.chanceWithPosterior" : "study.chance");
        }
        return posterior.isPresent() ? Message.of("study.posterior") : Message.NONE;
    }

    private int blocks() {
        return options.sensitivity() ? factors().size() + 2 : 1;
    }

    private List<String> chooseColumns() {
        if (options.columns().isEmpty()) {
            return Stream.concat(plan.model().compartments().stream(), plan.model().indicators().stream())
                    .toList();
        }
        return plan.modelFile().columns(options.columns());
    }

    /** Gives the warnings. */
    private List<Message> checkWholePeople(Plan given) {

        if (Arrays.stream(given.sizes()).allMatch(size -> size <= 1)) {
            throw given.where("population").error(Message.of("study.sharesOnly").curedBy(List.of("population=real")));
        }
        if (Stream.concat(inputs.stream().map(Uncertain::variable), posterior.variables().stream())
                .anyMatch(variable -> variable.handle().key() == Key.SEED_SIZE)) {
            return List.of();
        }
        List<Seed> lost = WholeSeeds.lost(given.seeds());
        if (!lost.isEmpty() && lost.size() == WholeSeeds.batches(given.seeds()).size()) {
            throw given.where("seeds").error(Message.of("study.everySeedLost"));
        }
        return lost.stream()
                .map(seed -> seed.where().say(Message.of("study.seedLost")))
                .toList();
    }

    private void keep(Plan variant, int day, Run run, double[] result) {
        for (int c = 0; c < columns.size(); c++) {
            double[] values = run.shown(columns.get(c));
            int first = firstCell() + day * width * columns.size() + c;
            for (int place = 0; place < values.length; place++) {
                result[first + place * columns.size()] = values[place];
            }
            if (width > values.length) {

                result[first + values.length * columns.size()] = run.total(columns.get(c), values);
            }
        }
        variant.zones().filter(rule -> rule.day() == day).ifPresent(rule -> {
            double[] values = run.zoneValues();
            for (int place = 0; place < values.length; place++) {
                result[figures.size() + place] = rule.zone(values[place]) == Zone.RED ? 1 : 0;
            }
        });
    }
}
