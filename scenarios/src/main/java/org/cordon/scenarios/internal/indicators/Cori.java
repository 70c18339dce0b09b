package org.cordon.scenarios.internal.indicators;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cordon.regions.internal.series.Gaps;
import org.hipparchus.distribution.continuous.GammaDistribution;

/**
 * The effective reproduction number from daily counts, over the week that ends on each day (Cori, Ferguson, Fraser and
 * Cauchemez, American Journal of Epidemiology, 2013). The serial interval, in days, is 1 plus a gamma variable. The prior
 * on R has mean 5 and standard deviation 5.
 */
public record Cori(double mean, double deviation) {
    private static final int WINDOW = 7;
    private static final int LONGEST_INTERVAL = 120;

    /** With fewer cases in a week, the prior would say more than they do. */
    static final int FEWEST_CASES = 11;

    /** The share of the serial interval that the days before must cover, lest the unseen cases make R too high. */
    private static final double COVERAGE = 0.98;

    private static final int LONGEST_GAP = 3;

    /**
     * The posterior mean, then its 2.5% and 97.5% quantiles, by day. A week with a missing day has none. For later
     * weeks a short gap is bridged, and after a long one the series begins anew.
     */
    public double[][] estimate(double[] counts) {
        double[] weights = weights();
        double[] filled = Gaps.bridge(counts, LONGEST_GAP);
        double[] infectivity = new double[counts.length];
        double[] covered = new double[counts.length];
        double[][] estimates = new double[3][counts.length];
        Arrays.stream(estimates).forEach(row -> Arrays.fill(row, Double.NaN));
        double all = Arrays.stream(weights).sum();
        for (int day = 0, first = 0; day < counts.length; day++) {
            first = filled[day] >= 0 ? first : day + 1;
            for (int lag = 1; lag <= Math.min(day - first, LONGEST_INTERVAL); lag++) {
                infectivity[day] += weights[lag] * filled[day - lag];
                covered[day] += weights[lag] / all;
            }
            if (day - first >= WINDOW
                    && week(covered, day) >= WINDOW * COVERAGE
                    && week(counts, day) >= FEWEST_CASES
                    && week(infectivity, day) > 0) {
                GammaDistribution posterior =
                        new GammaDistribution(1 + week(counts, day), 1 / (0.2 + week(infectivity, day)), 1e-6);
                estimates[0][day] = posterior.getNumericalMean();
                estimates[1][day] = posterior.inverseCumulativeProbability(0.025);
                estimates[2][day] = posterior.inverseCumulativeProbability(0.975);
            }
        }
        return estimates;
    }

    private static double week(double[] values, int last) {
        return Arrays.stream(values, last - WINDOW + 1, last + 1).sum();
    }

    /** The chance of each whole number of days: the second difference of the integral of the distribution function. */
    private double[] weights() {
        double shape = Math.pow((mean - 1) / deviation, 2);
        double scale = deviation * deviation / (mean - 1);
        GammaDistribution interval = new GammaDistribution(shape, scale);
        GammaDistribution weighted = new GammaDistribution(shape + 1, scale);
        IntToDoubleFunction area =
                x -> x * interval.cumulativeProbability(x) - shape * scale * weighted.cumulativeProbability(x);
        return IntStream.rangeClosed(0, LONGEST_INTERVAL)
                .mapToDouble(k ->
                        Math.max(0, area.applyAsDouble(k) - 2 * area.applyAsDouble(k - 1) + area.applyAsDouble(k - 2)))
                .toArray();
    }
}
