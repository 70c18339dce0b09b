package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.internal.input.Location;

/**
 * A value for each place, as layers. This is the one rule for overrides: a layer changes all the places that it covers,
 * and no other. Files, settings and studies all add layers.
 */
public record ByPlace(List<Layer> layers) implements Value {
    public static final ByPlace NONE = new ByPlace(List.of());

    /** Which places a layer covers, from the least specific. {@code DEFAULT} is those that no layer names. */
    public enum Cover {
        ALL,
        DEFAULT,
        PARENT,
        PLACE
    }

    /** A cover, with the places that it names and the label that it gives them. */
    public record Scope(Cover cover, String label, int[] places) {
        public static final Scope ALL = new Scope(Cover.ALL, "", new int[0]);
        public static final Scope DEFAULT = new Scope(Cover.DEFAULT, "default", new int[0]);

        public boolean isNamed() {
            return cover == Cover.PARENT || cover == Cover.PLACE;
        }

        private boolean isSame(Scope other) {
            return cover == other.cover && Arrays.equals(places, other.places);
        }

        public boolean contains(int place) {
            return !isNamed() || Arrays.binarySearch(places, place) >= 0;
        }
    }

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

        private boolean isOneNumber() {
            return scope.cover() == Cover.ALL
                    && amount instanceof Formula formula
                    && formula.sense() == Sense.EACH
                    && formula.expression() instanceof Expression.Constant constant
                    && Double.isFinite(constant.value());
        }
    }

    /**
     * What the layers are read against.
     *
     * @param sharing the places that share a total
     * @param fallback for the places that no layer gives a value; NaN for none
     */
    record Ground(Stage stage, boolean[] sharing, double[] fallback, IntFunction<double[]> under) {
        Ground(Stage stage, boolean[] sharing, double[] fallback) {
            this(stage, sharing, fallback, measure -> fallback);
        }
    }

    @Override
    public Location where() {
        return layers.get(layers.size() - 1).where();
    }

    public ByPlace then(List<Layer> later) {
        List<Layer> all = new ArrayList<>(layers);
        for (Layer layer : later) {
            if (layer.scope().cover() == Cover.ALL && !layer.is(Sense.FACTOR)) {
                all.clear();
            }
            if (layer.isUnset()) {
                all.removeIf(earlier -> earlier.scope().isSame(layer.scope()));
            }
            all.add(layer);
        }
        return new ByPlace(all);
    }

    /** Whether it is one total, which no place has been excepted from. */
    public boolean isTotal() {
        return !layers.isEmpty()
                && layers.get(0).is(Sense.TOTAL)
                && layers.stream().allMatch(layer -> layer.scope().cover() == Cover.ALL);
    }

    /** Whether a place has a value of its own, which a default does not change. */
    public boolean names(int place) {
        return layers.stream()
                .anyMatch(layer -> !layer.isUnset()
                        && layer.scope().isNamed()
                        && layer.scope().contains(place));
    }

    /** Whether it begins with a total for all places. */
    public boolean hasTotal() {
        return !layers.isEmpty()
                && layers.get(0).is(Sense.TOTAL)
                && layers.get(0).scope().cover() == Cover.ALL;
    }

    /** Whether a place's value is its share of that total, or a multiple of its share. */
    public boolean sharesTotal(int place) {
        boolean named = false;
        for (Layer layer : layers.subList(1, layers.size())) {
            boolean covers =
                    !layer.isUnset() && (layer.scope().isNamed() ? layer.scope().contains(place) : !named);
            if (covers && !layer.is(Sense.FACTOR)) {
                return false;
            }
            named |= covers && layer.scope().isNamed();
        }
        return hasTotal();
    }

    double[] resolve(Ground ground) {
        if (layers.isEmpty()) {
            return ground.fallback();
        }
        if (layers.size() == 1 && layers.get(0).isOneNumber()) {
            return ground.stage()
                    .filled(((Formula) layers.get(0).amount()).expression().evaluate(name -> 0));
        }
        return overlay(ground);
    }

    private double[] overlay(Ground ground) {
        double[] unnamed = ground.fallback().clone();
        double[] values = ground.stage().nowhere();
        for (Layer layer : layers) {
            if (layer.isUnset()) {
                continue;
            }
            Scope scope = layer.scope();
            IntToDoubleFunction amount = amount(layer, ground);
            boolean scales = layer.is(Sense.FACTOR);
            for (int place : scope.places()) {
                double before = Double.isNaN(values[place]) ? unnamed[place] : values[place];
                values[place] = amount.applyAsDouble(place) * (scales ? before : 1);
            }
            for (int place = 0; place < values.length && !scope.isNamed(); place++) {
                double given = amount.applyAsDouble(place);
                unnamed[place] =
                        scales ? unnamed[place] * given : Double.isNaN(given) ? ground.fallback()[place] : given;
                if (scope.cover() == Cover.ALL) {
                    values[place] = scales ? values[place] * given : Double.NaN;
                }
            }
        }
        for (int place = 0; place < values.length; place++) {
            values[place] = Double.isNaN(values[place]) ? unnamed[place] : values[place];
            if (Double.isInfinite(values[place])) {
                throw source(place)
                        .error("This has no finite value in " + ground.stage().name(place)
                                + ". Look for an empty cell or a division by zero.");
            }
        }
        return values;
    }

    /** Where the last layer that covers a place was given. */
    Location source(int place) {
        return layers.stream()
                .filter(layer -> layer.scope().contains(place))
                .reduce((earlier, later) -> later)
                .map(Layer::where)
                .orElseGet(this::where);
    }

    /** What cannot be computed is infinite, and an error unless a later layer replaces it. */
    private static IntToDoubleFunction amount(Layer layer, Ground ground) {
        if (layer.amount() instanceof Under under) {
            double[] values = ground.under().apply(under.measure());
            return place -> values[place];
        }
        Formula formula = (Formula) layer.amount();
        Stage stage = ground.stage();
        double[] sizes = stage.sizes();
        double sharing = formula.sense() == Sense.TOTAL ? people(layer.scope(), ground) : 0;
        return place -> {
            double number = stage.evaluate(formula.expression(), place);
            if (!Double.isFinite(number)) {
                return Double.POSITIVE_INFINITY;
            }
            return switch (formula.sense()) {
                case PER_HEAD -> number * sizes[place];
                case TOTAL -> sharing == 0 ? 0 : number * (sizes[place] / sharing);
                default -> number;
            };
        };
    }

    private static double people(Scope scope, Ground ground) {
        double[] sizes = ground.stage().sizes();
        IntStream covered = scope.isNamed() ? Arrays.stream(scope.places()) : IntStream.range(0, sizes.length);
        return covered.filter(place -> ground.sharing()[place])
                .mapToDouble(place -> sizes[place])
                .sum();
    }
}
