package org.cordon.scenarios.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hipparchus.random.Well19937c;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

class LatinHypercubeTest {

    @Test
    void eachStratumHasOnePointAndTheCoordinatesAreIndependent() {
        Well19937c random = new Well19937c(1);
        double[] x = LatinHypercube.coordinate(1000, random);
        double[] y = LatinHypercube.coordinate(1000, random);
        assertThat(Arrays.stream(x)
                        .mapToInt(level -> (int) (1000 * level))
                        .sorted()
                        .toArray())
                .isEqualTo(MathArrays.natural(1000));
        assertThat(MathArrays.linearCombination(x, y) / 1000).isCloseTo(0.25, within(0.01));
    }

    @Test
    void centredPointsAreTheMiddlesOfTheStrata() {
        assertThat(LatinHypercube.centred(4, new Well19937c(1))).containsExactlyInAnyOrder(0.125, 0.375, 0.625, 0.875);
    }
}
