package org.cordon.scenarios.internal.origin;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * How the logarithms of a place's observations stray from the model, besides the chance of counting. All but the last are standard deviations.
 *
 * @param level of an error that lasts throughout, as when the place's links or its severity are wrong
 * @param slope of an error in its daily growth, as when its transmission is
 * @param walk of the drift in a week
 * @param noise of an error in one period alone
 * @param survival the chance that an introduction founds a lasting lineage
 */
record Scatter(double level, double slope, double walk, double noise, double survival) {
    static final int SIZE = 5;

    private static final double[] LOW = {0.02, 0.0005, 0.005, 0.005, 0.1};
    private static final double[] HIGH = {2, 0.1, 1, 1, 0.95};

    /** The standard deviation of each one's prior, as a share of its range. */
    static final double PRIOR = 0.25;

    /** From the last coordinates of a point of the unit cube. */
    static Scatter at(double[] point) {
        IntToDoubleFunction value = n -> LOW[n] * Math.pow(HIGH[n] / LOW[n], point[point.length - SIZE + n]);
        return new Scatter(value.applyAsDouble(0), value.applyAsDouble(1), value.applyAsDouble(2), value.applyAsDouble(3), value.applyAsDouble(4));
    }

    /** Minus twice the logarithm of their prior. */
    static double penalty(double[] point) {
        return Arrays.stream(point, point.length - SIZE, point.length).map(position -> Math.pow((position - 0.5) / PRIOR, 2)).sum();
    }
}
