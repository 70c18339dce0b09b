package org.cordon.scenarios.internal.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.question.Track;
import org.junit.jupiter.api.Test;

class FilterTest {

    private static final int DAYS = 140;
    private static final double[] WEEKDAYS = {0.3, 1.5, 1.3, 1.1, 1.1, 1, 0.7};

    private static Filter.State last(boolean counts, int length, IntToDoubleFunction value) {
        int[] lengths = new int[DAYS];
        Arrays.fill(lengths, length);
        Track track = new Track(
                "",
                "",
                "",
                new int[1],
                counts,
                IntStream.range(0, DAYS).mapToDouble(value).toArray(),
                lengths);
        return Objects.requireNonNull(Filter.of(track, 1, DAYS - 1)[DAYS - 1]);
    }

    @Test
    void aSteadyCountGivesItsLevelAndItsWeekdays() {
        Filter.State state = last(true, 1, day -> 1000 * WEEKDAYS[day % 7]);
        assertThat(Math.exp(state.level())).isCloseTo(1000, withinPercentage(1));
        assertThat(state.growth()).isCloseTo(0, within(1e-3));
        assertThat(state.weekdays()).containsExactly(WEEKDAYS, within(0.01));
    }

    /** The growth is damped, so it is found a little too low. */
    @Test
    void anExponentialGivesItsLevelAndMostOfItsGrowth() {
        Filter.State state = last(false, 1, day -> 1000 * Math.exp(0.03 * day));
        assertThat(state.level()).isCloseTo(Math.log(1000) + 0.03 * (DAYS - 1), within(0.01));
        assertThat(state.growth()).isBetween(0.75 * 0.03, 0.03);
    }

    @Test
    void weeklyTotalsGiveTheLevelOfADay() {
        assertThat(Math.exp(
                        last(true, 7, day -> day % 7 == 6 ? 7000 : Double.NaN).level()))
                .isCloseTo(1000, withinPercentage(0.1));
    }

    @Test
    void aSpikeOnTheLastDayHardlyMovesIt() {
        assertThat(Math.exp(
                        last(true, 1, day -> day == DAYS - 1 ? 20_000 : 1000).level()))
                .isCloseTo(1000, withinPercentage(10));
    }

    @Test
    void missingDaysAreASilenceAndNoFall() {
        Filter.State state = last(true, 1, day -> day < DAYS - 5 ? 1000 : Double.NaN);
        assertThat(state.silence()).isEqualTo(5);
        assertThat(Math.exp(state.level())).isCloseTo(1000, withinPercentage(1));
    }
}
