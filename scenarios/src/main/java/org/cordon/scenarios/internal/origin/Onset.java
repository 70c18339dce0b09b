package org.cordon.scenarios.internal.origin;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.cordon.scenarios.internal.question.Bounds;

/**
 * When a cluster began, and with how many people. An earlier seed does the same as a larger one, so the search has one
 * coordinate, its <em>strength</em>: 0 for the latest and smallest, and 1 for the earliest and largest.
 *
 * @param growth of a lineage, per day
 */
record Onset(Bounds dates, Bounds sizes, double growth) {
    /** The prior weight of a cluster that the imports drown, beside 1 for one that founds the whole epidemic. */
    private static final double DROWNED = 0.1;

    private static final int DATES = 100;
    private static final int SIZES = 10;
    private static final int STRENGTHS = 400;

    /**
     * What else bears on the strength that a cluster shows.
     *
     * @param unit the people of a seed of size 1
     * @param imports per day, in the whole territory
     * @param bulk the mean day of the observations there
     */
    record Chance(double unit, double imports, Scatter scatter, double bulk) {
        /** Of the logarithm, from the lineages that last and from the place's own errors. */
        double variance(double time, double size) {
            return Math.log1p((2 - scatter.survival()) / (1 + scatter.survival() * size * unit))
                    + Math.pow(scatter.slope() * (bulk - time), 2)
                    + Math.pow(scatter.level(), 2);
        }
    }

    /** The logarithm of the mean likelihood over all dates and sizes, and the 5% and 95% points of the date. */
    record Summary(double logMean, double earliest, double latest) {}

    /** Counted back from the latest date. */
    double time(double strength) {
        return dates.max() - strength * (dates.max() - dates.min());
    }

    double size(double strength) {
        return sizes.value(strength);
    }

    boolean isSearched() {
        return dates.isSearched() || sizes.isSearched();
    }

    /**
     * Beforehand, strengths count as the dates and the logarithms of sizes that lead to them, each times the share of the epidemic
     * that it would found: a cluster that the imports drown is hardly an origin.
     *
     * @param logLikelihood of a strength
     */
    Summary summarise(DoubleUnaryOperator logLikelihood, Chance chance) {
        double[] priors = new double[STRENGTHS];
        Arrays.setAll(
                priors,
                n -> DROWNED
                        + 1
                                / (1
                                        + chance.imports()
                                                / growth
                                                * Math.exp(growth * time(middle(n, STRENGTHS)))
                                                / (chance.unit() * size(middle(n, STRENGTHS)))));
        double[] likelihoods = new double[STRENGTHS];
        Arrays.setAll(likelihoods, n -> Math.exp(logLikelihood.applyAsDouble(middle(n, STRENGTHS))));
        double byDate = growth * (dates.max() - dates.min());
        double bySize = Math.log(sizes.max() / sizes.min());
        double[] cumulative = new double[DATES + 1];
        double total = 0;
        for (int date = 0; date < DATES; date++) {
            cumulative[date + 1] = cumulative[date];
            for (int size = 0; size < SIZES; size++) {
                double mean = byDate * (1 - middle(date, DATES)) + bySize * middle(size, SIZES);
                double variance = chance.variance(time(1 - middle(date, DATES)), size(middle(size, SIZES)));
                for (int n = 0; n < STRENGTHS; n++) {
                    double gap = (byDate + bySize) * middle(n, STRENGTHS) - mean;
                    double weight = gap * gap > 25 * variance
                            ? 0
                            : priors[n] * Math.exp(-gap * gap / (2 * variance)) / Math.sqrt(variance);
                    cumulative[date + 1] += weight * likelihoods[n];
                    total += weight;
                }
            }
        }
        DoubleUnaryOperator quantile = level -> time(1
                - (Arrays.stream(cumulative)
                                        .filter(sum -> sum < level * cumulative[DATES])
                                        .count()
                                - 0.5)
                        / DATES);
        return new Summary(
                Math.log(Math.max(Double.MIN_NORMAL, cumulative[DATES] / total)),
                quantile.applyAsDouble(0.05),
                quantile.applyAsDouble(0.95));
    }

    private static double middle(int part, int parts) {
        return (part + 0.5) / parts;
    }
}
