package org.cordon.scenarios.internal.study;

import java.util.Arrays;

/** Those of a sample, interpolated as R and NumPy do by default (Hyndman and Fan's type 7). It is sorted once for all levels. */
public final class Quantiles {
    private final double[] sorted;

    public Quantiles(double[] sample) {
        sorted = sample.clone();
        Arrays.sort(sorted);
    }

    /** At a level between 0 and 1. With a value that is not a number, none is. */
    public double at(double level) {
        int last = sorted.length - 1;
        double rank = level * last;
        double below = sorted[(int) rank];
        double above = sorted[Math.min(last, (int) rank + 1)];
        return Double.isNaN(sorted[last]) ? Double.NaN : below + (rank - (int) rank) * (above - below);
    }
}
