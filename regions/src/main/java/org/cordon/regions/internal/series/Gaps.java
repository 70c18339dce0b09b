package org.cordon.regions.internal.series;

/** Fills missing values. */
public final class Gaps {
    private Gaps() {}

    /** A copy in which each run of NaN between two values is a straight line, unless it is longer than the longest. */
    public static double[] bridge(double[] values, int longest) {
        double[] filled = values.clone();
        for (int n = 0, before = -1; n < values.length; n++) {
            if (!Double.isNaN(values[n])) {
                for (int gap = before + 1; before >= 0 && n - before - 1 <= longest && gap < n; gap++) {
                    filled[gap] = values[before] + (values[n] - values[before]) * (gap - before) / (n - before);
                }
                before = n;
            }
        }
        return filled;
    }
}
