package org.cordon.scenarios.internal.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.question.HubForecast;
import org.junit.jupiter.api.Test;

class ScoreTest {

    /** Uniform between 0 and 100. */
    private static final double[] UNIFORM =
            HubForecast.LEVELS.stream().mapToDouble(level -> 100 * level).toArray();

    /** The examples of the R package scoringutils. */
    @Test
    void theWeightedIntervalScoreHasItsPublishedValues() {
        List<Double> levels = List.of(0.1, 0.25, 0.5, 0.75, 0.9);
        assertThat(Score.intervalScore(levels, new double[] {-1, 0, 1, 2, 3}, 1))
                .isCloseTo(0.36, within(1e-12));
        assertThat(Score.intervalScore(levels, new double[] {-2, 1, 2, 2, 4}, -15))
                .isCloseTo(15.34, within(1e-12));
    }

    @Test
    void coverageAndTheErrorOfTheMedianAreMeans() {
        Score score = Stream.of(50, 70, 90, 99)
                .map(observed -> Score.of(UNIFORM, UNIFORM, observed))
                .reduce(Score.NONE, Score::plus);
        assertThat(new double[] {score.coverage50(), score.coverage95(), score.error()})
                .containsExactly(new double[] {0.5, 0.75, (20 + 40 + 49) / 4.0}, within(1e-12));
    }

    /** The score of a forecast of one value is its absolute error. */
    @Test
    void cordonsScoreIsSetOverTheOthers() {
        Score score = Score.of(DoubleStream.generate(() -> 60).limit(23).toArray(), new double[23], 20);
        assertThat(score.wis()).isCloseTo(40, within(1e-12));
        assertThat(score.relative()).isCloseTo(0.5, within(1e-12));
    }
}
