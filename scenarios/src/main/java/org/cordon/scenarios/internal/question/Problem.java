package org.cordon.scenarios.internal.question;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.plan.Plan;

/** What {@code optimise} asks: the values of the decisions that give the least objective within the limits. */
public record Problem(
        Uncertainty uncertainty, List<DecisionVariable> decisions, Goal objective, List<Requirement> limits) {

    /** With a measure for each week where a decision asks for it. */
    public Plan plan() {
        return uncertainty.plan();
    }

    public boolean isUncertain() {
        return uncertainty.draws().isPresent() || !uncertainty.inputs().isEmpty();
    }

    /** The objective, then that of each limit. */
    public List<Goal> goals() {
        return Stream.concat(Stream.of(objective), limits.stream().map(Requirement::goal))
                .toList();
    }

    /** The least of another figure, while the objective stays within a budget. */
    public Problem tradedFor(Goal other, OptionalDouble budget) {
        List<Requirement> all = new ArrayList<>(limits);
        budget.ifPresent(most -> all.add(new Requirement(objective, true, most, OptionalDouble.empty())));
        return new Problem(uncertainty, decisions, other, all);
    }
}
