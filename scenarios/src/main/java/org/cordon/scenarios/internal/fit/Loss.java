package org.cordon.scenarios.internal.fit;

import java.util.List;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.AdjointRun;
import org.cordon.scenarios.internal.run.Run;

/**
 * What a study makes of the run of a plan. A {@link Jacobian} turns it into an {@link Objective}.
 *
 * @param <T> what it reads off a run
 */
public interface Loss<T> {
    /** Those of the model that it reads. */
    List<String> columns();

    /** From a run of the point's plan that has not begun. */
    T read(double[] point, Plan plan, Run run);

    double cost(T reading);

    /** The weights on the run's results that give the derivatives of the cost. */
    AdjointRun.Weights weights(Plan plan, T reading);

    /** By how much the cost rises from one reading to another close by. */
    default double rise(T here, T beside) {
        return cost(beside) - cost(here);
    }

    /** For the coordinates that take a run of their own. */
    default Nudge nudge() {
        return Nudge.FINE;
    }

    /** The gradient of the terms that depend on the point alone. */
    default double[] ownSlopes(double[] point) {
        return new double[point.length];
    }

    /** Whether measures add to the cost apart from what they do to the run. */
    default boolean chargesMeasures() {
        return false;
    }

    /** By cell, how much more one measure so adds in a plan close by. */
    default double[] riseInCharge(T reading, Plan plan, Plan nudged, int measure) {
        return new double[plan.cells().length];
    }
}
