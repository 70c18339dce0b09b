package org.cordon.scenarios.internal.optimise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cordon.scenarios.internal.question.DecisionVariable;

/**
 * A plan that a search found.
 *
 * @param values by lever and slot
 */
public record Choice(List<double[]> values, Assessment assessment) {

    /** By name, as {@code --set} would give them to the written plan. Dates are text. */
    public Map<String, Object> byName(List<DecisionVariable> levers) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (int n = 0; n < levers.size(); n++) {
            DecisionVariable lever = levers.get(n);
            for (int slot = 0; slot < lever.slots().size(); slot++) {
                named.put(
                        lever.slots().get(slot).name(),
                        lever.variable().quantity().cell(values.get(n)[slot]));
            }
        }
        return named;
    }
}
