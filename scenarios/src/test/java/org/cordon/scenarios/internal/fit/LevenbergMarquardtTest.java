package org.cordon.scenarios.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cordon.scenarios.internal.study.Workers;
import org.junit.jupiter.api.Test;

class LevenbergMarquardtTest {
    @Test
    void itFollowsRosenbrocksValleyToTheEnd() {
        LevenbergMarquardt.Result result =
                new LevenbergMarquardt(Known::rosenbrock, new double[] {0.2, 0.75}, Workers.ONE).minimise(1e-12);
        assertThat(result.converged()).isTrue();
        assertThat(result.point()).containsExactly(new double[] {0.75, 0.75}, within(1e-6));
    }

    /** With x held at 1, the best y is 0.5, and the cost (2 - 1)². */
    @Test
    void aCoordinateThatPressesOnABoundStaysThereWhileTheOthersSettle() {
        LevenbergMarquardt.Result result = new LevenbergMarquardt(
                        at -> new double[] {at[0] - 2, 3 * (at[1] - at[0] / 2)}, new double[] {0.1, 0.9}, Workers.ONE)
                .minimise(1e-12);
        assertThat(result.point()).containsExactly(new double[] {1, 0.5}, within(1e-5));
        assertThat(result.cost()).isCloseTo(1, within(1e-8));
    }
}
