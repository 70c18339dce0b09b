package org.cordon.scenarios.internal.predict;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathArrays;

/**
 * What a source's earlier predictions have taught, for one number of weeks ahead: how to weigh the {@link Leads}, by a ridge
 * regression toward their usual weights, and how wide the errors are.
 */
final class OnlineRidge {
    /** The usual weights count for so many weeks of data, and the usual width for so many. */
    private static final double WEEKS_OF_WEIGHTS = 43;

    private static final double WEEKS_OF_WIDTH = 6;

    /** What is left of the past after a week. */
    private static final double WEIGHTS_MEMORY = 1 - 1 / 71.0;

    private static final double WIDTH_MEMORY = 1 - 1 / 13.0;

    /** A shock teaches no more than an error of so many standard deviations. */
    private static final double MOST_ERROR = 1.5;

    /** And widens the bands no more than an error of so many usual widths. */
    private static final double MOST_WIDTHS = 20;

    /** A week with so many people counts for half. */
    private static final double HALF_WEIGHT = 200;

    /** The mean absolute value of a standard normal variable. */
    static final double MEAN_DEVIATION = 0.8;

    /**
     * What has been learnt so far.
     *
     * @param changes to the usual weights
     * @param ofPlaces the errors of a place over their usual width, and {@code ofAll} those of all together
     */
    record Lesson(double[] changes, double ofPlaces, double ofAll) {}

    private RealMatrix products = new Array2DRowRealMatrix(Leads.SIZE, Leads.SIZE);
    private final RealVector responses = new ArrayRealVector(Leads.SIZE);

    /** For places, then for all together: the sum of the errors over their usual width, and of their weights. */
    private final double[] errors = new double[2];

    private final double[] counted = new double[2];

    void age() {
        products = products.scalarMultiply(WEIGHTS_MEMORY);
        responses.mapMultiplyToSelf(WEIGHTS_MEMORY);
        MathArrays.scaleInPlace(WIDTH_MEMORY, errors);
        MathArrays.scaleInPlace(WIDTH_MEMORY, counted);
    }

    /** Learns from the week that ended so many days after a projection. {@code share} is its part among the tracks of its kind. */
    void learn(Projection projection, int ahead, double observed, double share) {
        Leads leads = projection.leads();
        double days = leads.counts() ? ahead - 3 : ahead;
        double[] terms = leads.terms(days);
        double base = projection.base(7);
        double change = projection.change(days);
        double error = Math.log((observed + Projection.HALF) / base) - change;
        double usual = projection.usualWidth(days, base * Math.exp(change));
        double response = change
                + StateNudging.bounded(error, MOST_ERROR * usual * projection.widening(days))
                - leads.planned(days)
                - MathArrays.linearCombination(terms, leads.weights());
        double weight = share / 2 * base / (base + HALF_WEIGHT);
        for (int row = 0; row < Leads.SIZE; row++) {
            responses.addToEntry(row, weight * terms[row] * response);
            for (int column = 0; column < Leads.SIZE; column++) {
                products.addToEntry(row, column, weight * terms[row] * terms[column]);
            }
        }
        errors[projection.whole() ? 1 : 0] += share * Math.min(MOST_WIDTHS, Math.abs(error) / usual) / MEAN_DEVIATION;
        counted[projection.whole() ? 1 : 0] += share;
    }

    Lesson lesson() {
        RealMatrix ridge = MatrixUtils.createRealDiagonalMatrix(Arrays.stream(Leads.SCALES)
                .map(scale -> WEEKS_OF_WEIGHTS * scale * scale)
                .toArray());
        return new Lesson(
                new LUDecomposition(products.add(ridge))
                        .getSolver()
                        .solve(responses)
                        .toArray(),
                widening(0),
                widening(1));
    }

    private double widening(int kind) {
        return (errors[kind] + WEEKS_OF_WIDTH) / (counted[kind] + WEEKS_OF_WIDTH);
    }
}
