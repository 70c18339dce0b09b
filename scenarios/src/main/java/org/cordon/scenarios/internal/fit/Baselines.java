package org.cordon.scenarios.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.question.Periods;
import org.cordon.scenarios.internal.question.Source;

/** Two forecasts that need no model, by series and day, from the observations before a cut-off. */
public record Baselines(double[][] noChange, double[][] trend) {
    private static final int WEEK = 7;

    /**
     * "No change" repeats the last level, and the trend goes on at that level's growth over the last week. The level is
     * the last value, or for daily counts, which dip at weekends, the mean of the last week.
     */
    static Baselines of(Source known, boolean daily, int lastDay) {
        double[][] curves = known.curves(lastDay);
        Periods periods = known.periods().unshifted();
        double[][] noChange = new double[curves.length][lastDay + 1];
        double[][] trend = new double[curves.length][lastDay + 1];
        int width = daily ? WEEK : 1;
        for (int s = 0; s < curves.length; s++) {
            int series = s;
            double[] curve = curves[s];
            Arrays.setAll(curve, day -> curve[day] / periods.length(series, day));
            int last = IntStream.range(0, curve.length)
                    .filter(day -> !Double.isNaN(curve[day]))
                    .max()
                    .orElse(0);
            double level = mean(curve, last, width);
            double before = mean(curve, last - WEEK, width);
            // One person more on both sides keeps a handful of cases from making a steep trend.
            double growth = before > 0 && level > 0 ? Math.log((level + 1) / (before + 1)) / WEEK : 0;
            Arrays.setAll(noChange[s], day -> day > last ? level : Double.NaN);
            Arrays.setAll(
                    trend[s],
                    day -> day > last ? level * Math.exp(growth * (day - last + (width - 1) / 2.0)) : Double.NaN);
        }
        return new Baselines(periods.observe(noChange, lastDay), periods.observe(trend, lastDay));
    }

    private static double mean(double[] curve, int last, int width) {
        return IntStream.rangeClosed(Math.max(0, last - width + 1), last)
                .mapToDouble(day -> curve[day])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
