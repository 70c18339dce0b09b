package org.cordon.engine.internal.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Rewrites an indicator for a whole place, from the sums over its groups. A factor that may differ by group goes inside the sum of
 * the people that it multiplies, wherever it is written in a product or before a bracket, so all the forms of one formula agree.
 */
public final class Pooling {
    private static final Expression ONE = new Expression.Constant(1);
    private static final Expression POPULATION = new Expression.Name(Expression.POPULATION);

    /** One side of a fraction: the parts that count people, and the product of the others. */
    private static final class Side {
        final List<Expression> counts = new ArrayList<>();
        Expression factor = ONE;
    }

    /** The names that count people. */
    private final Set<String> people = new HashSet<>(Set.of(Expression.POPULATION));

    private final Map<String, Expression> flows;
    private final Set<String> averaged = new LinkedHashSet<>();

    /** Takes the rate of each flow. */
    public Pooling(Collection<String> compartments, Collection<String> amounts, Map<String, Expression> flows) {
        this.flows = flows;
        Stream.of(compartments, amounts, flows.keySet()).forEach(people::addAll);
    }

    public Expression of(Expression indicator) {
        return of(indicator, ONE);
    }

    /** The names so far that multiply no one number of people, and so were taken as their mean by population. */
    public Set<String> averaged() {
        return averaged;
    }

    private Expression of(Expression term, Expression factor) {
        if (isFactor(term)) {
            return mean(times(factor, term));
        }
        if (!(term instanceof Expression.Call call)) {
            return isCommon(factor) ? times(written(factor), total(term)) : total(times(factor, term));
        }
        return switch (call.operator()) {
            case ADD, SUBTRACT -> call.map(part -> of(part, factor));
            case MULTIPLY, DIVIDE -> fraction(call, factor);
            default -> times(average(factor), call.map(this::of));
        };
    }

    private Expression fraction(Expression product, Expression factor) {
        Side above = new Side();
        Side below = new Side();
        above.factor = factor;
        split(product, above, below);
        if (below.counts.isEmpty()) {
            above.factor = below.factor.equals(ONE)
                    ? above.factor
                    : Expression.Call.of(Operator.DIVIDE, above.factor, below.factor);
            return of(above);
        }
        return Expression.Call.of(Operator.DIVIDE, of(above), of(below));
    }

    private void split(Expression term, Side own, Side other) {
        if (term instanceof Expression.Call call
                && (call.operator() == Operator.MULTIPLY || call.operator() == Operator.DIVIDE)) {
            boolean divides = call.operator() == Operator.DIVIDE;
            split(call.arguments().get(0), own, other);
            split(call.arguments().get(1), divides ? other : own, divides ? own : other);
        } else if (isFactor(term)) {
            own.factor = times(own.factor, term);
        } else {
            own.counts.add(term);
        }
    }

    /** The factor goes with the one count that is not the population, or else with that. */
    private Expression of(Side side) {
        List<Expression> counts = side.counts.stream()
                .sorted(Comparator.comparing(POPULATION::equals))
                .toList();
        boolean clear =
                counts.size() == 1 || (counts.size() > 1 && counts.get(1).equals(POPULATION));
        Expression product = clear ? of(counts.get(0), side.factor) : average(side.factor);
        for (Expression count : counts.subList(clear ? 1 : 0, counts.size())) {
            product = times(product, of(count));
        }
        return product;
    }

    /** Whether it counts nobody of its own group. */
    private boolean isFactor(Expression term) {
        return term instanceof Expression.Call call
                ? call.couples() || call.arguments().stream().allMatch(this::isFactor)
                : Collections.disjoint(term.names(), people);
    }

    /** Whether it is the same in every group. */
    private static boolean isCommon(Expression factor) {
        return factor instanceof Expression.Call call
                ? call.operator() == Operator.TOTAL || call.arguments().stream().allMatch(Pooling::isCommon)
                : factor.names().stream().allMatch(Expression.TIME::equals);
    }

    private Expression average(Expression factor) {
        averaged.addAll(factor.names());
        return mean(factor);
    }

    private Expression mean(Expression factor) {
        return isCommon(factor)
                ? written(factor)
                : Expression.Call.of(Operator.DIVIDE, total(times(factor, POPULATION)), total(POPULATION));
    }

    private Expression total(Expression term) {
        return Expression.Call.of(Operator.TOTAL, written(term));
    }

    private Expression written(Expression term) {
        return term.with(flows);
    }

    private static Expression times(Expression one, Expression other) {
        return one.equals(ONE) ? other : Expression.Call.of(Operator.MULTIPLY, one, other);
    }
}
