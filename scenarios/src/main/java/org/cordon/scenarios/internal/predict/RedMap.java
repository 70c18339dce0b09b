package org.cordon.scenarios.internal.predict;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;
import org.cordon.scenarios.internal.run.Zoning;
import org.hipparchus.stat.StatUtils;

/**
 * The chance of each place of the results being red on a day.
 *
 * @param median the value that colours each place, along the median prediction
 * @param kept that value on the last day observed
 */
public record RedMap(int day, double[] chances, Zoning median, int keptDay, Zoning kept) {
    /**
     * A map against the reference, on red or not red.
     *
     * @param pairs the share of (red, not red) pairs in the right order
     * @param brier the mean squared error of the chances
     */
    public record Skill(OptionalDouble pairs, double brier, int agreeing) {}

    /** Whether there is a reference map, and it is of the day predicted. */
    public boolean isScored() {
        return !median.reference().isEmpty() && day == median.rule().day() && day > keptDay;
    }

    /** Places are ordered by their chance, and those with the same by their median. They agree if the chance is on the right side of a half. */
    public Skill predicted() {
        double[] values = median.values();
        double[] order = IntStream.range(0, chances.length)
                .mapToDouble(place -> IntStream.range(0, chances.length)
                        .filter(other -> chances[other] < chances[place]
                                || (chances[other] == chances[place] && values[other] < values[place]))
                        .count())
                .toArray();
        return skill(new Zoning(median.plan(), median.rule(), order), place -> chances[place]);
    }

    /** Of taking the last values observed for certain. */
    public Skill unchanged() {
        return skill(kept, place -> kept.zone(place) == Zone.RED ? 1 : 0);
    }

    private Skill skill(Zoning order, IntToDoubleFunction chance) {
        double[] errors = median.reference().entrySet().stream()
                .mapToDouble(place -> chance.applyAsDouble(place.getKey()) - (place.getValue() == Zone.RED ? 1 : 0))
                .toArray();
        return new Skill(order.pairScore(), StatUtils.sumSq(errors) / errors.length, (int)
                Arrays.stream(errors).filter(error -> Math.abs(error) < 0.5).count());
    }
}
