package org.cordon.scenarios.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SmoothingTest {

    @Test
    void aStraightLineGoesOnThroughItsGaps() {
        double[] line = {3, Double.NaN, 7, 9, Double.NaN, 13};
        for (Smoothing smoothing : List.of(Smoothing.brown(line), Smoothing.holt(line))) {
            assertThat(smoothing.mean(10)).isCloseTo(33, within(1e-9));
            assertThat(smoothing.variance()).isCloseTo(0, within(1e-12));
        }
    }

    /** Holt's method is the best forecast of a series whose level and trend take up fixed shares of each error. */
    @Test
    void theConstantsThatMadeASeriesAreFound() {
        Random random = new Random(1);
        double[] series = new double[4000];
        double level = 0;
        double trend = 0;
        for (int day = 2; day < series.length; day++) {
            double error = 3 * random.nextGaussian();
            series[day] = level + trend + error;
            level += trend + 0.6 * error;
            trend += 0.6 * 0.3 * error;
        }
        Smoothing holt = Smoothing.holt(series);
        assertThat(new double[] {holt.alpha(), holt.beta()}).containsExactly(new double[] {0.6, 0.3}, within(0.04));
        assertThat(holt.variance()).isCloseTo(9, withinPercentage(5));
    }

    /** With both constants at 1 the series is the sum of a random walk, whose variance after h days is 1 + 4 + … + h². */
    @Test
    void theSpreadOfASummedRandomWalkIsExact() {
        assertThat(new Smoothing(1, 1, Map.of(), 0, 0, 1).deviations(3))
                .containsExactly(new double[] {1, Math.sqrt(5), Math.sqrt(14)}, within(1e-12));
    }
}
