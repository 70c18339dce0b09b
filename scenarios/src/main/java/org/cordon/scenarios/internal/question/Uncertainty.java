package org.cordon.scenarios.internal.question;

import java.util.List;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.plan.Plan;

/** What an ensemble draws, and the plan that it draws them for. */
public record Uncertainty(Plan plan, List<Uncertain> inputs, Draws draws) {
    /** Those of the inputs, then those of the posterior. */
    public Variables variables() {
        return new Variables(
                plan,
                Stream.concat(inputs.stream().map(Uncertain::variable), draws.variables().stream())
                        .toList());
    }

    /** Those of the inputs. */
    public List<Quantity> quantities() {
        return inputs.stream().map(input -> input.variable().quantity()).toList();
    }
}
