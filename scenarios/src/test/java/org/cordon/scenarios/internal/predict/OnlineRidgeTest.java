package org.cordon.scenarios.internal.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OnlineRidgeTest {

    private static final double GROWTH = 0.2;
    /** With half the weight of a large series. */
    private static final double BASE = 200;

    private static final Projection RISING = new Projection(
            0,
            new Leads(
                    new Filter.State(Math.log(BASE - Projection.HALF), 0, 1, 0, new double[7], 100, 0),
                    false,
                    new double[] {GROWTH, 0, 0, 0, 0, 0},
                    new double[] {Double.NaN},
                    new double[1]),
            true,
            List.of(new OnlineRidge().lesson()));
    private static final double USUAL_WIDTH = RISING.usualWidth(7, BASE * Math.exp(RISING.change(7)));

    /** After so many weeks whose logarithm came out higher than projected by an error. */
    private static OnlineRidge taught(int weeks, double error) {
        OnlineRidge ridge = new OnlineRidge();
        for (int week = 0; week < weeks; week++) {
            ridge.learn(RISING, 7, BASE * Math.exp(RISING.change(7) + error) - Projection.HALF, 1);
        }
        return ridge;
    }

    /** With one regressor x and weights w, a ridge regression gives Σ w x y / (Σ w x² + λ). */
    @Test
    void theWeightsAreThoseOfARidgeRegression() {
        double x = GROWTH * Leads.reach(7);
        double weights = 100 * 0.25;
        double penalty = 43 * 0.2 * 0.2;
        assertThat(taught(100, 0.05).lesson().changes())
                .containsExactly(
                        new double[] {weights * x * 0.05 / (weights * x * x + penalty), 0, 0, 0, 0, 0, 0},
                        within(1e-12));
    }

    @Test
    void errorsOfThriceTheUsualSizeWidenTheBandsOfTheirOwnKind() {
        OnlineRidge.Lesson lesson =
                taught(6, 3 * OnlineRidge.MEAN_DEVIATION * USUAL_WIDTH).lesson();
        // Six weeks weigh as much as the usual width.
        assertThat(lesson.ofAll()).isCloseTo(2, within(1e-9));
        assertThat(lesson.ofPlaces()).isEqualTo(1);
    }

    @Test
    void aShockTeachesNoMoreThanALargeError() {
        assertThat(taught(1, 5).lesson().changes())
                .containsExactly(taught(1, 1.5 * USUAL_WIDTH).lesson().changes(), within(1e-12));
    }

    @Test
    void theLessonFades() {
        OnlineRidge ridge = taught(100, 0.05);
        IntStream.range(0, 1000).forEach(week -> ridge.age());
        assertThat(ridge.lesson().changes()).containsExactly(new double[Leads.SIZE], within(1e-6));
        assertThat(ridge.lesson().ofAll()).isCloseTo(1, within(1e-6));
    }
}
