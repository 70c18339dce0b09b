package org.cordon.engine.internal.expression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A checked model as the steppers read it. Compartments are named by their index.
 *
 * @param travel for each compartment that travels, the share of it that does
 * @param indicators written in terms of compartments and parameters alone
 * @param pooled the indicators of a whole place, from the sums over its groups
 * @param amounts the parameters that count people, and so are shared among the groups of a place
 */
public record Equations(
        List<String> compartments,
        Map<String, Double> parameters,
        List<Flow> flows,
        Map<Integer, Expression> travel,
        Map<String, Expression> indicators,
        Map<String, Expression> pooled,
        List<String> amounts) {

    /** People per day from one compartment to another. */
    public record Flow(String name, int from, int to, Expression rate) {}

    /** Whether a flow or a travelling share uses {@code t}. */
    public boolean dependsOnTime() {
        return names().anyMatch(Expression.TIME::equals);
    }

    /** The compartments that a flow or a travelling share uses. */
    public IntStream used() {
        return names().mapToInt(compartments::indexOf).filter(index -> index >= 0);
    }

    private Stream<String> names() {
        return Stream.concat(flows.stream().map(Flow::rate), travel.values().stream())
                .flatMap(term -> term.names().stream());
    }

    /** The same model for places that have no groups. */
    public Equations withoutGroups() {
        Map<Integer, Expression> shares = new TreeMap<>(travel);
        shares.replaceAll((compartment, share) -> share.withoutTotals());
        Map<String, Expression> outputs = new LinkedHashMap<>(indicators);
        outputs.replaceAll((name, indicator) -> indicator.withoutTotals());
        List<Flow> plain = flows.stream()
                .map(flow -> new Flow(
                        flow.name(), flow.from(), flow.to(), flow.rate().withoutTotals()))
                .toList();
        return new Equations(compartments, parameters, plain, shares, outputs, Map.of(), amounts);
    }

    /** The capacity that a compartment cannot pass, if it stays in place and a {@code vacancy} scales every flow into it. */
    public Optional<Expression> ceiling(int compartment) {
        Expression occupied = new Expression.Name(compartments.get(compartment));
        List<Optional<Expression>> capacities = flows.stream()
                .filter(flow -> flow.to() == compartment)
                .map(flow -> capacity(flow.rate(), occupied))
                .distinct()
                .toList();
        return capacities.size() != 1 || travel.containsKey(compartment)
                ? Optional.empty()
                : capacities
                        .get(0)
                        .filter(capacity -> capacity.prevalences().isEmpty()
                                && !capacity.calls(Operator.TOTAL)
                                && capacity.names().stream()
                                        .allMatch(name ->
                                                parameters.containsKey(name) || name.equals(Expression.POPULATION)));
    }

    private static Optional<Expression> capacity(Expression rate, Expression occupied) {
        if (!(rate instanceof Expression.Call call)) {
            return Optional.empty();
        }
        List<Expression> arguments = call.arguments();
        return switch (call.operator()) {
            case VACANCY -> arguments.get(0).equals(occupied) ? Optional.of(arguments.get(1)) : Optional.empty();
            case MULTIPLY -> capacity(arguments.get(0), occupied).or(() -> capacity(arguments.get(1), occupied));
            case DIVIDE -> capacity(arguments.get(0), occupied);
            default -> Optional.empty();
        };
    }

    /** The names in a place, for {@link Expression#evaluate}. */
    public ToDoubleFunction<String> scope(
            double[] state, ToDoubleFunction<String> parameter, double population, double time) {
        return name -> switch (name) {
            case Expression.POPULATION -> population;
            case Expression.TIME -> time;
            default -> parameters.containsKey(name) ? parameter.applyAsDouble(name) : state[compartments.indexOf(name)];
        };
    }
}
