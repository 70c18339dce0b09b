package org.cordon.scenarios.internal.predict;

import java.util.Optional;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.question.Track;
import org.cordon.scenarios.internal.study.Baseline;

/**
 * How a prediction did on the rows that came after it, each over the days that it covers. Errors are shares of the rows' sum.
 *
 * @param unchanged the error of keeping the last level, or the last week's mean of a count
 * @param within the rows in the 95% band
 */
public record Hindsight(double error, double unchanged, int within, int rows) {
    /** Empty if nothing but zeros came from the cut-off through a day. */
    public static Optional<Hindsight> of(QuantileForecast forecast, Track later, int cutOff, int lastDay) {
        double kept = new Baseline(forecast.track()).noChange(cutOff);
        double total = 0;
        double error = 0;
        double unchanged = 0;
        int within = 0;
        int rows = 0;
        for (int day = cutOff; day <= lastDay; day++) {
            double value = later.on(day);
            if (!Double.isNaN(value)) {
                int days = later.counts() ? later.lengths()[day] : 1;
                double[] quantiles = forecast.over(day, days);
                total += value;
                error += Math.abs(HubForecast.at(quantiles, 0.5) - value);
                unchanged += Math.abs(kept * days - value);
                within += value >= Math.floor(HubForecast.at(quantiles, 0.025))
                                && value <= HubForecast.at(quantiles, 0.975)
                        ? 1
                        : 0;
                rows++;
            }
        }
        return total > 0
                ? Optional.of(new Hindsight(error / total, unchanged / total, within, rows))
                : Optional.empty();
    }
}
