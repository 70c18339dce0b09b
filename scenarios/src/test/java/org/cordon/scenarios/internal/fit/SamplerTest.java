package org.cordon.scenarios.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class SamplerTest {
    @Test
    void aCorrelatedGaussianIsMet() {
        Known.assertGaussian(new Sampler(Known.gaussian(), Known.MEANS, Known.precision()).draw(4000, 1, Workers.ONE));
    }

    /** An exponential of mean 0.05 has its mode on a face of the cube, and a tail that the curvature does not tell. */
    @Test
    void drawsBounceOffABound() {
        Objective exponential = point -> new Objective.Spot(point, 2 * point[0] / 0.05, () -> new double[] {2 / 0.05});
        double[] draws = Known.column(
                new Sampler(exponential, new double[1], new Curvature(new double[][] {{400}}))
                        .draw(8000, 1, Workers.ONE),
                0);
        assertThat(StatUtils.mean(draws)).isCloseTo(0.05, within(0.004));
        assertThat(StatUtils.percentile(draws, 50)).isCloseTo(0.05 * Math.log(2), within(0.004));
    }
}
