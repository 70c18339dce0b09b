package org.cordon.scenarios.internal.question;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Scope;
import org.cordon.scenarios.internal.plan.Value;
import org.cordon.scenarios.internal.plan.Values;

/** A study's values, as the last layer over a plan. As within any one layer, the more specific name wins. */
public final class Variables {
    private final Plan plan;
    private final List<Variable> all;

    /** The indices of {@link #all}, from the least specific. A factor comes after a value that is as specific. */
    private final int[] order;

    public Variables(Plan plan, List<Variable> all) {
        this.plan = plan;
        this.all = all;
        order = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparing((Integer n) -> all.get(n).scope(), Scope.SPECIFICITY)
                        .thenComparing(n -> all.get(n).sense() == ByPlace.Sense.FACTOR))
                .mapToInt(n -> n)
                .toArray();
    }

    /** The plan with each variable at its number. Dates count as days from the start. */
    public Plan bind(double[] numbers) {
        if (all.isEmpty()) {
            return plan;
        }
        Map<Handle, Value> entries = new LinkedHashMap<>(plan.values().entries());
        Map<Handle, List<ByPlace.Layer>> layers = new LinkedHashMap<>();
        for (int n : order) {
            Variable variable = all.get(n);
            Handle handle = variable.handle();
            if (variable.isByPlace()) {
                ByPlace.Amount amount = new ByPlace.Formula(variable.sense(), numbers[n]);
                layers.computeIfAbsent(handle, first -> new ArrayList<>())
                        .add(new ByPlace.Layer(variable.scope(), amount, variable.where()));
            } else if (variable.anchor().isPresent()) {
                entries.put(handle, new Value.Relative(variable.anchor().get(), numbers[n], variable.where()));
            } else if (variable.isDate()) {
                LocalDate origin = variable.quantity().dates().orElseThrow().start();
                entries.put(handle, new Value.Fixed(origin, numbers[n], variable.where()));
            } else {
                double before = variable.sense() == ByPlace.Sense.FACTOR ? new Values(entries).number(handle, 0) : 1;
                entries.put(handle, Value.Scalar.of(handle, before * numbers[n], variable.where()));
            }
        }
        layers.forEach((handle, later) ->
                entries.put(handle, plan.values().byPlace(handle).then(later)));
        return plan.with(new Values(entries));
    }
}
