package org.cordon.scenarios.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SensitivityTest {

    private static final int RUNS = 2048;

    /** The first and the total index of each of two uniform inputs. */
    private static double[] indices(DoubleBinaryOperator figure) {
        double[] values = IntStream.range(0, 4 * RUNS)
                .mapToObj(new Design(2, RUNS, 1, false)::point)
                .mapToDouble(point -> figure.applyAsDouble(point[0], point[1]))
                .toArray();
        return IntStream.range(0, 2)
                .mapToObj(input -> Sensitivity.of(values, RUNS, input))
                .flatMapToDouble(each -> DoubleStream.of(each.first(), each.total()))
                .toArray();
    }

    @Test
    void theTermsOfASumShareItsVariance() {
        assertThat(indices((x, y) -> 1e6 + x + 2 * y)).containsExactly(new double[] {0.2, 0.2, 0.8, 0.8}, within(0.01));
    }

    /** The variance of x y is 7/144. Each input has 3/144 of it, and their interaction the rest. */
    @Test
    void aProductHasAnInteraction() {
        assertThat(indices((x, y) -> x * y))
                .containsExactly(new double[] {3 / 7.0, 4 / 7.0, 3 / 7.0, 4 / 7.0}, within(0.01));
    }

    @Test
    void aConstantHasNoIndices() {
        assertThat(Arrays.stream(indices((x, y) -> 0.1))).allMatch(index -> index.isNaN());
    }
}
