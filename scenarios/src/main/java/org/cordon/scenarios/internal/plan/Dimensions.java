package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.engine.Model;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Operator;
import org.cordon.engine.internal.expression.Scaling;

/** Tells what an indicator is from how it goes with the size of a place: a count doubles with it, and a ratio does not. */
final class Dimensions {
    private static final Expression POPULATION = new Expression.Name(Expression.POPULATION);

    private final Set<String> compartments;

    /** The compartments, the flows and the parameters that are known to count people. */
    private final Set<String> counts = new HashSet<>();

    /** The parameters that no flow uses. Any of them may be a capacity. */
    private final Set<String> free;

    /** Those that are only in flows which do not go with the size of a place, such as {@code beta * S * I}. They may have any unit. */
    private final Set<String> unknown;

    private final Set<String> taken = new HashSet<>();

    Dimensions(Model model, List<ModelFile.Flow> flows, Collection<String> capacities) {
        compartments = Set.copyOf(model.compartments());
        Stream.of(compartments, model.flows(), model.amounts(), capacities).forEach(counts::addAll);
        Stream.of(counts, model.parameters().keySet(), model.indicators()).forEach(taken::addAll);
        free = new HashSet<>(model.parameters().keySet());
        free.removeAll(counts);
        unknown = new HashSet<>(free);
        flows.forEach(flow -> flow.rate().expression().names().forEach(free::remove));
        unknown.removeAll(free);
        Scaling known = new Scaling(counts, List.of());
        flows.stream()
                .map(flow -> flow.rate().expression())
                .filter(rate -> known.scales(rate) || isCount(rate, known))
                .forEach(rate -> rate.names().forEach(unknown::remove));
    }

    /** Learns which parameter counts people from an indicator that is known to be a ratio, such as {@code H / beds}. */
    void learnFromRatio(Expression indicator) {
        if (!isRatio(indicator, new Scaling(counts, List.of()))) {
            List<String> capacity = indicator.names().stream()
                    .filter(free::contains)
                    .filter(name -> isRatio(indicator, new Scaling(counts, List.of(name))))
                    .limit(1)
                    .toList();
            counts.addAll(capacity);
            capacity.forEach(free::remove);
        }
    }

    /** Empty if it may be a count or a ratio, as {@code H / beds} is where nothing says what beds are. */
    Optional<Aggregation> of(String name, Expression indicator) {
        if (!Collections.disjoint(indicator.names(), unknown)) {
            return Optional.empty();
        }
        Scaling known = new Scaling(counts, List.of());
        if (isCount(capacity(indicator).isPresent() ? indicator : withoutThresholds(indicator, known), known)) {
            return capacity(indicator).isPresent()
                    ? Optional.empty()
                    : Optional.of(Aggregation.of(name, Aggregation.Kind.SUM));
        }
        return Optional.of(ratio(name, indicator));
    }

    /** The same, where a parameter that may be a capacity is one. */
    Aggregation ratio(String name, Expression indicator) {
        Scaling known = new Scaling(counts, List.of());
        Scaling scaling =
                isRatio(indicator, known) ? known : capacity(indicator).orElse(known);
        if (isCount(indicator, scaling) || isPerHead(indicator, scaling)) {
            return Aggregation.of(name, isCount(indicator, scaling) ? Aggregation.Kind.SUM : Aggregation.Kind.MEAN);
        }
        List<Aggregation.Part> parts = new ArrayList<>();
        Expression formula = split(indicator, scaling, parts);
        return new Aggregation(Aggregation.Kind.RATIO, parts, formula);
    }

    /** What it counts of some people, if it is a share by its form: {@code I / N}, {@code I2 / (I1 + I2)}, or 1 less such a share. */
    Optional<Share> share(Expression indicator) {
        if (!(indicator.withoutTotals() instanceof Expression.Call call)) {
            return Optional.empty();
        }
        Expression first = call.arguments().get(0);
        Expression last = call.arguments().get(call.arguments().size() - 1);
        return switch (call.operator()) {
            case PREVALENCE -> Share.of(Algebra.summands(first), compartments);
            case DIVIDE ->
                Share.of(Algebra.summands(first), last.equals(POPULATION) ? compartments : Algebra.summands(last));
            case SUBTRACT ->
                first.equals(new Expression.Constant(1)) ? share(last).map(Share::rest) : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** Some names among others. */
    record Share(Set<String> part, Set<String> whole) {
        static Optional<Share> of(Set<String> part, Set<String> whole) {
            return !part.isEmpty() && whole.containsAll(part) ? Optional.of(new Share(part, whole)) : Optional.empty();
        }

        Share rest() {
            return new Share(whole.stream().filter(name -> !part.contains(name)).collect(Collectors.toSet()), whole);
        }
    }

    /** Takes one of its free parameters to count people, if that makes it a ratio or mends a sum such as {@code beds - H}. */
    private Optional<Scaling> capacity(Expression indicator) {
        return indicator.names().stream()
                .filter(free::contains)
                .map(name -> new Scaling(counts, List.of(name)))
                .filter(scaling -> isRatio(indicator, scaling) || isCount(indicator, scaling))
                .findFirst();
    }

    /** A number that is added to a count, or that bounds it, counts people too: {@code max(0, H - 100)} is a count. */
    private static Expression withoutThresholds(Expression term, Scaling scaling) {
        if (!(term instanceof Expression.Call call)) {
            return term;
        }
        Expression.Call inner = call.map(argument -> withoutThresholds(argument, scaling));
        boolean ofACount = Set.of(Operator.ADD, Operator.SUBTRACT, Operator.MIN, Operator.MAX)
                        .contains(call.operator())
                && inner.arguments().stream()
                        .anyMatch(argument -> !argument.names().isEmpty() && isCount(argument, scaling));
        return ofACount
                ? inner.map(argument -> argument.names().isEmpty() ? new Expression.Constant(0) : argument)
                : inner;
    }

    /** Replaces each count, and each value per head, by the name of a part. */
    private Expression split(Expression term, Scaling scaling, List<Aggregation.Part> parts) {
        if (term.names().isEmpty()) {
            return term;
        }
        boolean isCount = isCount(term, scaling);
        if (!isCount && !isPerHead(term, scaling) && term instanceof Expression.Call call) {
            return call.map(argument -> split(argument, scaling, parts));
        }
        String column =
                term instanceof Expression.Name name && compartments.contains(name.name()) ? name.name() : newName();
        parts.add(new Aggregation.Part(column, !isCount, term));
        return new Expression.Name(column);
    }

    private String newName() {
        String name = "part" + taken.size();
        while (!taken.add(name)) {
            name += "_";
        }
        return name;
    }

    private static boolean isCount(Expression term, Scaling scaling) {
        return scaling.scales(term.withoutTotals());
    }

    private static boolean isRatio(Expression term, Scaling scaling) {
        return isCount(Expression.Call.of(Operator.MULTIPLY, term, POPULATION), scaling);
    }

    /** Whether the only count that it divides by is everyone. */
    private boolean isPerHead(Expression term, Scaling scaling) {
        return isRatio(term, scaling)
                && term.withoutTotals().nodes().allMatch(node -> {
                    if (!(node instanceof Expression.Call call) || Algebra.divisor(call) < 0) {
                        return true;
                    }
                    Expression divisor = call.arguments().get(Algebra.divisor(call));
                    return divisor.equals(POPULATION)
                            || Algebra.summands(divisor).equals(compartments)
                            || (Collections.disjoint(divisor.names(), counts) && isRatio(divisor, scaling));
                });
    }
}
