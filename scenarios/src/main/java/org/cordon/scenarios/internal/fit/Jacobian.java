package org.cordon.scenarios.internal.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Packer;
import org.cordon.scenarios.internal.run.AdjointRun;
import org.cordon.scenarios.internal.run.Run;

/**
 * The {@link Loss} of a {@link Packer}'s plans, with its gradient. Parameters, the measures' values for them and the sizes of seeds all
 * come from one run and its {@link AdjointRun}, however many places and weeks they have. Any other value takes a run of its own.
 */
public final class Jacobian<T> implements Objective {
    private final Packer packer;
    private final Loss<T> loss;
    private final Set<String> inputs = new LinkedHashSet<>();
    private final int[] alone;

    /** The footprints of a batch, each under its input, can be nudged together and still be told apart. */
    private final List<Map<String, Footprint>> batches = new ArrayList<>();

    public Jacobian(Packer packer, Loss<T> loss) {
        this.packer = packer;
        this.loss = loss;
        alone = alone(packer);
        Footprint.of(packer).forEach(this::add);
    }

    /** The coordinates that take a run of their own. */
    public static int[] alone(Packer packer) {
        return IntStream.range(0, packer.size())
                .filter(i -> packer.coordinates().get(i).variables().stream()
                        .anyMatch(variable -> AdjointRun.input(packer.base(), variable.handle())
                                .isEmpty()))
                .toArray();
    }

    private void add(Footprint footprint) {
        inputs.add(footprint.input());
        batches.stream()
                .filter(batch -> !batch.containsKey(footprint.input()) && !loss.chargesMeasures())
                .findFirst()
                .ifPresentOrElse(
                        batch -> batch.put(footprint.input(), footprint),
                        () -> batches.add(new LinkedHashMap<>(Map.of(footprint.input(), footprint))));
    }

    /** The cost is infinite at a point that cannot be run. */
    @Override
    public Spot at(double[] point) {
        return Objective.guarded(this::run).at(point);
    }

    private Spot run(double[] point) {
        Plan plan = packer.plan(point);
        Optional<AdjointRun> adjoint =
                inputs.isEmpty() ? Optional.empty() : Optional.of(new AdjointRun(plan, loss.columns()));
        T reading = loss.read(point, plan, adjoint.map(AdjointRun::run).orElseGet(() -> new Run(plan, loss.columns())));
        return new Spot(point, loss.cost(reading), () -> {
            double[] gradient = loss.ownSlopes(point);
            adjoint.ifPresent(run -> {
                run.back(inputs, loss.weights(plan, reading));
                batches.forEach(batch -> addSlopes(gradient, batch, point, plan, reading, run));
            });
            Arrays.stream(alone).forEach(i -> gradient[i] = Double.NaN);
            Arrays.setAll(gradient, i -> Double.isFinite(gradient[i]) ? gradient[i] : difference(point, reading, i));
            return gradient;
        });
    }

    /** Leaves NaN at the very edge of what can be run, such as seeds that take everyone. */
    private void addSlopes(
            double[] gradient, Map<String, Footprint> batch, double[] point, Plan plan, T reading, AdjointRun adjoint) {
        int[] coordinates = batch.values().stream()
                .flatMapToInt(footprint -> Arrays.stream(footprint.coordinates()))
                .toArray();
        Nudge nudge = loss.nudge().fine();
        AdjointRun.Change add = (input, time, changes) -> {
            int[] owners = requireNonNull(batch.get(input)).at(time);
            for (int cell = 0; cell < owners.length; cell++) {
                if (owners[cell] >= 0) {
                    gradient[owners[cell]] += changes[cell] / nudge.from(point[owners[cell]]);
                }
            }
        };
        try {
            Plan nudged = packer.plan(nudge.move(point, coordinates));
            adjoint.changeIn(nudged, batch.keySet(), add);
            if (loss.chargesMeasures()) {
                batch.forEach((input, footprint) -> footprint
                        .measures()
                        .forEach(item -> add.of(
                                input,
                                plan.measures().get(item).from(),
                                loss.riseInCharge(reading, plan, nudged, item))));
            }
        } catch (InputException e) {
            Arrays.stream(coordinates).forEach(i -> gradient[i] = Double.NaN);
        }
    }

    private double difference(double[] point, T reading, int coordinate) {
        double[] beside = loss.nudge().move(point, coordinate);
        try {
            Plan plan = packer.plan(beside);
            double rise = loss.rise(reading, loss.read(beside, plan, new Run(plan, loss.columns())));
            return Double.isFinite(rise) ? rise / loss.nudge().from(point[coordinate]) : 0;
        } catch (InputException e) {
            return 0;
        }
    }
}
