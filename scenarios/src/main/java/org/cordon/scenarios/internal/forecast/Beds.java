package org.cordon.scenarios.internal.forecast;

import java.util.stream.IntStream;
import org.cordon.regions.internal.series.Gaps;
import org.cordon.regions.internal.series.Tally;

/**
 * The beds that a series implies.
 *
 * @param tally whether it counts new cases, or else people ill at one time
 * @param share the part of those people who need a bed
 * @param stay for new cases, how many days each keeps it
 */
public record Beds(Tally tally, double share, int stay, double capacity) {
    /** For a series with so many days from one value to the next. A gap is bridged by a straight line. */
    double[] needed(double[] series, int step) {
        double[] filled = Gaps.bridge(series, series.length);
        return IntStream.range(0, filled.length)
                .mapToDouble(n -> share * Math.max(0, people(filled, n, step)))
                .toArray();
    }

    private double people(double[] series, int last, int step) {
        if (!tally.isCount()) {
            return series[last];
        }
        double people = 0;
        for (int n = last, days = stay; n >= 0 && days > 0; n--, days -= step) {
            double cases = tally == Tally.CUMULATIVE ? series[n] - series[Math.max(0, n - 1)] : series[n];
            people += cases * Math.min(days, step) / step;
        }
        return people;
    }
}
