package org.cordon.scenarios.internal.reproduction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cordon.scenarios.internal.plan.ModelStructure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.hipparchus.util.MathArrays;

/** The state of R0, in which nobody is infected or immune. Each kind of host has the size that the seeds give it. */
final class NaiveState {
    private final Plan plan;
    private final ModelStructure structure;
    private final String first;

    /** By compartment and cell. */
    private final Map<String, double[]> people = new HashMap<>();

    private NaiveState(Plan plan) {
        this.plan = plan;
        structure = plan.structure();
        first = plan.model().compartments().get(0);
    }

    /** By compartment, the people of each cell. */
    static Function<String, double[]> of(Plan plan) {
        NaiveState state = new NaiveState(plan);
        state.sow();
        plan.model().compartments().stream()
                .map(plan.structure()::population)
                .distinct()
                .forEach(state::cure);
        return state::in;
    }

    private double[] in(String compartment) {
        return people.computeIfAbsent(compartment, name -> new double[plan.cells().length]);
    }

    /** What fills water, or anything else that is no host, takes nobody away. */
    private void sow() {
        people.put(first, plan.cells().clone());
        Set<String> hosts = plan.modelFile().flows().stream()
                .filter(flow -> structure.infected().contains(flow.to())
                        && flow.rate().expression().names().contains(flow.from())
                        && !structure.infected().contains(flow.from()))
                .flatMap(flow -> structure.population(flow.from()).stream())
                .collect(Collectors.toCollection(HashSet::new));
        hosts.addAll(structure.population(first));
        for (Seed seed : plan.seeds()) {
            int cell = seed.place() * plan.groups().size() + seed.group();
            in(seed.compartment())[cell] += seed.people();
            in(first)[cell] -= hosts.contains(seed.compartment()) ? seed.people() : 0;
        }
    }

    /** Shares a population among its naive compartments, as they share its start. If it has none, its infected become uninfected. */
    private void cure(Set<String> population) {
        List<String> members = plan.model().compartments().stream()
                .filter(population::contains)
                .toList();
        List<String> naive =
                structure.naive().stream().filter(population::contains).toList();
        List<String> kept = naive.isEmpty()
                ? members.stream()
                        .filter(name -> !structure.infected().contains(name))
                        .toList()
                : naive;
        double[] everyone = sum(members);
        double[] ofKept = sum(kept);
        for (String name : members) {
            double[] own = in(name);
            boolean stays = kept.contains(name);
            Arrays.setAll(
                    own,
                    cell -> !stays
                            ? 0
                            : everyone[cell] * (ofKept[cell] > 0 ? own[cell] / ofKept[cell] : 1.0 / kept.size()));
        }
    }

    private double[] sum(List<String> compartments) {
        return compartments.stream().map(this::in).reduce(new double[plan.cells().length], MathArrays::ebeAdd);
    }
}
