package org.cordon.scenarios.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class TemperedTest {
    /** Data of 0.6 ± 0.05 that count for a quarter are 0.6 ± 0.1. With a prior of 0.4 ± 0.1, that gives 0.5 ± 0.1 / √2. */
    @Test
    void theDataAreWeakenedAndThePriorIsNot() {
        GaussianPrior.Term belief = new GaussianPrior.Term(0.4, 0.1, 0);
        GaussianPrior both = new GaussianPrior(List.of(belief, new GaussianPrior.Term(0.6, 0.05, 0)));
        Objective posterior = new Tempered(
                point -> new Objective.Spot(point, both.cost(point), () -> both.gradient(point)),
                new GaussianPrior(List.of(belief)),
                Tempered.share(0.6));
        Objective.Spot mode = posterior.at(new double[] {0.5});
        Objective.Spot beside = posterior.at(new double[] {0.6});
        assertThat(mode.gradient().get()[0]).isCloseTo(0, within(1e-9));
        assertThat(beside.cost() - mode.cost()).isCloseTo(2, within(1e-9));
        assertThat(beside.gradient().get()[0]).isCloseTo(40, within(1e-9));
    }
}
