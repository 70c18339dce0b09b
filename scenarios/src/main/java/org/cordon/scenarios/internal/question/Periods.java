package org.cordon.scenarios.internal.question;

import java.util.List;
import java.util.Map;

/**
 * Which of the model's days go with an observation. The model's flow on a day is that of the 24 hours before the day begins.
 *
 * @param shift from the day of an observation's date to the model's last day for it
 * @param usual the days that an observation usually covers
 * @param unusual by series and day, those that cover another number, as after a gap in a running total
 */
public record Periods(int shift, int usual, Map<List<Integer>, Integer> unusual) {
    /** Each observation goes with the model's value on its own date. */
    public static final Periods SAME_DAY = new Periods(0, 1, Map.of());

    public int length(int series, int day) {
        return unusual.isEmpty() ? usual : unusual.getOrDefault(List.of(series, day), usual);
    }

    /** The same periods, for curves that are already by the dates of the observations. */
    public Periods unshifted() {
        return new Periods(0, usual, unusual);
    }

    /** From values by series and day, what would be observed on each date through a day. NaN where they do not reach. */
    public double[][] observe(double[][] curves, int lastDay) {
        double[][] observed = new double[curves.length][lastDay + 1];
        for (int series = 0; series < curves.length; series++) {
            for (int day = 0; day <= lastDay; day++) {
                int end = day + shift + 1;
                int begin = end - length(series, day);
                double sum = begin < 0 || end > curves[series].length ? Double.NaN : 0;
                for (int n = begin; n < end && !Double.isNaN(sum); n++) {
                    sum += curves[series][n];
                }
                observed[series][day] = sum;
            }
        }
        return observed;
    }

    /** The transpose of {@link #observe}: adds the weight of one observation to each of the model's days in it. */
    public void spread(double weight, double[] byDay, int series, int day) {
        int end = day + shift + 1;
        for (int n = Math.max(0, end - length(series, day)); n < Math.min(end, byDay.length); n++) {
            byDay[n] += weight;
        }
    }
}
