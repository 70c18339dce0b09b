package org.cordon.scenarios.internal.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cordon.engine.internal.expression.Expression;

/**
 * How a column's values in several places, or in several groups, make one.
 *
 * @param parts what is summed or averaged: the column itself, unless it is a ratio
 * @param formula the result, over the names of the parts
 */
public record Aggregation(Kind kind, List<Part> parts, Expression formula) {
    /** The step of a derivative, as a share of the value. */
    private static final double NUDGE = 1e-6;

    /** As a model declares it under {@code totals}. */
    public enum Kind {
        /** A number of people, or of people per day. */
        SUM,
        /** A value per head, which is averaged by population. */
        MEAN,
        /** It is worked out anew from the totals of its parts. */
        RATIO
    }

    /** A column that a simulation can read, and what it stands for. */
    public record Part(String column, boolean mean, Expression expression) {}

    static Aggregation of(String column, Kind kind) {
        Expression name = new Expression.Name(column);
        return new Aggregation(kind, List.of(new Part(column, kind == Kind.MEAN, name)), name);
    }

    public boolean isSum() {
        return kind == Kind.SUM;
    }

    public boolean isRatio() {
        return kind == Kind.RATIO;
    }

    /** Takes the sums or the means of each part, in any number of areas. */
    public double[] combine(Function<Part, double[]> pooled) {
        if (!isRatio()) {
            return pooled.apply(parts.get(0));
        }
        Map<String, double[]> values = new HashMap<>();
        parts.forEach(part -> values.put(part.column(), pooled.apply(part)));
        double[] ratios = new double[values.values().iterator().next().length];
        Arrays.setAll(ratios, area -> formula.evaluate(name -> Objects.requireNonNull(values.get(name))[area]));
        return ratios;
    }

    /** The derivative with respect to the total of one part, where the parts have these totals. */
    public double slope(Part part, ToDoubleFunction<String> totals) {
        double at = totals.applyAsDouble(part.column());
        double step = NUDGE * (at == 0 ? 1 : Math.abs(at));
        DoubleUnaryOperator nudged =
                by -> formula.evaluate(name -> name.equals(part.column()) ? at + by : totals.applyAsDouble(name));
        return (nudged.applyAsDouble(step) - nudged.applyAsDouble(-step)) / (2 * step);
    }
}
