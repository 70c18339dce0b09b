package org.cordon.scenarios.internal.predict;

import java.util.List;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.question.HubForecast;

/**
 * Sums over some forecasts of one forecaster.
 *
 * @param own the sum of Cordon's weighted interval scores on the same ones
 */
public record Score(int forecasts, double intervalScores, double errors, int inHalf, int inMost, double own) {
    public static final Score NONE = new Score(0, 0, 0, 0, 0, 0);

    /** The weighted interval score: the mean over the levels of twice the quantile loss (Bracher et al. 2021). */
    public static double intervalScore(List<Double> levels, double[] quantiles, double observed) {
        return IntStream.range(0, quantiles.length)
                .mapToDouble(n -> 2 * ((observed < quantiles[n] ? 1 : 0) - levels.get(n)) * (quantiles[n] - observed))
                .average()
                .orElseThrow();
    }

    /** Of one forecast, beside Cordon's. */
    static Score of(double[] quantiles, double[] own, double observed) {

        return new Score(
                1,
                intervalScore(HubForecast.LEVELS, quantiles, observed),
                Math.abs(HubForecast.at(quantiles, 0.5) - observed),
                observed >= HubForecast.at(quantiles, 0.25) && observed <= HubForecast.at(quantiles, 0.75) ? 1 : 0,
                observed >= HubForecast.at(quantiles, 0.025) && observed <= HubForecast.at(quantiles, 0.975) ? 1 : 0,
                intervalScore(HubForecast.LEVELS, own, observed));
    }

    public Score plus(Score other) {
        return new Score(
                forecasts + other.forecasts,
                intervalScores + other.intervalScores,
                errors + other.errors,
                inHalf + other.inHalf,
                inMost + other.inMost,
                own + other.own);
    }

    public double wis() {
        return intervalScores / forecasts;
    }

    /** The mean absolute error of the median. */
    public double error() {
        return errors / forecasts;
    }

    public double coverage50() {
        return (double) inHalf / forecasts;
    }

    public double coverage95() {
        return (double) inMost / forecasts;
    }

    /** Cordon's score over this one: below 1 where Cordon did better. */
    public double relative() {
        return own / intervalScores;
    }
}
