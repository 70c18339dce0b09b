package org.cordon.scenarios.internal.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.question.Unknown;

/** Finds the values by place that an origin search would inherit from a fit with other seeds. They favour those seeds. */
final class Inheritance {
    private static final int MOST_NAMED = 4;

    private Inheritance() {}

    /** They are those that {@code estimate} has by place, and if the scenario has seeds in several places, those of transmission. */
    static Optional<Message> warning(Document document, boolean refit) {
        Plan plan = document.plan();
        Set<Handle> suspected = new LinkedHashSet<>();
        document.root().get("estimate").entries().forEach((name, entry) -> {
            if (entry.isMap()
                    && List.of("place", "parent").contains(entry.get("by").text(""))) {
                estimated(document, name, entry)
                        .forEach(unknown -> suspected.add(unknown.variable().handle()));
            }
        });
        if (plan.seeds().stream().map(Seed::place).distinct().count() > 1) {
            Set<String> ofInfection = plan.modelFile().flows().stream()
                    .filter(flow -> plan.modelFile().roles().infections().contains(flow.name()))
                    .flatMap(flow -> flow.rate().expression().names().stream())
                    .collect(Collectors.toSet());
            plan.values().entries().keySet().stream()
                    .filter(handle -> ofInfection.contains(handle.name()))
                    .forEach(suspected::add);
        }
        if (refit) {
            document.root().get("estimate").entries().forEach((name, entry) -> {
                estimated(document, name, entry).stream()
                        .map(Unknown::variable)
                        .filter(variable -> variable.sense() != ByPlace.Sense.FACTOR)
                        .forEach(variable -> suspected.remove(variable.handle()));
                if (WeeklyReader.isWeekly(entry)) {
                    suspected.remove(Key.PARAMETER.of(name));
                }
            });
        }
        List<String> names = suspected.stream()
                .filter(handle -> handle.key() != Key.SEED_SIZE
                        && plan.values().byPlace(handle).layers().stream()
                                .anyMatch(layer -> layer.scope().isNamed()))
                .map(handle -> (handle.isOfMeasure()
                                ? plan.measures().get(handle.item()).name() + "."
                                : "")
                        + handle.name())
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("scenario.fittedWithOtherSeeds", Text.few(names, MOST_NAMED)));
    }

    private static List<Unknown> estimated(Document document, String name, Node entry) {
        try {
            return EstimationReader.entry(document, name, entry);
        } catch (InputException gone) {
            return List.of();
        }
    }
}
