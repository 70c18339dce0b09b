package org.cordon.scenarios.internal.optimise;

import java.util.List;
import java.util.Objects;
import org.cordon.scenarios.internal.question.Goal;

/**
 * What more of the objective buys of another figure.
 *
 * @param plans from the optimum on. Each keeps the limits, and none is beaten on both counts by another
 */
public record Frontier(Goal other, List<Choice> plans, List<Mark> scenarios) {

    /** A named scenario on the same two axes. It need not keep the limits. */
    public record Mark(String name, String title, double objective, double other) {}

    public double other(Choice plan) {
        return Objects.requireNonNull(plan.assessment().figures().get(other.name()));
    }
}
