package org.cordon.scenarios.internal.question;

import java.util.List;
import java.util.function.Function;
import org.cordon.scenarios.internal.plan.Plan;

/**
 * What a sweep runs: every combination of the values on some axes.
 *
 * @param variant the scenario for one value on each axis
 */
public record Grid(Plan plan, List<Axis> axes, Function<double[], Plan> variant) {
    /** One thing that varies. */
    public record Axis(Quantity quantity, double[] values) {}
}
