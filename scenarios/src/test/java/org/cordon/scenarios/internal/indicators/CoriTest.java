package org.cordon.scenarios.internal.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoriTest {

    /** Counts that grow at a rate r have R = 1 / M(−r), where M is the serial interval's moment-generating function (Wallinga and Lipsitch 2007). */
    @ParameterizedTest
    @ValueSource(doubles = {-0.03, 0, 0.1})
    void exponentialCountsGiveTheROfLotkasEquation(double rate) {
        double[][] estimates = new Cori(7, 3)
                .estimate(IntStream.range(0, 90)
                        .mapToDouble(day -> 1e6 * Math.exp(rate * day))
                        .toArray());
        // The interval is 1 plus a gamma variable of shape 4 and scale 1.5.
        assertThat(estimates[0][89]).isCloseTo(Math.exp(rate) * Math.pow(1 + 1.5 * rate, 4), withinPercentage(0.1));
    }

    /** With 14 cases a week the posterior has shape 15 and rate 14.2. Its quantiles are those of χ² with 30 degrees of freedom. */
    @Test
    void theIntervalIsThatOfTheGammaPosterior() {
        double[][] estimates =
                new Cori(7, 3).estimate(DoubleStream.generate(() -> 2).limit(90).toArray());
        assertThat(new double[] {estimates[0][89], estimates[1][89], estimates[2][89]})
                .containsExactly(new double[] {15 / 14.2, 16.791 / 28.4, 46.979 / 28.4}, within(1e-4));
        assertThat(estimates[0][8]).isNaN();
    }
}
