package org.cordon.scenarios.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;

import org.cordon.scenarios.internal.study.Workers;
import org.junit.jupiter.api.Test;

class RandomisedMapSamplerTest {
    @Test
    void aCorrelatedGaussianIsMet() {
        Posterior.Chains chains =
                new RandomisedMapSampler(Known.gaussian(), Known.MEANS, Known.precision()).draw(2000, 1, Workers.ONE);
        Known.assertGaussian(chains);
        assertThat(chains.unsettled()).hasValue(0);
    }
}
