package org.cordon.scenarios.internal.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Unknown;
import org.cordon.scenarios.internal.question.Variable;
import org.cordon.scenarios.internal.run.AdjointRun;
import org.jspecify.annotations.Nullable;

/**
 * The gradient of a {@link Misfit}. Parameters, the measures' values for them and the sizes of seeds all come from one run
 * and its {@link AdjointRun}, however many they are. Any other value takes a run of its own.
 */
final class Jacobian {
    /** With so few values, the slopes of every residual cost little and guide a search better. */
    private static final int FEW = 20;

    /** Coordinates that are nudged together: by input, by the time from which they hold and by cell, the one that acts there, or −1. */
    private record Batch(Map<String, NavigableMap<Double, int[]>> owners, List<Integer> coordinates) {}

    private final Misfit misfit;
    private final List<Batch> batches = new ArrayList<>();
    private final Set<String> inputs = new LinkedHashSet<>();
    private final List<Integer> alone = new ArrayList<>();

    /** The last that was added to. */
    private @Nullable Batch open;

    Jacobian(Misfit misfit, Plan plan) {
        this.misfit = misfit;
        int first = 0;
        for (Unknown unknown : misfit.unknowns().all) {
            Optional<String> input = AdjointRun.input(plan, unknown.variable().handle());
            if (input.isPresent()) {
                add(unknown, input.get(), first, plan);
            } else {
                IntStream.range(first, first + unknown.size()).forEach(alone::add);
            }
            first += unknown.size();
        }
    }

    /** Whether a gradient costs far less than a run for each value. */
    boolean areCheap() {
        return misfit.unknowns().size() > Math.max(FEW, 4 * alone.size());
    }

    private void add(Unknown unknown, String input, int first, Plan plan) {
        inputs.add(input);
        int[] owners = new int[plan.cells().length];
        int groups = plan.groups().size();
        Arrays.fill(owners, -1);
        List<Variable> variables = unknown.variables();
        for (int part = 1; part < variables.size(); part++) {
            for (int cell = 0; cell < owners.length; cell++) {
                owners[cell] = variables.get(part).scope().contains(cell / groups, cell % groups)
                        ? first + part
                        : owners[cell];
            }
        }
        double from = unknown.week().isPresent()
                ? plan.measures().get(unknown.variable().handle().item()).from()
                : 0;
        if (!unknown.parts().isEmpty()) {
            batch(input, from, owners);
        }
        if (Arrays.stream(owners).anyMatch(owner -> owner < 0)) {
            batch(input, from, Arrays.stream(owners).map(owner -> first).toArray());
        }
    }

    /** A later week joins the weeks before it. */
    private void batch(String input, double from, int[] owners) {
        if (from == 0) {
            if (batches.stream().allMatch(batch -> batch.owners().containsKey(input))) {
                batches.add(new Batch(new LinkedHashMap<>(), new ArrayList<>()));
            }
            open = batches.stream()
                    .filter(batch -> !batch.owners().containsKey(input))
                    .findFirst()
                    .orElseThrow();
        }
        requireNonNull(open)
                .owners()
                .computeIfAbsent(input, name -> new TreeMap<>())
                .put(from, owners);
        Arrays.stream(owners).filter(owner -> owner >= 0).distinct().forEach(open.coordinates()::add);
    }

    /** The cost is infinite at a point that cannot be run. */
    BoundedBfgs.Spot at(double[] point, double[] scales) {
        try {
            Plan plan = misfit.unknowns().plan(point);
            AdjointRun rewind = new AdjointRun(plan, misfit.evidence().columns());
            double[][][] curves = misfit.evidence().expect(plan, rewind.run(), misfit.lastDay());
            double cost = LevenbergMarquardt.squares(misfit.residuals(point, curves, scales));
            return new BoundedBfgs.Spot(point, cost, new Lazy<>(() -> {
                rewind.back(inputs, misfit.evidence().weights(plan, curves, scales, misfit.lastDay()));
                return gradient(point, scales, cost, rewind);
            }));
        } catch (InputException e) {
            return new BoundedBfgs.Spot(point, Double.POSITIVE_INFINITY, () -> {
                throw e;
            });
        }
    }

    private double[] gradient(double[] point, double[] scales, double cost, AdjointRun rewind) {
        double[] gradient = misfit.unknowns().priorSlopes(point);
        for (Batch batch : batches) {
            try {
                Plan nudged = misfit.unknowns().plan(nudged(point, batch.coordinates()));
                rewind.changeIn(nudged, batch.owners().keySet(), (input, time, change) -> {
                    int[] owners = requireNonNull(
                                    requireNonNull(batch.owners().get(input)).floorEntry(time))
                            .getValue();
                    for (int cell = 0; cell < owners.length; cell++) {
                        if (owners[cell] >= 0) {
                            gradient[owners[cell]] += change[cell] / Misfit.nudge(point[owners[cell]]);
                        }
                    }
                });
            } catch (InputException e) {
                // At the very edge of what can be run, such as seeds that take everyone, each is tried alone.
                batch.coordinates().forEach(i -> gradient[i] = difference(point, scales, cost, i));
            }
        }
        alone.forEach(i -> gradient[i] = difference(point, scales, cost, i));
        return gradient;
    }

    private double difference(double[] point, double[] scales, double cost, int coordinate) {
        double beside = at(nudged(point, List.of(coordinate)), scales).cost();
        return Double.isFinite(beside) ? (beside - cost) / Misfit.nudge(point[coordinate]) : 0;
    }

    private static double[] nudged(double[] point, List<Integer> coordinates) {
        double[] beside = point.clone();
        coordinates.forEach(i -> beside[i] += Misfit.nudge(point[i]));
        return beside;
    }
}
