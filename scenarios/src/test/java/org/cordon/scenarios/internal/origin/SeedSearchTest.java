package org.cordon.scenarios.internal.origin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

class SeedSearchTest {

    @Test
    void theTopOfATiltedBowlIsFound() {
        double[] top = {0.27, 0.61, 0.43};
        ToDoubleFunction<double[]> score = at -> -MathArrays.distance(at, top) * MathArrays.distance(at, top)
                - 5 * Math.pow(at[0] - top[0] - (at[1] - top[1]), 2);
        assertThat(SeedSearch.maximise(score, 2, true, true)).containsExactly(top, within(2e-3));
    }

    @Test
    void itStaysInTheCubeAndMovesOnlyWhatIsSearched() {
        assertThat(SeedSearch.maximise(at -> at[0] - at[1], 1, true, true))
                .containsExactly(new double[] {1, 0}, within(1e-6));
        assertThat(SeedSearch.maximise(at -> -Math.abs(at[1] - 0.3), 1, false, true))
                .containsExactly(new double[] {0, 0.3}, within(2e-3));
    }

    @Test
    void theHigherOfTwoStaircasesIsClimbed() {
        ToDoubleFunction<double[]> score =
                at -> Math.floor(Math.max(5 - 40 * Math.abs(at[0] - 0.5), 10.5 - 40 * Math.abs(at[0] - 0.9)));
        assertThat(score.applyAsDouble(SeedSearch.maximise(score, 1, true, false)))
                .isEqualTo(10);
    }
}
