package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Operator;

/**
 * What the form of an expression says, whatever the values of its parameters. Names are taken to be positive, and so is a
 * difference such as {@code 1 - efficacy}.
 */
public final class Algebra {
    private static final Expression ZERO = new Expression.Constant(0);

    /** How an expression moves when a name grows. It may do both, or neither. */
    private record Trend(boolean rises, boolean falls) {
        static final Trend FLAT = new Trend(false, false);

        Trend times(int sign) {
            return sign < 0 ? new Trend(/* rises= */ falls, /* falls= */ rises) : this;
        }

        Trend and(Trend other) {
            return new Trend(rises || other.rises, falls || other.falls);
        }

        Trend eitherWay() {
            return and(times(-1));
        }
    }

    private Algebra() {}

    /** What is left when some names are 0. Divisors stay whole. */
    static Expression without(Expression expression, Predicate<String> empty) {
        if (!(expression instanceof Expression.Call call)) {
            return expression instanceof Expression.Name name && empty.test(name.name()) ? ZERO : expression;
        }
        List<Expression> parts = new ArrayList<>(call.arguments());
        for (int n = 0; n < parts.size(); n++) {
            parts.set(n, n == divisor(call) ? parts.get(n) : without(parts.get(n), empty));
        }
        boolean vanishes =
                switch (call.operator()) {
                    case MULTIPLY, MIN -> parts.stream().anyMatch(Algebra::isZero);
                    case DIVIDE, POWER, PREVALENCE -> isZero(parts.get(0));
                    default -> false;
                };
        if (vanishes) {
            return ZERO;
        }
        Expression rest = new Expression.Call(call.operator(), parts);
        boolean isKnown = rest.names().isEmpty() || (call.operator() == Operator.POWER && isZero(parts.get(1)));
        return isKnown ? new Expression.Constant(rest.evaluate(name -> 1)) : rest;
    }

    static boolean isZero(Expression expression) {
        return expression instanceof Expression.Constant constant && constant.value() == 0;
    }

    /** Which argument divides: that of a division, or the base of a negative power. Otherwise −1. */
    public static int divisor(Expression.Call call) {
        if (call.operator() == Operator.POWER) {
            return sign(call.arguments().get(1)) < 0 ? 0 : -1;
        }
        return call.operator() == Operator.DIVIDE ? 1 : -1;
    }

    static boolean canRiseWith(Expression expression, String name) {
        return trend(expression, name).rises();
    }

    static boolean isProportionalTo(Expression expression, String name) {
        if (!(expression instanceof Expression.Call call)) {
            return expression.names().contains(name);
        }
        List<Expression> using = call.arguments().stream()
                .filter(part -> part.names().contains(name))
                .toList();
        return switch (call.operator()) {
            case ADD, SUBTRACT, PREVALENCE, TOTAL ->
                call.arguments().stream().allMatch(part -> isProportionalTo(part, name));
            case MULTIPLY -> using.size() == 1 && isProportionalTo(using.get(0), name);
            case DIVIDE ->
                using.size() == 1 && isProportionalTo(call.arguments().get(0), name);
            default -> false;
        };
    }

    /** Whether it is 1 less a name, or less a multiple of it. */
    static boolean isComplementOf(Expression expression, String name) {
        return expression instanceof Expression.Call call
                && call.operator() == Operator.SUBTRACT
                && call.arguments().get(0).equals(new Expression.Constant(1))
                && isProportionalTo(call.arguments().get(1), name);
    }

    /** The names that it adds up, if it is a sum of different names. Otherwise none. */
    static Set<String> summands(Expression expression) {
        List<Expression> terms = expression
                .nodes()
                .filter(node -> !(node instanceof Expression.Call call && call.operator() == Operator.ADD))
                .toList();
        return terms.size() == expression.names().size() ? Set.copyOf(expression.names()) : Set.of();
    }

    /** A text that reads back as the same expression. */
    static String text(Expression expression) {
        if (expression instanceof Expression.Call call) {
            List<String> parts = call.arguments().stream().map(Algebra::text).toList();
            String symbol = call.operator().symbol();
            return symbol.length() == 1
                    ? "(" + String.join(symbol, parts) + ")"
                    : symbol + "(" + String.join(", ", parts) + ")";
        }
        return expression instanceof Expression.Name name
                ? name.name()
                : "(" + ((Expression.Constant) expression).value() + ")";
    }

    private static Trend trend(Expression expression, String name) {
        if (!(expression instanceof Expression.Call call)) {
            return new Trend(expression.names().contains(name), false);
        }
        List<Expression> parts = call.arguments();
        Trend first = trend(parts.get(0), name);
        Trend second = parts.size() > 1 ? trend(parts.get(1), name) : Trend.FLAT;
        return switch (call.operator()) {
            case ADD, MIN, MAX, EXP, LOG, SQRT, PREVALENCE, TOTAL -> first.and(second);
            case SUBTRACT -> first.and(second.times(-1));
            case MULTIPLY -> first.times(sign(parts.get(1))).and(second.times(sign(parts.get(0))));
            case DIVIDE -> first.times(sign(parts.get(1))).and(second.times(-sign(parts.get(0))));
            case POWER -> first.times(sign(parts.get(1))).and(second.eitherWay());
            case VACANCY -> first.times(-1).and(second);
            case ABS, SIN, COS -> first.eitherWay();
        };
    }

    private static int sign(Expression expression) {
        if (!(expression instanceof Expression.Call call)) {
            return expression instanceof Expression.Constant constant && constant.value() < 0 ? -1 : 1;
        }
        List<Expression> parts = call.arguments();
        return switch (call.operator()) {
            case MULTIPLY, DIVIDE -> sign(parts.get(0)) * sign(parts.get(1));
            case SUBTRACT -> isZero(parts.get(0)) ? -sign(parts.get(1)) : sign(parts.get(0));
            default -> 1;
        };
    }
}
