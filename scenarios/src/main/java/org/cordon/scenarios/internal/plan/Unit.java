package org.cordon.scenarios.internal.plan;

import java.util.Arrays;
import org.cordon.regions.Numeral;

/**
 * How numbers of people are shown. Where every place has size 1 they are shares, and every screen gives them as a
 * percentage of the places concerned.
 *
 * @param everyone the sum of the sizes
 */
public record Unit(boolean isShare, double everyone) {
    static Unit of(double[] sizes) {
        boolean isShare = true;
        double everyone = 0;
        for (double size : sizes) {
            isShare &= size == 1;
            everyone += size;
        }
        return new Unit(isShare, everyone);
    }

    /** A sum over all places, as a message shows it. */
    public Numeral numeral(double people) {
        return numeral(people, everyone);
    }

    /** The same for a sum over places whose sizes add up to {@code size}. */
    public Numeral numeral(double people, double size) {
        return isShare ? Numeral.percent(people / size) : Numeral.brief(people);
    }

    /** Sums over all places, as a chart shows them. */
    public double[] scale(double[] people) {
        return scale(people, everyone);
    }

    public double[] scale(double[] people, double size) {
        return isShare ? Arrays.stream(people).map(value -> value / size).toArray() : people;
    }
}
