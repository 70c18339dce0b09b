package org.cordon.scenarios.internal.origin;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.fit.GaussianPrior;
import org.cordon.scenarios.internal.question.Bounds;

/**
 * How the logarithms of a place's observations stray from the model, besides the chance of counting. The first four are standard deviations.
 *
 * @param level of an error that lasts throughout, as when the place's links or its severity are wrong
 * @param slope of an error in its daily growth, as when its transmission is
 * @param walk of the drift in a week
 * @param noise of an error in one period alone
 * @param survival the chance that an introduction founds a lasting lineage
 * @param lateness when the imports began, as a share of the days searched. Few early ones and many late ones give the same mean
 *     epidemic, but not the same luck
 */
record Scatter(double level, double slope, double walk, double noise, double survival, double lateness) {
    static final int SIZE = 6;

    private static final List<Bounds> BOUNDS = List.of(
            new Bounds(0.02, 2, true),
            new Bounds(0.0005, 0.1, true),
            new Bounds(0.005, 1, true),
            new Bounds(0.005, 1, true),
            new Bounds(0.1, 0.95, true));

    /** The standard deviation of the prior of each but the lateness, as a share of its range. */
    static final double PRIOR = 0.25;

    /** From the last coordinates of a point of the unit cube. */
    static Scatter at(double[] point) {
        IntToDoubleFunction value = n -> BOUNDS.get(n).value(point[point.length - SIZE + n]);
        return new Scatter(
                value.applyAsDouble(0),
                value.applyAsDouble(1),
                value.applyAsDouble(2),
                value.applyAsDouble(3),
                value.applyAsDouble(4),
                point[point.length - 1]);
    }

    /** Over the points of a cube with so many coordinates. */
    static GaussianPrior prior(int size) {
        return new GaussianPrior(IntStream.range(size - SIZE, size - 1)
                .mapToObj(coordinate -> new GaussianPrior.Term(0.5, PRIOR, coordinate))
                .toList());
    }
}
