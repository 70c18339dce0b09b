package org.cordon.scenarios.internal.question;

import java.util.List;
import org.cordon.scenarios.internal.plan.Plan;

/** What an ensemble draws, and the plan that it draws them for. */
public record Uncertainty(Plan plan, List<Uncertain> inputs) {
    public Variables variables() {
        return new Variables(plan, inputs.stream().map(Uncertain::variable).toList());
    }
}
