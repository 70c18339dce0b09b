package org.cordon.scenarios.internal.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.question.Packer;
import org.cordon.scenarios.internal.question.Problem;

/** The values that a search chooses, as one point of the unit cube: every slot of every decision, in order. */
final class Controls {

    /** Keeps the tiniest part from taking endless steps. */
    private static final double LEAST_WEIGHT = 1e-4;

    final List<DecisionVariable> decisions;
    final Packer packer;
    private final Plan plan;

    /** Where each decision's coordinates begin, then their total number. */
    private final int[] first;

    Controls(Problem problem) {
        decisions = problem.decisions();
        plan = problem.plan();
        packer = new Packer(
                plan,
                decisions.stream()
                        .flatMap(decision -> decision.coordinates().stream())
                        .toList());
        first = new int[decisions.size() + 1];
        IntStream.range(0, decisions.size())
                .forEach(n -> first[n + 1] = first[n] + decisions.get(n).slots().size());
    }

    int size() {
        return first[decisions.size()];
    }

    /** By decision and slot, as they would be written. */
    List<double[]> values(double[] point) {
        double[] values = packer.rounded(point);
        return IntStream.range(0, decisions.size())
                .mapToObj(n -> Arrays.copyOfRange(values, first[n], first[n + 1]))
                .toList();
    }

    /** By coordinate, the share of the people that it acts on, over the number of its decision's weeks. */
    double[] weights() {
        int groups = plan.groups().size();
        return decisions.stream()
                .flatMapToDouble(decision -> {
                    long weeks = decision.slots().stream()
                            .map(DecisionVariable.Slot::from)
                            .distinct()
                            .count();
                    return decision.slots().stream().mapToDouble(slot -> {
                        double people = IntStream.range(0, plan.cells().length)
                                .filter(cell -> slot.scope().contains(cell / groups, cell % groups))
                                .mapToDouble(cell -> plan.cells()[cell])
                                .sum();
                        double share =
                                Math.max(LEAST_WEIGHT, people / plan.unit().everyone());
                        // A given number of doses weighs more among fewer people.
                        return (decision.countsPeople(plan)
                                        ? 1 / share / decision.slots().size()
                                        : share)
                                / weeks;
                    });
                })
                .toArray();
    }
}
