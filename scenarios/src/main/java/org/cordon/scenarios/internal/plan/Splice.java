package org.cordon.scenarios.internal.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cordon.regions.Message;

/**
 * A plan as it was read, given another list of measures. Each of those begins with the values of the {@link Rule#entry} that it comes
 * from, and whatever referred to a measure still does.
 */
public final class Splice {
    private final List<Rule> rules;
    private final Plan plan;

    /** A measure that several come from must be the last of them. {@code edit} gives the new ones their values. */
    Splice(Plan given, List<Rule> rules, Map<String, Message> labels, UnaryOperator<Values> edit) {
        this.rules = rules;
        Map<Handle, Value> moved = new LinkedHashMap<>();
        given.values().entries().forEach((handle, value) -> {
            if (handle.isOfMeasure()) {
                from(handle.item()).forEach(item -> moved.put(handle.key().of(item, handle.name()), moved(value)));
            } else {
                moved.put(handle, moved(value));
            }
        });

        plan = new Plan(given.outline().with(rules, labels), edit.apply(new Values(moved)), given);
    }

    public Plan plan() {
        return plan;
    }

    /** Whether any measure has another number than it had. */
    public boolean renumbers() {
        return rules.stream().anyMatch(rule -> rule.entry() != Rule.NEW && item(rule.entry()) != rule.entry());
    }

    /** The measures that do what one of the given plan's did: its weeks, or else itself. */
    public List<Integer> items(int entry) {
        List<Integer> all = from(entry);
        return all.subList(0, Math.max(1, all.size() - 1));
    }

    /** Where a value of the given plan now is. */
    public Handle moved(Handle handle) {
        return handle.isOfMeasure() ? handle.key().of(item(handle.item()), handle.name()) : handle;
    }

    private Value moved(Value value) {
        if (value instanceof Value.Relative date) {
            return new Value.Relative(moved(date.anchor()), date.days(), date.where());
        }
        if (value instanceof ByPlace given
                && given.layers().stream().anyMatch(layer -> layer.amount() instanceof ByPlace.Under)) {
            return new ByPlace(given.layers().stream()
                    .map(layer -> layer.amount() instanceof ByPlace.Under under
                            ? new ByPlace.Layer(layer.scope(), new ByPlace.Under(item(under.measure())), layer.where())
                            : layer)
                    .toList());
        }
        return value;
    }

    private int item(int entry) {
        return Collections.max(from(entry));
    }

    private List<Integer> from(int entry) {
        return IntStream.range(0, rules.size())
                .filter(item -> rules.get(item).entry() == entry)
                .boxed()
                .toList();
    }
}
