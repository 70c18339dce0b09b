package org.cordon.scenarios.internal.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Packer;
import org.cordon.scenarios.internal.question.Variable;
import org.cordon.scenarios.internal.run.AdjointRun;

/**
 * Where and when some coordinates act on one input of an {@link AdjointRun}. No two act in the same cell at the same time.
 *
 * @param owners by the time from which they hold and by cell, the coordinate that acts there, or −1
 * @param measures those whose values they are
 */
record Footprint(String input, NavigableMap<Double, int[]> owners, int[] coordinates, List<Integer> measures) {
    private record Use(int coordinate, Variable variable) {}

    /** One for each entry that acts on an input. A week that a measure takes its value from acts at other times too, so it has its own. */
    static List<Footprint> of(Packer packer) {
        Plan plan = packer.base();
        Set<Integer> borrowed = plan.values().borrowed();
        Map<List<?>, List<Use>> groups = new LinkedHashMap<>();
        for (int i = 0; i < packer.size(); i++) {
            Packer.Coordinate coordinate = packer.coordinates().get(i);
            for (Variable variable : coordinate.variables()) {
                int item = variable.handle().item();
                groups.computeIfAbsent(
                                List.of(coordinate.entry(), borrowed.contains(item) ? item : -1),
                                key -> new ArrayList<>())
                        .add(new Use(i, variable));
            }
        }
        return groups.values().stream()
                .flatMap(uses ->
                        AdjointRun.input(plan, uses.get(0).variable().handle())
                                .map(input -> of(input, uses, plan))
                                .stream())
                .toList();
    }

    private static Footprint of(String input, List<Use> uses, Plan plan) {
        List<Integer> measures = uses.stream()
                .map(use -> use.variable().handle())
                .filter(Handle::isOfMeasure)
                .map(Handle::item)
                .distinct()
                .toList();
        int groups = plan.groups().size();
        NavigableMap<Double, int[]> owners = new TreeMap<>();
        for (Use use : uses) {
            int item = use.variable().handle().item();
            int[] byCell = owners.computeIfAbsent(
                    measures.indexOf(item) > 0 ? plan.measures().get(item).from() : Double.NEGATIVE_INFINITY,
                    from -> IntStream.range(0, plan.cells().length)
                            .map(cell -> -1)
                            .toArray());
            Arrays.setAll(
                    byCell,
                    cell -> use.variable().scope().contains(cell / groups, cell % groups)
                            ? use.coordinate()
                            : byCell[cell]);
        }
        int[] coordinates = owners.values().stream()
                .flatMapToInt(Arrays::stream)
                .filter(owner -> owner >= 0)
                .distinct()
                .toArray();
        return new Footprint(input, owners, coordinates, measures);
    }

    int[] at(double time) {
        return requireNonNull(owners.floorEntry(time)).getValue();
    }
}
