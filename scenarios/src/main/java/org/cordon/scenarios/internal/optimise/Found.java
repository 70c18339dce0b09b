package org.cordon.scenarios.internal.optimise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;

/**
 * A plan as a search saw it.
 *
 * @param violation the sum of its relative excesses over the limits: 0 if it keeps them all
 * @param settled whether the search that ended with it had converged
 */
record Found(double[] point, double violation, double objective, boolean settled) {

    /** A plan that keeps the limits comes before any that does not. */
    static final Comparator<Found> BEST_FIRST =
            Comparator.comparingDouble(Found::violation).thenComparingDouble(Found::objective);

    static Found unrunnable(double[] point) {
        return new Found(point, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    }

    Found orBetter(Found other) {
        return BEST_FIRST.compare(other, this) < 0 ? other : this;
    }

    Found with(boolean converged) {
        return new Found(point, violation, objective, converged);
    }

    /** As the numbers that a runner carries. */
    double[] pack() {
        return DoubleStream.concat(DoubleStream.of(violation, objective, settled ? 1 : 0), Arrays.stream(point))
                .toArray();
    }

    static Found unpack(double[] numbers) {
        return new Found(Arrays.copyOfRange(numbers, 3, numbers.length), numbers[0], numbers[1], numbers[2] == 1);
    }
}
