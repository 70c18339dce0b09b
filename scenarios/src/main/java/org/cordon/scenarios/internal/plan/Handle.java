package org.cordon.scenarios.internal.plan;

import java.util.List;

/**
 * One number, date or value by place of a scenario, whether or not the scenario gives it.
 *
 * @param item the index of its measure, seed or mobility entry, if it has one
 * @param name that of its parameter or compartment, or empty
 */
public record Handle(Key key, int item, String name) {
    public boolean isOfMeasure() {
        return key.section().equals("measures");
    }

    /** The keys that lead to it in a scenario, with items numbered from 1. */
    public List<String> steps() {
        return key.steps().stream()
                .map(step -> switch (step) {
                    case "#" -> String.valueOf(item + 1);
                    case "*" -> name;
                    default -> step;
                })
                .toList();
    }

    /** Its last key. */
    String label() {
        List<String> steps = steps();
        return steps.get(steps.size() - 1);
    }
}
