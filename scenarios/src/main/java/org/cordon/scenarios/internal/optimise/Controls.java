package org.cordon.scenarios.internal.optimise;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.question.Variables;

/** The values that a search chooses, as one point of the unit cube: every slot of every lever, in order. */
final class Controls {

    /** Keeps the tiniest part from taking endless steps. */
    private static final double LEAST_WEIGHT = 1e-4;

    final List<DecisionVariable> levers;
    private final Plan plan;
    private final Variables variables;

    /** Where each lever's coordinates begin, then their total number. */
    private final int[] first;

    Controls(Problem problem) {
        levers = problem.levers();
        plan = problem.plan();
        variables = new Variables(
                plan,
                slots().stream().flatMap(slot -> slot.variables().stream()).toList());
        first = new int[levers.size() + 1];
        IntStream.range(0, levers.size())
                .forEach(n -> first[n + 1] = first[n] + levers.get(n).slots().size());
    }

    List<DecisionVariable.Slot> slots() {
        return levers.stream().flatMap(lever -> lever.slots().stream()).toList();
    }

    int size() {
        return first[levers.size()];
    }

    int first(int lever) {
        return first[lever];
    }

    /** With every digit, for gradients. */
    Plan exact(double[] point) {
        return bind(point, DecisionVariable::value);
    }

    /** As it would be written. */
    Plan rounded(double[] point) {
        return bind(point, DecisionVariable::rounded);
    }

    /** By coordinate, the share of the people that it acts on, over the number of its lever's weeks. */
    double[] weights() {
        int groups = plan.groups().size();
        return levers.stream()
                .flatMapToDouble(lever -> {
                    long weeks = lever.slots().stream()
                            .map(DecisionVariable.Slot::from)
                            .distinct()
                            .count();
                    return lever.slots().stream().mapToDouble(slot -> {
                        double people = IntStream.range(0, plan.cells().length)
                                .filter(cell -> slot.scope().contains(cell / groups, cell % groups))
                                .mapToDouble(cell -> plan.cells()[cell])
                                .sum();
                        double share =
                                Math.max(LEAST_WEIGHT, people / plan.unit().everyone());
                        // A given number of doses weighs more among fewer people.
                        return (lever.countsPeople(plan)
                                        ? 1 / share / lever.slots().size()
                                        : share)
                                / weeks;
                    });
                })
                .toArray();
    }

    private Plan bind(double[] point, ToDoubleBiFunction<DecisionVariable, Double> value) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        int coordinate = 0;
        for (DecisionVariable lever : levers) {
            for (DecisionVariable.Slot slot : lever.slots()) {
                double number = value.applyAsDouble(lever, point[coordinate++]);
                slot.variables().forEach(variable -> numbers.add(number));
            }
        }
        return variables.bind(numbers.build().toArray());
    }
}
