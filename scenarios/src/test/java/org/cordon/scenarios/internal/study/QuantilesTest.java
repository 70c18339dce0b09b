package org.cordon.scenarios.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class QuantilesTest {

    /** R's {@code quantile(c(8, 1, 4, 2), c(0, 0.05, 0.5, 0.9, 1))}. */
    @Test
    void theyAreInterpolatedAsInR() {
        double[] sample = {8, 1, 4, 2};
        assertThat(DoubleStream.of(0, 0.05, 0.5, 0.9, 1)
                        .map(new Quantiles(sample)::at)
                        .toArray())
                .containsExactly(new double[] {1, 1.15, 3, 6.8, 8}, within(1e-12));
        assertThat(sample).containsExactly(8, 1, 4, 2);
    }

    @Test
    void aMissingValueLeavesNone() {
        assertThat(new Quantiles(new double[] {1, Double.NaN, 2, 3}).at(0.05)).isNaN();
    }
}
