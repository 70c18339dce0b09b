package org.cordon.scenarios.internal.study;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.question.Track;

/** The forecasts of a series that need no model, for Cordon's to be scored against. */
public final class Baseline {
    private static final int WEEK = 7;
    private static final int PAIRS = 2000;

    private final Track known;
    private final int lastDay;
    /** The days over which the level is a mean. Counts dip at weekends. */
    private final int width;

    private final double level;
    private final double growth;

    public Baseline(Track known) {
        this.known = known;
        lastDay = lastDay(day -> !Double.isNaN(known.on(day)));
        width = known.counts() ? WEEK : 1;
        level = level(lastDay);
        double before = level(lastDay - WEEK);
        // One person more on both sides keeps a handful of cases from making a steep trend.
        growth = before > 0 && level > 0 ? Math.log((level + 1) / (before + 1)) / WEEK : 0;
    }

    /** The last level, or the last week's mean of a count. NaN on a day that is not ahead. */
    public double noChange(int day) {
        return day > lastDay ? level : Double.NaN;
    }

    /** The same, going on at its growth over the last week. */
    public double trend(int day) {
        return noChange(day) * Math.exp(growth * (day - lastDay + (width - 1) / 2.0));
    }

    /**
     * The forecast hubs' baseline for the week that ends on a day, at their levels: the last whole week, plus one of all the earlier
     * weekly changes or their negatives for each week ahead. Each sum also counts with the other sign, so the median is the last week.
     */
    public double[] quantiles(int end) {
        int lastWeek = lastDay(day -> known.over(day, WEEK) >= 0);
        double[] changes = IntStream.iterate(lastWeek, day -> day >= WEEK, day -> day - WEEK)
                .mapToDouble(day -> known.over(day, WEEK) - known.over(day - WEEK, WEEK))
                .filter(Double::isFinite)
                .toArray();
        SplittableRandom random = new SplittableRandom(end);
        double[] sizes = new double[PAIRS];
        for (int pair = 0; pair < PAIRS && changes.length > 0; pair++) {
            double sum = 0;
            for (int day = lastWeek; day < end; day += WEEK) {
                sum += changes[random.nextInt(changes.length)] * (random.nextBoolean() ? 1 : -1);
            }
            sizes[pair] = Math.abs(sum);
        }
        Arrays.sort(sizes);
        double last = known.over(lastWeek, WEEK);
        return HubForecast.LEVELS.stream()
                .mapToDouble(each ->
                        Math.max(0, last + Math.signum(each - 0.5) * sizes[(int) (Math.abs(2 * each - 1) * PAIRS)]))
                .toArray();
    }

    /** −1 if there is none. */
    private int lastDay(IntPredicate condition) {
        return IntStream.range(0, known.values().length).filter(condition).max().orElse(-1);
    }

    private double level(int last) {
        return IntStream.rangeClosed(last - width + 1, last)
                .mapToDouble(known::perDay)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
