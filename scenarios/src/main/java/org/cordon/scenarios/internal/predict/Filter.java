package org.cordon.scenarios.internal.predict;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.question.Track;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Follows one series with a Kalman filter on its logarithm. The state is a level, its daily growth, and an error that persists from day
 * to day. Each weekday has its own factor. A day far from what was expected, such as a holiday or a backlog, counts for less.
 * Where five or more are expected a day, up to six zeros in a row are taken to be in the next count. A value that
 * is the only news of several days, such as a week's, is trusted as those days together would be.
 */
final class Filter {
    /** What is left of the growth, and of the persistent error, after a day. */
    private static final double DAMPING = 0.96;

    private static final double PERSISTENCE = 0.7;

    /** Standard deviations: of a day's change in growth, and of the persistent error in a count. A level has a third of that. */
    private static final double GROWTH_STEP = 0.006;

    private static final double ERROR = 0.07;

    /** An observation's variance for each unit expected, in a count and in a level. */
    private static final double COUNT_NOISE = 1.5;

    private static final double LEVEL_NOISE = 0.5;

    /** Beyond so many standard deviations, a surprise moves the state no further. */
    private static final double MOST_SURPRISE = 1.5;

    /** What is left of a weekday's past after each week, and of the past in the usual level after each day. */
    private static final double WEEKDAY_MEMORY = 0.8;

    private static final double USUAL_MEMORY = 1 - 1 / 365.0;

    /** Where so many are expected a day, a count of 0 means that they will be reported later, for up to so many days. */
    private static final double FEWEST_TO_DEFER = 5;

    private static final int MOST_DEFERRED = 6;

    /** A count that makes up for no more days than this is a backlog, as doubtful as any one day. */
    private static final int LONG_WEEKEND = 4;

    /** The logarithm of what stands for nobody. */
    private static final double LOWEST = -4;

    /**
     * What is known after a day.
     *
     * @param level the logarithm of a day's value, with no weekday in it
     * @param height that value over its usual one
     * @param scatter the variance of a day's logarithm, besides that of counting
     * @param weekdays by the day's remainder on division by 7
     * @param age the days since the first observation
     * @param silence the days since the last
     */
    record State(double level, double growth, double height, double scatter, double[] weekdays, int age, int silence) {}

    private final boolean counts;
    private final double[] x = new double[3];
    private final double[][] covariance = {{1, 0, 0}, {0, 0.005, 0}, {0, 0, 1e-4}};
    private final double[] seen = new double[7];
    private final double[] due = new double[7];
    private double[] weekdays = {1, 1, 1, 1, 1, 1, 1};
    private double scatter;
    private int observations;

    /** The days of 0 that the next count makes up for. */
    private int deferred;

    /** Whether the last value stood for several days, so that zeros are deferred however few are expected, and past one missed report. */
    private boolean weekly;

    private boolean afterZero;

    private Filter(boolean counts, double first) {
        this.counts = counts;
        x[0] = Math.log(first + 0.5);
        scatter = counts ? 0.01 : 1e-4;
    }

    /** By day through one; null before the first observation. The values are first multiplied by {@code unit}. */
    static @Nullable State[] of(Track track, double unit, int lastDay) {
        @Nullable State[] states = new State[lastDay + 1];
        int first = IntStream.rangeClosed(0, lastDay)
                .filter(day -> track.on(day) >= 0)
                .findFirst()
                .orElse(lastDay + 1);
        if (first > lastDay) {
            return states;
        }
        int opening = track.counts() ? 7 : 1;
        Filter filter = new Filter(
                track.counts(),
                unit
                        * IntStream.range(first, first + opening)
                                .filter(day -> track.on(day) >= 0)
                                .mapToDouble(day -> track.on(day) / track.lengths()[day])
                                .average()
                                .orElseThrow());
        double usual = 0;
        double weight = 0;
        for (int day = first, silence = 0; day <= lastDay; day++) {
            filter.advance();
            silence++;
            if (track.on(day) >= 0) {
                filter.observe(unit * track.on(day), track.lengths()[day], day, silence);
                silence = 0;
            }
            double level = filter.x[0] + (track.counts() ? 0 : filter.x[2]);
            usual = USUAL_MEMORY * usual + Math.exp(level);
            weight = USUAL_MEMORY * weight + 1;
            states[day] = new State(
                    level,
                    filter.x[1],
                    Math.exp(level) * weight / usual,
                    filter.scatter + (track.counts() ? ERROR * ERROR : 0),
                    filter.weekdays,
                    day - first,
                    silence);
        }
        return states;
    }

    private void advance() {
        move(x);
        Stream.of(covariance).forEach(Filter::move);
        for (int column = 0; column < 3; column++) {
            covariance[0][column] += covariance[1][column];
            covariance[1][column] *= DAMPING;
            covariance[2][column] *= PERSISTENCE;
        }
        covariance[1][1] += GROWTH_STEP * GROWTH_STEP;
        covariance[2][2] += ERROR * ERROR * (1 - PERSISTENCE * PERSISTENCE) * (counts ? 1 : 0.1);
    }

    private static void move(double[] state) {
        state[0] += state[1];
        state[1] *= DAMPING;
        state[2] *= PERSISTENCE;
    }

    /** {@code gap} is the days since the last observation. */
    private void observe(double value, int length, int day, int gap) {
        boolean daily = counts && length == 1;
        boolean mayWait =
                weekly ? deferred < MOST_DEFERRED + 7 : deferred < MOST_DEFERRED && Math.exp(x[0]) >= FEWEST_TO_DEFER;
        if (daily && value == 0 && mayWait) {
            deferred++;
            learnWeekday(day % 7, 0, Math.exp(x[0]));
            return;
        }
        int days = length + (daily ? deferred : 0);
        deferred = value == 0 ? deferred : 0;
        double[] sight = {1, -(days - 1) / 2.0, 1.0 / Math.sqrt(days)};
        double weight = daily
                ? IntStream.range(0, days)
                        .mapToDouble(back -> weekdays[Math.floorMod(day - back, 7)])
                        .sum()
                : days;
        double expected = weight * Math.exp(MathArrays.linearCombination(sight, x));
        // A zero may be a missed report, so neither it nor the next value is trusted more than a day.
        boolean doubtful = value == 0 || afterZero;
        boolean ofAFewDays = daily && days <= LONG_WEEKEND;
        int covered = counts ? days : gap;
        int span = doubtful || ofAFewDays ? 1 : covered;
        weekly = doubtful ? weekly : span > 1;
        afterZero = value == 0;
        // A day's is between a logarithm, which a zero would break, and a difference, which a spike would.
        double surprise = span > 1
                ? Math.log((value + 1) / (expected + 1))
                : 3 * Math.log((value + 2 * expected + 0.01) / (3 * expected + 0.01));
        double[] reach = Stream.of(covariance)
                .mapToDouble(row -> MathArrays.linearCombination(row, sight))
                .toArray();
        double unknownWeekday = daily && span == 1 ? 0.1 / (1 + observations / 7.0) : 0;
        double variance = MathArrays.linearCombination(reach, sight)
                + (counts ? COUNT_NOISE : LEVEL_NOISE) / (expected + 0.1)
                + scatter / (counts ? span : 1)
                + unknownWeekday;
        double deviations = Math.abs(surprise) / Math.sqrt(variance);
        double doubted = variance * Math.max(1, deviations / (MOST_SURPRISE * Math.sqrt(span)));
        for (int row = 0; row < 3; row++) {
            x[row] += reach[row] / doubted * surprise;
            for (int column = 0; column < 3; column++) {
                covariance[row][column] -= reach[row] * reach[column] / doubted;
            }
        }
        x[0] = Math.max(x[0], LOWEST);
        scatter = Math.max(1e-5, Math.min(1, scatter * Math.exp(0.03 * (Math.min(deviations * deviations, 4) - 0.9))));
        observations++;
        if (daily) {
            double most = (expected + 1) * Math.exp(3 * Math.sqrt(variance + 0.02));
            learnWeekday(day % 7, Math.min(value, most), Math.exp(x[0]));
        }
    }

    /** Each week weighs the same, unless it has only a few events. */
    private void learnWeekday(int weekday, double value, double level) {
        seen[weekday] = WEEKDAY_MEMORY * seen[weekday] + value / (level + 10);
        due[weekday] = WEEKDAY_MEMORY * due[weekday] + level / (level + 10);
        double start = 0.02 + 2.0 / (2 + observations) + 1 / (1 + level);
        double[] factors = new double[7];
        Arrays.setAll(factors, n -> (seen[n] + start) / (due[n] + start));
        weekdays = MathArrays.normalizeArray(factors, 7);
    }
}
