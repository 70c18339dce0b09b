package org.cordon.scenarios.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.util.MathArrays;

/** Problems whose answers are known. */
final class Known {
    static final double[] MEANS = {0.4, 0.55};
    static final double[] DEVIATIONS = {0.01, 0.03};
    static final double CORRELATION = 0.8;

    private Known() {}

    /** The residuals of Rosenbrock's function, from -2 to 2 each way. Its least is 0, at (1, 1), which is 0.75 in the cube. */
    static double[] rosenbrock(double[] point) {
        double x = 4 * point[0] - 2;
        double y = 4 * point[1] - 2;
        return new double[] {1 - x, 10 * (y - x * x)};
    }

    /** Half the second derivatives of {@link #gaussian}. */
    static Curvature precision() {
        double factor = 1 / (1 - CORRELATION * CORRELATION);
        double mixed = -factor * CORRELATION / (DEVIATIONS[0] * DEVIATIONS[1]);
        return new Curvature(new double[][] {
            {factor / Math.pow(DEVIATIONS[0], 2), mixed}, {mixed, factor / Math.pow(DEVIATIONS[1], 2)}
        });
    }

    static Objective gaussian() {
        RealMatrix precision = new Array2DRowRealMatrix(precision().entries());
        return point -> {
            double[] shift = MathArrays.ebeSubtract(point, MEANS);
            double[] half = precision.operate(shift);
            return new Objective.Spot(point, Curvature.dot(shift, half), () -> MathArrays.scale(2, half));
        };
    }

    static double[] column(Posterior.Chains chains, int coordinate) {
        return chains.points().stream()
                .flatMap(Arrays::stream)
                .mapToDouble(point -> point[coordinate])
                .toArray();
    }

    /** Within about four standard errors of 2,000 independent draws. */
    static void assertGaussian(Posterior.Chains chains) {
        for (int i = 0; i < MEANS.length; i++) {
            assertThat(StatUtils.mean(column(chains, i))).isCloseTo(MEANS[i], within(0.09 * DEVIATIONS[i]));
            assertThat(Math.sqrt(StatUtils.variance(column(chains, i))))
                    .isCloseTo(DEVIATIONS[i], within(0.07 * DEVIATIONS[i]));
        }
        assertThat(new PearsonsCorrelation().correlation(column(chains, 0), column(chains, 1)))
                .isCloseTo(CORRELATION, within(0.035));
    }
}
