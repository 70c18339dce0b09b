package org.cordon.scenarios.internal.run;

import java.util.Arrays;
import java.util.List;
import org.cordon.engine.Simulation;
import org.cordon.scenarios.internal.plan.Plan;

/** Hands out a day's amount, such as doses, to the groups of each place in turn. */
final class Priority {
    private Priority() {}

    /** By cell, the people that the flows which use an amount could take. */
    static double[] waiting(Plan plan, String amount, Simulation run) {
        double[] waiting = new double[plan.cells().length];
        for (String compartment : plan.modelFile().sources(amount)) {
            double[] people = run.readGroups(compartment);
            Arrays.setAll(waiting, cell -> waiting[cell] + people[cell]);
        }
        return waiting;
    }

    /**
     * Pools what the groups of each place were given, and gives each rank what would serve all its people in a day, until
     * nothing is left. A cell with NaN takes no part.
     */
    static void handOut(double[] given, double[] waiting, List<int[]> ranks, int groups) {
        for (int first = 0; first < given.length; first += groups) {
            double left = Arrays.stream(given, first, first + groups)
                    .filter(amount -> !Double.isNaN(amount))
                    .sum();
            for (int[] rank : ranks) {
                int start = first;
                int[] cells = Arrays.stream(rank)
                        .map(group -> start + group)
                        .filter(cell -> !Double.isNaN(given[cell]))
                        .toArray();
                double wanted =
                        Arrays.stream(cells).mapToDouble(cell -> waiting[cell]).sum();
                double served = wanted > 0 ? Math.min(1, left / wanted) : 0;
                for (int cell : cells) {
                    given[cell] = served * waiting[cell];
                }
                left = Math.max(0, left - wanted);
            }
        }
    }
}
