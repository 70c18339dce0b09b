package org.cordon.scenarios.internal.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.question.Packer;
import org.cordon.scenarios.internal.question.Problem;

/** The values that a search chooses, as one point of the unit cube: every slot of every lever, in order. */
final class Controls {

    /** Keeps the tiniest part from taking endless steps. */
    private static final double LEAST_WEIGHT = 1e-4;

    final List<DecisionVariable> levers;
    final Packer packer;
    private final Plan plan;

    /** Where each lever's coordinates begin, then their total number. */
    private final int[] first;

    Controls(Problem problem) {
        levers = problem.levers();
        plan = problem.plan();
        packer = new Packer(
                plan,
                levers.stream().flatMap(lever -> lever.coordinates().stream()).toList());
        first = new int[levers.size() + 1];
        IntStream.range(0, levers.size())
                .forEach(n -> first[n + 1] = first[n] + levers.get(n).slots().size());
    }

    int size() {
        return first[levers.size()];
    }

    /** By lever and slot, as they would be written. */
    List<double[]> values(double[] point) {
        double[] values = packer.rounded(point);
        return IntStream.range(0, levers.size())
                .mapToObj(n -> Arrays.copyOfRange(values, first[n], first[n + 1]))
                .toList();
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
}
