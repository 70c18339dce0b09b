package org.cordon.scenarios.internal.optimise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.question.Packer;
import org.hipparchus.util.MathArrays;

/**
 * Makes some of the {@link Controls} move as one, so that a search sees fewer coordinates.
 *
 * @param owners for each of the controls' coordinates, the search's
 */
record Ties(int[] owners) {

    static Ties none(Controls controls) {
        return new Ties(MathArrays.natural(controls.size()));
    }

    /** Every place gets the same. Weeks and groups stay apart. */
    static Ties acrossPlaces(Controls controls) {
        return by(
                controls,
                (decision, slot) -> List.of(
                        decision.variable().name(),
                        slot.from(),
                        slot.scope().among().label()));
    }

    /** Each decision has one value. */
    static Ties withinDecisions(Controls controls) {
        return by(controls, (decision, slot) -> decision.variable().name());
    }

    private static Ties by(Controls controls, BiFunction<DecisionVariable, DecisionVariable.Slot, Object> key) {
        Map<Object, Integer> known = new HashMap<>();
        IntStream.Builder owners = IntStream.builder();
        controls.decisions.forEach(decision -> decision.slots()
                .forEach(
                        slot -> owners.add(known.computeIfAbsent(key.apply(decision, slot), unknown -> known.size()))));
        return new Ties(owners.build().toArray());
    }

    int size() {
        return Arrays.stream(owners).max().orElseThrow() + 1;
    }

    /** The packer of a search's own points. */
    Packer tie(Packer packer) {
        Packer.Coordinate[] tied = new Packer.Coordinate[size()];
        for (int n = 0; n < owners.length; n++) {
            Packer.Coordinate own = packer.coordinates().get(n);
            tied[owners[n]] = tied[owners[n]] == null ? own : tied[owners[n]].and(own);
        }
        return new Packer(packer.base(), List.of(tied));
    }

    /** From a search's point to that of the controls. */
    double[] expand(double[] point) {
        return Arrays.stream(owners).mapToDouble(owner -> point[owner]).toArray();
    }

    /** The other way, where the tied coordinates are equal. */
    double[] reduce(double[] point) {
        double[] reduced = new double[size()];
        IntStream.range(0, owners.length).forEach(n -> reduced[owners[n]] = point[n]);
        return reduced;
    }

    /** Of weights. */
    double[] sum(double[] values) {
        double[] sums = new double[size()];
        IntStream.range(0, owners.length).forEach(n -> sums[owners[n]] += values[n]);
        return sums;
    }
}
