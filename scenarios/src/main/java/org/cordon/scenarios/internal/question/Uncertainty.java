package org.cordon.scenarios.internal.question;

import java.util.List;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Splice;

/** What an ensemble draws, and the plan that it draws them for. */
public record Uncertainty(Plan plan, List<Uncertain> inputs, Draws draws) {
    /** Those of the inputs, then those of the posterior. */
    public Variables variables() {
        return new Variables(
                plan,
                Stream.concat(inputs.stream().map(Uncertain::variable), draws.variables().stream())
                        .toList());
    }

    /** The same once the plan's list of measures has changed. */
    public Uncertainty after(Splice splice) {
        return new Uncertainty(
                splice.plan().noting(plan.outline().warnings()),
                inputs.stream()
                        .map(input -> new Uncertain(input.variable().after(splice), input.quantile()))
                        .toList(),
                new Draws(
                        draws.variables().stream()
                                .map(variable -> variable.after(splice))
                                .toList(),
                        draws.rows(),
                        draws.source()));
    }

    /** Those of the inputs. */
    public List<Quantity> quantities() {
        return inputs.stream().map(input -> input.variable().quantity()).toList();
    }
}
