package org.cordon.scenarios.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignTest {

    private static final int RUNS = 64;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bothSamplesHaveOnePointInEachStratumOfEachCoordinate(boolean latin) {
        Design design = new Design(3, RUNS, 7, latin);
        for (int n = 0; n < 6; n++) {
            int first = n / 3 * RUNS;
            int coordinate = n % 3;
            assertThat(IntStream.range(first, first + RUNS)
                            .map(run -> (int) (RUNS * design.point(run)[coordinate]))
                            .sorted()
                            .toArray())
                    .isEqualTo(MathArrays.natural(RUNS));
        }
        assertThat(design.point(5))
                .isEqualTo(new Design(3, RUNS, 7, latin).point(5))
                .isNotEqualTo(new Design(3, RUNS, 8, latin).point(5));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachLaterBlockTakesOneCoordinateFromTheSecondSampleAndTheLastItsStream(boolean latin) {
        Design design = new Design(2, RUNS, 7, latin);
        double[] a = design.point(5);
        double[] b = design.point(RUNS + 5);
        assertThat(a).doesNotContain(b);
        assertThat(design.point(2 * RUNS + 5)).containsExactly(b[0], a[1]);
        assertThat(design.point(3 * RUNS + 5)).containsExactly(a[0], b[1]);
        assertThat(design.point(4 * RUNS + 5)).containsExactly(a);
        assertThat(IntStream.range(0, 5).map(block -> design.stream(block * RUNS + 5)))
                .containsExactly(5, RUNS + 5, 5, 5, RUNS + 5);
    }
}
