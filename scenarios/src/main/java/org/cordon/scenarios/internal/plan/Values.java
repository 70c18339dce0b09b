package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;

/** All the numbers and dates of a scenario, in the order given. With its {@link Outline}, they make a {@link Plan}. */
public record Values(Map<Handle, Value> entries) {
    public boolean has(Handle handle) {
        return entries.containsKey(handle);
    }

    public double number(Handle handle, double otherwise) {
        return entries.get(handle) instanceof Value.Scalar scalar ? scalar.number() : otherwise;
    }

    /** A number that its item, which stands at {@code owner}, cannot do without. */
    double required(Handle handle, Location owner) {
        if (!has(handle)) {
            throw owner.error(Message.of("plan.missingNumber", handle.label()));
        }
        return number(handle, Double.NaN);
    }

    public Optional<Value.When> when(Handle handle) {
        return entries.get(handle) instanceof Value.When when ? Optional.of(when) : Optional.empty();
    }

    public ByPlace byPlace(Handle handle) {
        return entries.get(handle) instanceof ByPlace given ? given : ByPlace.NONE;
    }

    /** Where a value was given, if it was. */
    public Location where(Handle handle, Location otherwise) {
        Value value = entries.get(handle);
        return value == null ? otherwise : value.where();
    }

    /** The parameters that a measure sets, or multiplies. */
    public List<String> names(Key key, int item) {
        List<String> names = new ArrayList<>();
        for (Handle handle : entries.keySet()) {
            if (handle.key() == key && handle.item() == item) {
                names.add(handle.name());
            }
        }
        return names;
    }

    /** The measures that others take a value from. */
    public Set<Integer> borrowed() {
        return entries.keySet().stream()
                .flatMap(handle -> byPlace(handle).layers().stream())
                .flatMap(layer ->
                        layer.amount() instanceof ByPlace.Under under ? Stream.of(under.measure()) : Stream.empty())
                .collect(Collectors.toSet());
    }

    /** The numbers under one of the scenario's keys. */
    Map<Handle, Double> numbers(String section) {
        Map<Handle, Double> numbers = new HashMap<>();
        entries.forEach((handle, value) -> {
            if (handle.key().section().equals(section) && value instanceof Value.Scalar scalar) {
                numbers.put(handle, scalar.number());
            }
        });
        return numbers;
    }

    Values without(Predicate<Handle> gone) {
        Map<Handle, Value> kept = new LinkedHashMap<>(entries);
        kept.keySet().removeIf(gone);
        return new Values(kept);
    }

    public Values with(Handle handle, Value value) {
        Map<Handle, Value> changed = new LinkedHashMap<>(entries);
        changed.put(handle, value);
        return new Values(changed);
    }
}
