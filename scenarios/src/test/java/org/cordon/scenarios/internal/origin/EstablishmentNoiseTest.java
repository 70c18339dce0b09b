package org.cordon.scenarios.internal.origin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class EstablishmentNoiseTest {

    /** Lasting lineages come as a Poisson process, and chance does not change the mean epidemic. */
    @Test
    void noneLastsWithPoissonsChanceAndTheMeanFactorIsOne() {
        List<EstablishmentNoise.Case> cases = EstablishmentNoise.of(
                        new double[] {0.5, 0, 1, 2.5}, new double[] {1, 0.5, 0.25, 0.125}, 0.4)
                .cases();
        assertThat(cases.get(cases.size() - 1).logChance()).isCloseTo(-0.4 * 4, within(1e-12));
        assertThat(cases.stream()
                        .mapToDouble(each -> Math.exp(each.logChance()))
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(cases.stream()
                        .mapToDouble(each -> Math.exp(each.logChance() + each.mean() + each.variance() / 2))
                        .sum())
                .isCloseTo(1, within(1e-6));
    }
}
