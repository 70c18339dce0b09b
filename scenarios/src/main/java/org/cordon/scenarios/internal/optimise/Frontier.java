package org.cordon.scenarios.internal.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.question.Goal;

/**
 * What more of the objective buys of another figure.
 *
 * @param plans from the optimum on. Each keeps the limits, and none is beaten on both counts by another
 */
public record Frontier(Goal other, List<Choice> plans, List<Mark> scenarios) {

    /** A named scenario on the same two axes. It need not keep the limits. */
    public record Mark(String name, Message title, double objective, double other) {}

    /** Keeps the plans that are feasible and unbeaten. */
    static Frontier among(List<Choice> plans, Goal other, List<Mark> scenarios) {
        List<Choice> sorted = plans.stream()
                .filter(plan -> plan.assessment().isFeasible())
                .sorted(Comparator.comparingDouble(
                                (Choice plan) -> plan.assessment().objective())
                        .thenComparingDouble(plan -> figure(plan, other)))
                .toList();
        List<Choice> unbeaten = new ArrayList<>();
        for (Choice plan : sorted) {
            if (unbeaten.stream().allMatch(cheaper -> figure(plan, other) < figure(cheaper, other))) {
                unbeaten.add(plan);
            }
        }
        return new Frontier(other, List.copyOf(unbeaten), scenarios);
    }

    public double other(Choice plan) {
        return figure(plan, other);
    }

    private static double figure(Choice plan, Goal other) {
        return Objects.requireNonNull(plan.assessment().figures().get(other.name()));
    }
}
