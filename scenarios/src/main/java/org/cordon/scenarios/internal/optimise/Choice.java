package org.cordon.scenarios.internal.optimise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cordon.scenarios.internal.question.DecisionVariable;

/**
 * A plan that a search found.
 *
 * @param values by decision and slot
 */
public record Choice(List<double[]> values, Assessment assessment) {

    /** By name, as {@code --set} would give them to the written plan. Dates are text. */
    public Map<String, Object> byName(List<DecisionVariable> decisions) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (int n = 0; n < decisions.size(); n++) {
            DecisionVariable decision = decisions.get(n);
            for (int slot = 0; slot < decision.slots().size(); slot++) {
                named.put(
                        decision.slots().get(slot).name(),
                        decision.variable().quantity().cell(values.get(n)[slot]));
            }
        }
        return named;
    }
}
