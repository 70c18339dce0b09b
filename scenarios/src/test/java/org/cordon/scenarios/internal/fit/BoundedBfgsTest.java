package org.cordon.scenarios.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cordon.scenarios.internal.study.Workers;
import org.junit.jupiter.api.Test;

class BoundedBfgsTest {
    @Test
    void itFollowsRosenbrocksValleyToTheEnd() {
        Objective rosenbrock = point -> {
            double[] terms = Known.rosenbrock(point);
            double x = 4 * point[0] - 2;
            return new Objective.Spot(point, LevenbergMarquardt.squares(terms), () ->
                    new double[] {-8 * terms[0] - 160 * x * terms[1], 80 * terms[1]});
        };
        LevenbergMarquardt.Result result = new BoundedBfgs(rosenbrock, new double[] {1, 1}, new double[] {0.2, 0.75})
                .minimise(200, 1e-14, Workers.ONE);
        assertThat(result.converged()).isTrue();
        assertThat(result.point()).containsExactly(new double[] {0.75, 0.75}, within(1e-5));
    }

    /** (x - 2)² + 9 (y - x / 2)² is least at (1, 0.5) within the cube. */
    @Test
    void aQuadraticIsLeastOnTheFaceThatCutsItOff() {
        Objective quadratic = point -> {
            double gap = point[1] - point[0] / 2;
            return new Objective.Spot(point, Math.pow(point[0] - 2, 2) + 9 * gap * gap, () ->
                    new double[] {2 * (point[0] - 2) - 9 * gap, 18 * gap});
        };
        Curvature curvature = new Curvature(new double[][] {{3.25, -4.5}, {-4.5, 9}});
        assertThat(new BoundedBfgs(quadratic, curvature, new double[] {0.1, 0.9})
                        .minimise(50, 1e-14, Workers.ONE)
                        .point())
                .containsExactly(new double[] {1, 0.5}, within(1e-6));
    }
}
