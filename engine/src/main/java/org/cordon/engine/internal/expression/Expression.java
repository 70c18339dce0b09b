package org.cordon.engine.internal.expression;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An arithmetic expression as a tree. A user's text is parsed to this and never becomes source code. */
public sealed interface Expression {
    /** The name of a place's nominal population. */
    String POPULATION = "N";

    /** The name of the time, in days since the start. */
    String TIME = "t";

    static Expression parse(String text) {
        return new Parser(text).parse();
    }

    /** The value in one place without commuting or groups. Slow: runs use the compiled kernel. */
    double evaluate(ToDoubleFunction<String> names);

    /** This node and all those below it. */
    default Stream<Expression> nodes() {
        return Stream.of(this);
    }

    /** The names used, in order of appearance. */
    default List<String> names() {
        return nodes().filter(Name.class::isInstance)
                .map(node -> ((Name) node).name())
                .distinct()
                .toList();
    }

    /** The arguments of the calls to {@code prevalence}. */
    default List<Expression> prevalences() {
        return nodes().flatMap(node -> node instanceof Call call && call.operator() == Operator.PREVALENCE
                        ? call.arguments().stream()
                        : Stream.empty())
                .toList();
    }

    /** Whether it calls a function. */
    default boolean calls(Operator function) {
        return nodes().anyMatch(node -> node instanceof Call call && call.operator() == function);
    }

    /** The same, with the names that have a definition replaced by it. */
    default Expression with(Map<String, Expression> definitions) {
        if (this instanceof Call call) {
            return call.map(argument -> argument.with(definitions));
        }
        return this instanceof Name name ? definitions.getOrDefault(name.name(), name) : this;
    }

    /** The same as where there are no groups, and so a total is its argument. */
    default Expression withoutTotals() {
        if (!(this instanceof Call call)) {
            return this;
        }
        return call.operator() == Operator.TOTAL
                ? call.arguments().get(0).withoutTotals()
                : call.map(Expression::withoutTotals);
    }

    /** A number. */
    record Constant(double value) implements Expression {
        @Override
        public double evaluate(ToDoubleFunction<String> names) {
            return value;
        }
    }

    /** A compartment, a parameter, the population or the time. */
    record Name(String name) implements Expression {
        @Override
        public double evaluate(ToDoubleFunction<String> names) {
            return names.applyAsDouble(name);
        }
    }

    /** An operator or a function applied to its arguments. */
    record Call(Operator operator, List<Expression> arguments) implements Expression {
        public static Call of(Operator operator, Expression... arguments) {
            return new Call(operator, List.of(arguments));
        }

        /** The same call with each argument changed. */
        public Call map(UnaryOperator<Expression> change) {
            return new Call(operator, arguments.stream().map(change).toList());
        }

        /** Whether its value in one group depends on other groups. */
        public boolean couples() {
            return operator == Operator.PREVALENCE || operator == Operator.TOTAL;
        }

        @Override
        public Stream<Expression> nodes() {
            return Stream.concat(Stream.of(this), arguments.stream().flatMap(Expression::nodes));
        }

        @Override
        public double evaluate(ToDoubleFunction<String> names) {
            double a = arguments.get(0).evaluate(names);
            if (operator == Operator.PREVALENCE) {
                return operator.apply(a, names.applyAsDouble(POPULATION), 0);
            }
            double b = arguments.size() > 1 ? arguments.get(1).evaluate(names) : 0;
            return operator.apply(a, b, arguments.size() > 2 ? arguments.get(2).evaluate(names) : 0);
        }
    }
}
