package org.cordon.scenarios.internal.reproduction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.hipparchus.util.MathArrays;

/** The state of R0, in which nobody is infected or immune. Each population has the size that the seeds give it. */
final class NaiveState {
    private NaiveState() {}

    /** By compartment, the people of each cell. Those who may go to several compartments are shared as these are at the start. */
    static Function<String, double[]> of(Plan plan) {
        Function<String, double[]> start = seeded(plan);
        Function<String, double[]> naive = empty(plan);
        for (String name : plan.model().compartments()) {
            List<String> homes = plan.structure().withoutImmunity(name);
            double[] all = homes.stream().map(start).reduce(MathArrays::ebeAdd).orElseThrow();
            double[] people = start.apply(name);
            for (String home : homes) {
                double[] own = start.apply(home);
                double[] sum = naive.apply(home);
                Arrays.setAll(
                        sum,
                        cell -> sum[cell]
                                + people[cell] * (all[cell] > 0 ? own[cell] / all[cell] : 1.0 / homes.size()));
            }
        }
        return naive;
    }

    private static Function<String, double[]> seeded(Plan plan) {
        Function<String, double[]> people = empty(plan);
        double[] first = people.apply(plan.model().compartments().get(0));
        System.arraycopy(plan.cells(), 0, first, 0, first.length);
        for (Seed seed : plan.seeds()) {
            int cell = seed.place() * plan.groups().size() + seed.group();
            people.apply(seed.compartment())[cell] += seed.people();
            first[cell] -= seed.people();
        }
        return people;
    }

    private static Function<String, double[]> empty(Plan plan) {
        Map<String, double[]> people = new HashMap<>();
        return compartment -> people.computeIfAbsent(compartment, name -> new double[plan.cells().length]);
    }
}
