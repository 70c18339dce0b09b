package org.cordon.scenarios.internal.optimise;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.scenarios.internal.fit.BoundedBfgs;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.run.AdjointRun;
import org.hipparchus.util.MathArrays;

/**
 * The gradient of a function of the goals' terms. A lever on a parameter takes all its slopes from one {@link AdjointRun}, however many
 * places and weeks it has. Any other value takes a run of its own.
 */
final class Sensitivities {

    private static final double NUDGE = 1e-6;

    /** Of a whole run, which the solver's own error blurs. */
    private static final double STEP = 1e-4;

    private final Controls controls;
    private final Meter meter;
    private final Ties ties;

    /** By lever, the input that it acts on. */
    private final Map<Integer, String> inputs = new LinkedHashMap<>();

    /** By lever, by the time from which they hold and by cell, the controls' coordinate that acts there, or −1. */
    private final Map<Integer, NavigableMap<Double, int[]>> owners = new HashMap<>();

    /** The search's coordinates that take a run. */
    private final Set<Integer> alone = new TreeSet<>();

    Sensitivities(PolicyEvaluator judge, Ties ties) {
        controls = judge.controls;
        meter = judge.meter;
        this.ties = ties;
        Plan plan = judge.problem.plan();
        for (int n = 0; n < controls.levers.size(); n++) {
            DecisionVariable lever = controls.levers.get(n);
            Optional<String> input = input(plan, lever);
            if (input.isPresent()) {
                inputs.put(n, input.get());
                owners.put(n, owners(lever, controls.first(n), plan));
            } else {
                Arrays.stream(ties.owners(), controls.first(n), controls.first(n + 1))
                        .forEach(alone::add);
            }
        }
    }

    static Optional<String> input(Plan plan, DecisionVariable lever) {
        return AdjointRun.input(plan, lever.slots().get(0).variables().get(0).handle());
    }

    private static NavigableMap<Double, int[]> owners(DecisionVariable lever, int first, Plan plan) {
        NavigableMap<Double, int[]> owners = new TreeMap<>();
        int groups = plan.groups().size();
        int[] nobody = IntStream.range(0, plan.cells().length).map(cell -> -1).toArray();
        owners.put(0.0, nobody.clone());
        for (int n = 0; n < lever.slots().size(); n++) {
            DecisionVariable.Slot slot = lever.slots().get(n);
            int[] byCell = owners.computeIfAbsent(slot.from(), from -> nobody.clone());
            for (int cell = 0; cell < byCell.length; cell++) {
                byCell[cell] = slot.scope().contains(cell / groups, cell % groups) ? first + n : byCell[cell];
            }
        }
        return owners;
    }

    /** Takes the function, and its slopes by goal and term. The cost is infinite at a point that cannot be run. */
    BoundedBfgs.Spot at(double[] point, ToDoubleFunction<double[][]> function, UnaryOperator<double[][]> slopes) {
        try {
            Plan plan = controls.exact(ties.expand(point));
            Optional<AdjointRun> rewind =
                    inputs.isEmpty() ? Optional.empty() : Optional.of(new AdjointRun(plan, meter.columns()));
            double[][] terms =
                    rewind.isPresent() ? meter.read(plan, rewind.get().run()) : meter.read(plan);
            return new BoundedBfgs.Spot(point, function.applyAsDouble(terms), new Lazy<>(() -> {
                double[][] byTerm = slopes.apply(terms);
                double[] gradient = rewind.map(run -> ties.sum(back(ties.expand(point), plan, run, byTerm)))
                        .orElseGet(() -> new double[point.length]);
                Arrays.setAll(
                        gradient,
                        i -> alone.contains(i) || !Double.isFinite(gradient[i])
                                ? difference(point, i, terms, byTerm)
                                : gradient[i]);
                return gradient;
            }));
        } catch (InputException e) {
            return new BoundedBfgs.Spot(point, Double.POSITIVE_INFINITY, () -> {
                throw e;
            });
        }
    }

    private double[] back(double[] point, Plan plan, AdjointRun rewind, double[][] slopes) {
        rewind.back(inputs.values(), meter.weights(plan, slopes));
        double[] gradient = new double[point.length];
        inputs.forEach((lever, input) -> {
            double[] beside = point.clone();
            IntStream.range(controls.first(lever), controls.first(lever + 1))
                    .forEach(i -> beside[i] += point[i] > 0.5 ? -NUDGE : NUDGE);
            Plan nudged = controls.exact(beside);
            BiConsumer<Double, double[]> add = (time, changes) -> {
                int[] byCell = requireNonNull(requireNonNull(owners.get(lever)).floorEntry(Math.max(0, time)))
                        .getValue();
                for (int cell = 0; cell < byCell.length; cell++) {
                    if (byCell[cell] >= 0) {
                        gradient[byCell[cell]] += changes[cell] / (beside[byCell[cell]] - point[byCell[cell]]);
                    }
                }
            };
            rewind.changeIn(nudged, List.of(input), (name, time, changes) -> add.accept(time, changes));
            for (int n = 0; n < slopes.length; n++) {
                Goal goal = meter.goals().get(n);
                for (int item : goal.isCharge() ? controls.levers.get(lever).measures() : List.<Integer>of()) {
                    add.accept(
                            plan.measures().get(item).from(),
                            MathArrays.scale(
                                    slopes[n][0],
                                    MathArrays.ebeSubtract(
                                            Charges.of(goal, nudged, item), Charges.of(goal, plan, item))));
                }
            }
        });
        return gradient;
    }

    private double difference(double[] point, int coordinate, double[][] terms, double[][] slopes) {
        double[] beside = point.clone();
        beside[coordinate] += point[coordinate] > 0.5 ? -STEP : STEP;
        try {
            double[][] there = meter.read(controls.exact(ties.expand(beside)));
            double change = IntStream.range(0, terms.length)
                    .mapToDouble(
                            n -> MathArrays.linearCombination(slopes[n], MathArrays.ebeSubtract(there[n], terms[n])))
                    .sum();
            return Double.isFinite(change) ? change / (beside[coordinate] - point[coordinate]) : 0;
        } catch (InputException e) {
            return 0;
        }
    }
}
