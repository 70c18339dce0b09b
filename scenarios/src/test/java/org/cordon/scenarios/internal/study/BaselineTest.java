package org.cordon.scenarios.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.question.Track;
import org.junit.jupiter.api.Test;

class BaselineTest {

    private static Baseline of(boolean counts, int days, IntToDoubleFunction value) {
        int[] lengths = new int[days];
        Arrays.fill(lengths, 1);
        return new Baseline(new Track(
                "",
                "",
                "",
                new int[1],
                counts,
                IntStream.range(0, days).mapToDouble(value).toArray(),
                lengths));
    }

    @Test
    void noChangeKeepsTheLastLevelOrTheLastWeeksMeanOfACount() {
        assertThat(of(false, 21, day -> day).noChange(30)).isEqualTo(20);
        assertThat(of(true, 21, day -> day).noChange(30)).isEqualTo(17);
        assertThat(of(true, 21, day -> day).noChange(20)).isNaN();
    }

    @Test
    void theTrendCarriesAnExponentialOn() {
        IntToDoubleFunction exponential = day -> 1e6 * Math.exp(0.03 * day);
        assertThat(of(false, 21, exponential).trend(40))
                .isCloseTo(exponential.applyAsDouble(40), withinPercentage(0.001));
        assertThat(of(true, 21, exponential).trend(40)).isCloseTo(exponential.applyAsDouble(40), withinPercentage(0.2));
    }

    /** Each week has 49 more than the one before, so the forecast is a random walk with steps of 49 from the last, which has 189. */
    @Test
    void theHubsBaselineIsARandomWalkThatStopsAtZero() {
        Baseline baseline = of(true, 31, day -> day);
        Function<Integer, double[]> ahead = weeks -> DoubleStream.of(0.01, 0.2, 0.4, 0.5, 0.6, 0.8, 0.99)
                .map(level -> HubForecast.at(baseline.quantiles(30 + 7 * weeks), level))
                .toArray();
        assertThat(ahead.apply(1)).containsExactly(140, 140, 140, 189, 238, 238, 238);
        assertThat(ahead.apply(2)).containsExactly(91, 91, 189, 189, 189, 287, 287);
        assertThat(ahead.apply(4)).containsExactly(0, 91, 189, 189, 189, 287, 385);
    }
}
