package org.cordon.scenarios.internal.predict;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.question.Track;
import org.hipparchus.util.MathArrays;

/** The prediction of one series: a value for each of the hubs' levels. */
public final class QuantileForecast {
    private static final double[] DEVIATIONS =
            HubForecast.LEVELS.stream().mapToDouble(Projection::deviations).toArray();

    /** A total's median keeps within this share of the sum of its parts'. */
    private static final double MOST_GAP = 0.15;

    private final List<QuantileForecast> parts;
    private final Track track;
    private final Projection projection;
    private final double unit;

    QuantileForecast(Track track, Projection projection, double unit, List<QuantileForecast> parts) {
        this.parts = parts;
        this.track = track;
        this.projection = projection;
        this.unit = unit;
    }

    /** What was observed before the cut-off. */
    public Track track() {
        return track;
    }

    public double[] on(int day) {
        return over(day, 1);
    }

    /** The total of so many days through one, none of which is known yet. */
    double[] over(int last, int days) {
        return withParts(quantiles(last - days + 1, last, 0), part -> part.over(last, days));
    }

    /** The total of the week that ends on a day, with what is already known of it, or the level on that day. */
    public double[] week(int last) {
        int known = track.counts()
                ? IntStream.iterate(6, days -> days - 1)
                        .filter(days -> days == 0 || track.over(last - 7 + days, days) >= 0)
                        .findFirst()
                        .orElseThrow()
                : 0;
        return withParts(
                quantiles(last - 6 + known, last, known == 0 ? 0 : track.over(last - 7 + known, known)),
                part -> part.week(last));
    }

    /** A total is never below one of its parts, nor far from their sum. */
    private double[] withParts(double[] quantiles, Function<QuantileForecast, double[]> ofPart) {
        DoubleSummaryStatistics medians = parts.stream()
                .mapToDouble(part -> HubForecast.at(ofPart.apply(part), 0.5))
                .summaryStatistics();
        double own = HubForecast.at(quantiles, 0.5);
        if (parts.isEmpty() || own == 0) {
            return quantiles;
        }
        double least = Math.max(medians.getMax(), (1 - MOST_GAP) * medians.getSum());
        double median = Math.max(least, Math.min(own, (1 + MOST_GAP) * medians.getSum() + 1));
        return MathArrays.scale(median / own, quantiles);
    }

    private double[] quantiles(int first, int last, double known) {
        return Arrays.stream(projection.quantiles(first, last, DEVIATIONS))
                .map(value -> known + value / unit)
                .toArray();
    }
}
