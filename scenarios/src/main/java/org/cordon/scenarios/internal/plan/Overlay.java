package org.cordon.scenarios.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cordon.regions.Message;

/**
 * Works out the layers of a {@link ByPlace} in each cell.
 *
 * @param places those that share a total
 * @param groups those that share a number of people, or a total
 * @param countsPeople whether the groups of a place share its number, and do not each take it
 * @param fallback for the cells that no layer gives a value; NaN for none
 * @param under the value under another measure
 */
record Overlay(
        Stage stage,
        boolean[] places,
        boolean[] groups,
        boolean countsPeople,
        double[] fallback,
        IntFunction<double[]> under) {
    Overlay(Stage stage, boolean[] places, boolean[] groups, boolean countsPeople, double[] fallback) {
        this(stage, places, groups, countsPeople, fallback, measure -> fallback);
    }

    double[] resolve(ByPlace value) {
        List<ByPlace.Layer> layers = value.layers();
        if (layers.isEmpty()) {
            return fallback;
        }
        if (layers.size() == 1 && layers.get(0).isOneNumber() && !(countsPeople && groups.length > 1)) {
            return stage.filled(
                    ((ByPlace.Formula) layers.get(0).amount()).expression().evaluate(name -> 0));
        }
        double[] values = fallback.clone();
        int[] ranks = new int[values.length];
        for (ByPlace.Layer layer : layers) {
            if (!layer.isUnset()) {
                lay(layer, values, ranks);
            }
        }
        for (int cell = 0; cell < values.length; cell++) {
            if (Double.isInfinite(values[cell])) {
                throw value.source(cell / groups.length, cell % groups.length)
                        .error(Message.of("plan.notFinite", stage.cellName(cell)));
            }
        }
        return values;
    }

    private void lay(ByPlace.Layer layer, double[] values, int[] ranks) {
        Scope scope = layer.scope();
        IntToDoubleFunction amount = amount(layer);
        boolean scales = layer.is(ByPlace.Sense.FACTOR);
        for (int n = 0, count = scope.isNamed() ? scope.places().length : places.length; n < count; n++) {
            int first = (scope.isNamed() ? scope.places()[n] : n) * groups.length;
            for (int cell = first; cell < first + groups.length; cell++) {
                if (scope.containsGroup(cell - first)
                        && (scope.cover() != Scope.Cover.DEFAULT || ranks[cell] <= scope.rank())) {
                    values[cell] = amount.applyAsDouble(cell) * (scales ? values[cell] : 1);
                    ranks[cell] = Double.isNaN(values[cell]) ? 0 : Math.max(scope.rank(), scales ? ranks[cell] : 0);
                }
            }
        }
    }

    /** What cannot be computed is infinite, and an error unless a later layer replaces it. */
    private IntToDoubleFunction amount(ByPlace.Layer layer) {
        if (layer.amount() instanceof ByPlace.Under other) {
            double[] values = under.apply(other.measure());
            return cell -> values[cell];
        }
        ByPlace.Formula formula = (ByPlace.Formula) layer.amount();
        Scope scope = layer.scope();
        double[] cells = stage.cells();
        double sharing = formula.sense() == ByPlace.Sense.TOTAL ? sharing(scope) : 0;
        return cell -> {
            double number = stage.evaluate(formula.expression(), cell);
            if (!Double.isFinite(number)) {
                return Double.POSITIVE_INFINITY;
            }
            return switch (formula.sense()) {
                case PER_HEAD -> number * cells[cell];
                case TOTAL -> number * share(countsPeople ? cells[cell] : people(scope, cell / groups.length), sharing);
                case EACH -> countsPeople ? number * share(cells[cell], people(scope, cell / groups.length)) : number;
                case FACTOR -> number;
            };
        };
    }

    private static double share(double part, double whole) {
        return whole == 0 ? 0 : part / whole;
    }

    private double sharing(Scope scope) {
        IntStream covered = scope.isNamed() ? Arrays.stream(scope.places()) : IntStream.range(0, places.length);
        return covered.filter(place -> places[place])
                .mapToDouble(place -> people(scope, place))
                .sum();
    }

    /** Those of a place who share what a layer gives it. */
    private double people(Scope scope, int place) {
        double people = 0;
        for (int group = 0; group < groups.length; group++) {
            people += groups[group] && scope.containsGroup(group) ? stage.cells()[place * groups.length + group] : 0;
        }
        return people;
    }
}
