package org.cordon.scenarios.internal.reproduction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Operator;

/** Named values by cell, over which an expression is worked out in all cells at once. Places are taken alone. */
final class Sheet {
    private final Map<String, double[]> columns;
    private final double[] people;
    private final int groups;

    Sheet(Map<String, double[]> columns, double[] people, int groups) {
        this.columns = new HashMap<>(columns);
        this.people = people;
        this.groups = groups;
        put(Expression.POPULATION, people);
    }

    Sheet copy() {
        return new Sheet(columns, people, groups);
    }

    double[] people() {
        return people;
    }

    void put(String name, double[] values) {
        columns.put(name, values);
    }

    double[] filled(double value) {
        double[] values = new double[people.length];
        Arrays.fill(values, value);
        return values;
    }

    double[] evaluate(Expression expression) {
        if (expression instanceof Expression.Constant constant) {
            return filled(constant.value());
        }
        if (expression instanceof Expression.Name name) {
            return Objects.requireNonNull(columns.get(name.name()));
        }
        Expression.Call call = (Expression.Call) expression;
        List<Expression> arguments = call.arguments();
        Operator operator = call.operator();
        if (operator == Operator.TOTAL) {
            return total(whereInhabited(arguments.get(0)), groups);
        }
        double[] a = evaluate(arguments.get(0));
        double[] b = arguments.size() > 1 ? evaluate(arguments.get(1)) : people;
        double[] c = arguments.size() > 2 ? evaluate(arguments.get(2)) : people;
        double[] values = new double[a.length];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = operator.apply(a[cell], b[cell], c[cell]);
        }
        return values;
    }

    /** The same, but 0 in an empty group. */
    double[] whereInhabited(Expression expression) {
        double[] values = evaluate(expression).clone();
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = people[cell] > 0 ? values[cell] : 0;
        }
        return values;
    }

    /** The derivative with respect to a name, by a forward difference. Empty if the expression does not use it. */
    double[] slope(Expression expression, String name, double[] nudge) {
        if (!uses(expression, name)) {
            return new double[0];
        }
        double[] usual = Objects.requireNonNull(columns.get(name));
        double[] before = evaluate(expression);
        double[] nudged = new double[usual.length];
        Arrays.setAll(nudged, cell -> usual[cell] + nudge[cell]);
        put(name, nudged);
        double[] after = evaluate(expression);
        put(name, usual);
        double[] slope = new double[usual.length];
        Arrays.setAll(slope, cell -> people[cell] > 0 ? (after[cell] - before[cell]) / nudge[cell] : 0);
        return slope;
    }

    /** Gives each cell the sum over its place. */
    static double[] total(double[] values, int groups) {
        double[] totals = new double[values.length];
        for (int first = 0; first < values.length; first += groups) {
            double sum = 0;
            for (int cell = first; cell < first + groups; cell++) {
                sum += values[cell];
            }
            Arrays.fill(totals, first, first + groups, sum);
        }
        return totals;
    }

    private static boolean uses(Expression expression, String name) {
        if (expression instanceof Expression.Call call) {
            for (Expression argument : call.arguments()) {
                if (uses(argument, name)) {
                    return true;
                }
            }
        }
        return expression instanceof Expression.Name own && own.name().equals(name);
    }
}
