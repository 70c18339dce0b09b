package org.cordon.scenarios.internal.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LagrangianTest {
    private static Found search(Known problem) {
        return new Lagrangian(problem.evaluator(), problem.ties(), new double[] {0.2, 0.75}).search(share -> {});
    }

    @Test
    void itFollowsRosenbrocksValleyToTheEnd() {
        Known problem = Known.rosenbrock();
        assertThat(problem.values(search(problem))).containsExactly(new double[] {1, 1}, within(0.02));
    }

    @Test
    void aQuadraticIsLeastOnItsLimitAndNeverBeyondIt() {
        Known problem = Known.constrainedQuadratic();
        Found found = search(problem);
        assertThat(found.settled()).isTrue();
        assertThat(found.objective()).isBetween(2.0 / 3, 2.0 / 3 + 0.002);
        assertThat(problem.values(found)).containsExactly(new double[] {1.0 / 3, 2.0 / 3}, within(0.01));
    }
}
