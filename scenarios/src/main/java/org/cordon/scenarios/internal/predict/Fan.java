package org.cordon.scenarios.internal.predict;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.question.Rival;

/** The prediction of one series: a value for each of the hubs' levels. */
public final class Fan {
    private static final double[] DEVIATIONS = Rival.LEVELS.stream().mapToDouble(Projection::deviations).toArray();

    private final Track track;
    private final Projection projection;
    private final double unit;

    Fan(Track track, Projection projection, double unit) {
        this.track = track;
        this.projection = projection;
        this.unit = unit;
    }

    /** What was observed before the cut-off. */
    public Track track() {
        return track;
    }

    public double[] on(int day) {
        return quantiles(day, day, 0);
    }

    /** The total of the week that ends on a day, with what is already known of it, or the level on that day. */
    public double[] week(int last) {
        int known = track.counts() ? IntStream.iterate(6, days -> days - 1).filter(days -> days == 0 || track.over(last - 7 + days, days) >= 0).findFirst().orElseThrow() : 0;
        return quantiles(last - 6 + known, last, known == 0 ? 0 : track.over(last - 7 + known, known));
    }

    private double[] quantiles(int first, int last, double known) {
        return Arrays.stream(projection.quantiles(first, last, DEVIATIONS)).map(value -> known + value / unit).toArray();
    }
}
