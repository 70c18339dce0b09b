package org.cordon.scenarios.internal.compare;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Draws;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.text.Format;

/** Several scenarios against the first, counted from one date. */
public record Compared(
        LocalDate from, List<Outcome> outcomes, Optional<Differences> differences, List<String> ofDraws) {
    /** Counts from the given date, or else from the latest start. */
    public static Compared of(List<Plan> plans, List<Draws> draws, Optional<LocalDate> from, Workers workers) {
        LocalDate first = from.orElseGet(() -> Collections.max(
                plans.stream().map(plan -> plan.calendar().start()).toList()));
        for (Plan plan : plans) {
            if (plan.calendar().day(first) < 0
                    || plan.calendar().day(first) >= plan.calendar().days()) {
                throw plan.where("start")
                        .error("The comparison counts from " + first
                                + ", which is outside this run. Choose another date with --from.");
            }
        }
        List<Outcome> outcomes = workers.map(
                "Scenarios",
                plans.size(),
                n -> new Outcome(plans.get(n), plans.get(n).calendar().day(first)));
        if (draws.stream().noneMatch(Draws::isPresent)) {
            return new Compared(first, outcomes, Optional.empty(), List.of());
        }
        boolean shared = draws.stream().map(Draws::source).distinct().count() == 1;
        return new Compared(
                first,
                outcomes,
                Optional.of(Differences.of(plans, draws, first, workers)),
                shared
                        ? List.of()
                        : List.of(
                                "These scenarios do not all have the same posterior draws, so their uncertainty does not cancel in a difference. Let them all extend one fitted.yaml."));
    }

    public Outcome baseline() {
        return outcomes.get(0);
    }

    /** A scenario's name, with its number if another has the same. */
    public String name(Outcome outcome) {
        boolean shared = outcomes.stream()
                        .filter(other ->
                                other.plan().name().equals(outcome.plan().name()))
                        .count()
                > 1;
        return outcome.plan().name() + (shared ? " (" + (outcomes.indexOf(outcome) + 1) + ")" : "");
    }

    public List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>(ofDraws);
        outcomes.forEach(outcome -> warnings.addAll(outcome.run().warnings()));
        if (differ(plan -> plan.calendar().end())) {
            warnings.add(
                    "These scenarios end on different dates, so their totals cover different periods. Align them with --set end=DATE.");
        }
        if (differ(plan -> plan.unit().isShare())) {
            List<String> inShares = outcomes.stream()
                    .filter(outcome -> outcome.plan().unit().isShare())
                    .map(this::name)
                    .toList();
            warnings.add("Places have size 1 in " + String.join(", ", inShares)
                    + ", so those figures are shares, and the others"
                    + " are people. They cannot be compared: give every scenario real populations.");
        } else if (differ(plan -> Format.rounded(plan.unit().everyone(), 3))) {
            warnings.add("These scenarios have different populations, so their totals are not on one scale.");
        }
        return List.copyOf(warnings);
    }

    private boolean differ(Function<Plan, Object> trait) {
        return outcomes.stream().map(Outcome::plan).map(trait).distinct().count() > 1;
    }

    /** One figure of one scenario, less that of the first. */
    public record Change(Outcome outcome, String figure, Differences.Interval interval) {}

    /** None without draws, nor for a figure that a model lacks. */
    public List<Change> intervals() {
        List<Change> changes = new ArrayList<>();
        differences.ifPresent(drawn -> {
            for (int scenario = 1; scenario < outcomes.size(); scenario++) {
                for (int figure = 0; figure < Differences.FIGURES.size(); figure++) {
                    changes.add(new Change(
                            outcomes.get(scenario), Differences.FIGURES.get(figure), drawn.interval(scenario, figure)));
                }
            }
        });
        changes.removeIf(change -> Double.isNaN(change.interval().low()));
        return changes;
    }
}
