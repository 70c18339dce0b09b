package org.cordon.scenarios.internal.predict;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.question.HubForecast;

/** The forecast hubs' baseline: the last week, plus one of all the earlier weekly changes or their negatives for each week ahead. */
final class HubBaseline {
    private static final int PAIRS = 2000;

    private final int lastDay;
    private final double last;
    private final double[] changes;

    HubBaseline(Track track) {
        lastDay = IntStream.iterate(track.values().length - 1, day -> day - 1)
                .filter(day -> day < 0 || track.over(day, 7) >= 0)
                .findFirst()
                .orElseThrow();
        last = track.over(lastDay, 7);
        changes = IntStream.iterate(lastDay, day -> day >= 7, day -> day - 7)
                .mapToDouble(day -> track.over(day, 7) - track.over(day - 7, 7))
                .filter(Double::isFinite)
                .toArray();
    }

    /** For the week that ends on a day. Each sum of changes also counts with the other sign, so the median is the last week. */
    double[] week(int end) {
        SplittableRandom random = new SplittableRandom(end);
        double[] sizes = new double[PAIRS];
        for (int pair = 0; pair < PAIRS && changes.length > 0; pair++) {
            double sum = 0;
            for (int day = lastDay; day < end; day += 7) {
                sum += changes[random.nextInt(changes.length)] * (random.nextBoolean() ? 1 : -1);
            }
            sizes[pair] = Math.abs(sum);
        }
        Arrays.sort(sizes);
        return HubForecast.LEVELS.stream()
                .mapToDouble(level ->
                        Math.max(0, last + Math.signum(level - 0.5) * sizes[(int) (Math.abs(2 * level - 1) * PAIRS)]))
                .toArray();
    }
}
