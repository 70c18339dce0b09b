package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.internal.input.Location;

/**
 * A value for each place and group, as layers. This is the one rule for overrides: a layer changes all the places that it covers,
 * and no other. Files, settings and studies all add layers.
 */
public record ByPlace(List<Layer> layers) implements Value {
    public static final ByPlace NONE = new ByPlace(List.of());

    /** What a number means to the places covered. */
    public enum Sense {
        /** Each takes it. */
        EACH,
        /** Each takes it for every one of its people. */
        PER_HEAD,
        /** They share it by population. */
        TOTAL,
        /** It multiplies what they have. */
        FACTOR
    }

    /** What a layer gives. */
    public sealed interface Amount {}

    /** A number, or an expression over {@code N} and the columns of the places, with its text for those who write it out. */
    public record Formula(Sense sense, Expression expression, String text) implements Amount {
        public Formula(Sense sense, double number) {
            this(sense, new Expression.Constant(number), "");
        }
    }

    /** The value that the parameter has under another measure alone. */
    public record Under(int measure) implements Amount {}

    /** Takes back what earlier layers gave under the same name. */
    public record Unset() implements Amount {}

    /** One override. */
    public record Layer(Scope scope, Amount amount, Location where) {
        public boolean is(Sense sense) {
            return amount instanceof Formula formula && formula.sense() == sense;
        }

        public boolean isUnset() {
            return amount instanceof Unset;
        }

        boolean isOneNumber() {
            return scope.isWhole()
                    && amount instanceof Formula formula
                    && formula.sense() == Sense.EACH
                    && formula.expression() instanceof Expression.Constant constant
                    && Double.isFinite(constant.value());
        }
    }

    @Override
    public Location where() {
        return layers.get(layers.size() - 1).where();
    }

    public ByPlace then(List<Layer> later) {
        List<Layer> all = new ArrayList<>(layers);
        for (Layer layer : later) {
            if (layer.scope().isWhole() && !layer.is(Sense.FACTOR)) {
                all.clear();
            }
            if (layer.isUnset()) {
                all.removeIf(earlier -> layer.scope().takesBack(earlier.scope()));
            }
            all.add(layer);
        }
        return new ByPlace(all);
    }

    /** Whether it is one total, which no place has been excepted from. */
    public boolean isTotal() {
        return !layers.isEmpty()
                && layers.get(0).is(Sense.TOTAL)
                && layers.stream().allMatch(layer -> layer.scope().isWhole());
    }

    /** Whether a place has a value of its own, which a default does not change. */
    public boolean names(int place) {
        return layers.stream()
                .anyMatch(layer -> !layer.isUnset()
                        && layer.scope().rank() == 1
                        && layer.scope().contains(place));
    }

    public boolean hasGroups() {
        return layers.stream()
                .anyMatch(layer -> !layer.isUnset() && layer.scope().hasGroups());
    }

    /** Whether it begins with a total for all places. */
    public boolean hasTotal() {
        return !layers.isEmpty()
                && layers.get(0).is(Sense.TOTAL)
                && layers.get(0).scope().isWhole();
    }

    /** Whether a cell's value is its share of that total, or a multiple of its share. */
    public boolean sharesTotal(int place, int group) {
        int rank = 0;
        for (Layer layer : layers.subList(1, layers.size())) {
            Scope scope = layer.scope();
            if (!layer.isUnset()
                    && scope.contains(place, group)
                    && (scope.cover() != Scope.Cover.DEFAULT || rank <= scope.rank())) {
                if (!layer.is(Sense.FACTOR)) {
                    return false;
                }
                rank = Math.max(rank, scope.rank());
            }
        }
        return hasTotal();
    }

    /** Where the last layer that covers a cell was given. */
    Location source(int place, int group) {
        return layers.stream()
                .filter(layer -> layer.scope().contains(place, group))
                .reduce((earlier, later) -> later)
                .map(Layer::where)
                .orElseGet(this::where);
    }
}
