package org.cordon.engine.internal.expression;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How a model's terms depend on the size of a group. A flow must halve when its group is cut in two, or results would
 * depend on how people are grouped. That tells which parameters count people, such as doses or beds.
 */
public final class Scaling {
    /** Pairs of parameters are only tried in flows that have no more than this. */
    private static final int MOST_PAIRED = 12;

    private static final Expression ZERO = new Expression.Constant(0);

    /** The names that count people. */
    private final Set<String> people = new HashSet<>();

    public Scaling(Collection<String> compartments, Collection<String> amounts) {
        people.add(Expression.POPULATION);
        people.addAll(compartments);
        people.addAll(amounts);
    }

    /** The fewest parameters that must count people for the flows to scale. A flow that uses {@code total} is taken as written. */
    public static List<String> amounts(List<String> compartments, Set<String> parameters, List<Expression> rates) {
        Scaling scaling = new Scaling(compartments, List.of());
        for (Expression rate : rates) {
            if (scaling.scales(rate) || rate.calls(Operator.TOTAL)) {
                continue;
            }
            List<Expression> sound = rates.stream().filter(scaling::scales).toList();
            choices(rate.names().stream().filter(parameters::contains).toList())
                    .filter(names -> {
                        Scaling trial = new Scaling(scaling.people, names);
                        return trial.scales(rate) && sound.stream().allMatch(trial::scales);
                    })
                    .findFirst()
                    .ifPresent(scaling.people::addAll);
        }
        return parameters.stream().filter(scaling.people::contains).toList();
    }

    /** Whether a rate is in proportion to the size of its group. */
    public boolean scales(Expression rate) {
        return rate.equals(ZERO) || degree(rate) == 1;
    }

    private static Stream<List<String>> choices(List<String> names) {
        Stream<List<String>> pairs = names.stream()
                .filter(first -> names.size() <= MOST_PAIRED)
                .flatMap(first -> names.stream().map(second -> List.of(first, second)));
        return Stream.concat(names.stream().map(List::of), pairs);
    }

    /** The power of the group's size that an expression goes with, or NaN if there is none. */
    private double degree(Expression expression) {
        if (!(expression instanceof Expression.Call call)) {
            return expression instanceof Expression.Name name && people.contains(name.name()) ? 1 : 0;
        }
        List<Expression> arguments = call.arguments();
        double[] degrees = arguments.stream().mapToDouble(this::degree).toArray();
        double a = degrees[0];
        return switch (call.operator()) {
            case ADD, SUBTRACT, MIN, MAX ->
                arguments.get(0).equals(ZERO)
                        ? degrees[1]
                        : given(a == degrees[1] || arguments.get(1).equals(ZERO), a);
            case MULTIPLY -> a + degrees[1];
            case DIVIDE -> a - degrees[1];
            case POWER ->
                arguments.get(1) instanceof Expression.Constant power
                        ? a * power.value()
                        : given(a == 0 && degrees[1] == 0, 0);
            case SQRT -> a / 2;
            case ABS -> a;
            case EXP, LOG, SIN, COS -> given(a == 0, 0);
            case VACANCY -> given(a == degrees[1] && degrees[2] == 0, 0);
            case PREVALENCE, TOTAL -> given(a == 1, 0);
        };
    }

    private static double given(boolean condition, double degree) {
        return condition ? degree : Double.NaN;
    }
}
