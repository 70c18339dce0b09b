package org.cordon.scenarios.internal.optimise;

import java.util.Objects;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Goal;

/** What one measure adds to a cost or takes from a stock, by cell, if it is in force on all its days. No run is needed. */
final class Charges {

    private Charges() {}

    static double[] of(Goal goal, Plan plan, int item) {
        Measure measure = plan.measures().get(item);
        double days = Math.max(0, Math.min(measure.until(), goal.last()) - Math.max(measure.from(), goal.first()));
        int groups = plan.groups().size();
        double[] charges = new double[plan.cells().length];
        for (int cell = 0; cell < charges.length; cell++) {
            if (measure.places()[cell / groups] && measure.groups()[cell % groups]) {
                charges[cell] = days
                        * (goal.kind() == Goal.Kind.COST ? price(plan, measure, cell) : taken(goal, plan, item, cell));
            }
        }
        return charges;
    }

    private static double price(Plan plan, Measure measure, int cell) {
        return plan.cells()[cell]
                / plan.unit().everyone()
                * measure.cost().evaluate(name -> own(plan, measure, name, cell));
    }

    private static double taken(Goal stock, Plan plan, int item, int cell) {
        String name = stock.stocked().get(0).name();
        double amount =
                stock.stocked().contains(Key.SET.of(item, name)) ? plan.resolved(Key.SET.of(item, name))[cell] : 0;
        return Double.isNaN(amount) ? 0 : amount;
    }

    /** Where the measure has no value, what changes nothing. */
    private static double own(Plan plan, Measure measure, String name, int cell) {
        boolean factor = measure.multiplies(name);
        double[] given = (factor ? measure.multiply() : measure.set()).get(name);
        if (given != null && !Double.isNaN(given[cell])) {
            return given[cell];
        }
        return factor ? 1 : Objects.requireNonNull(plan.parameters().get(name))[cell];
    }
}
