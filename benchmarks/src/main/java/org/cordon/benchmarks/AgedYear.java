package org.cordon.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.Model;
import org.cordon.engine.Network;
import org.cordon.engine.Simulation;
import org.cordon.engine.Solver;

/**
 * A year of SEIR in equal groups on a network of commuters, storing every compartment of every group each day. Written out
 * by hand, it takes the fastest form that 0.1 allows: one call to {@code prevalence} for each group.
 */
final class AgedYear implements Warm.Workload {
    private static final int DAYS = 365;
    private static final List<String> COMPARTMENTS = List.of("S", "E", "I", "R");

    private final boolean grouped;
    private final int groups;
    private final double[] sizes;
    private final double[] shares;
    private final Model model;
    private final Network network;

    /** The file has a line of populations, then one for each link: its ends and its share of time. */
    AgedYear(boolean grouped, int groups, Path links) throws IOException {
        this.grouped = grouped;
        this.groups = groups;
        List<double[]> lines = Files.readAllLines(links).stream()
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        sizes = lines.get(0);
        shares = lines.stream().skip(1).mapToDouble(link -> link[2]).toArray();
        Network.Builder builder = grouped
                ? Network.grouped(
                        groups,
                        IntStream.range(0, sizes.length * groups)
                                .mapToDouble(cell -> sizes[cell / groups] / groups)
                                .toArray())
                : Network.builder(sizes);
        lines.stream().skip(1).forEach(link -> builder.commuting((int) link[0], (int) link[1]));
        network = builder.build();
        Model.Builder equations = Model.builder(compartments(grouped, groups).toArray(String[]::new));
        flows(grouped, groups).forEach((name, flow) -> equations.flow(name, flow.get(0), flow.get(1), flow.get(2)));
        model = equations.build();
    }

    /** Rows add up to 1, and near ages meet most. */
    static double[][] contacts(int groups) {
        double[][] contacts = new double[groups][];
        for (int a = 0; a < groups; a++) {
            int person = a;
            double[] row = IntStream.range(0, groups)
                    .mapToDouble(other -> 1 / (1 + 6.0 * Math.abs(person - other) / groups))
                    .toArray();
            double sum = Arrays.stream(row).sum();
            contacts[a] = Arrays.stream(row).map(met -> met / sum).toArray();
        }
        return contacts;
    }

    static List<String> compartments(boolean grouped, int groups) {
        return grouped
                ? COMPARTMENTS
                : COMPARTMENTS.stream()
                        .flatMap(name -> IntStream.range(0, groups).mapToObj(group -> name + group))
                        .toList();
    }

    /** By name: from, to and rate. */
    static Map<String, List<String>> flows(boolean grouped, int groups) {
        Map<String, List<String>> flows = new LinkedHashMap<>();
        for (int group = 0; group < (grouped ? 1 : groups); group++) {
            String n = grouped ? "" : String.valueOf(group);
            double[] row = contacts(groups)[group];
            String met = grouped
                    ? "I"
                    : IntStream.range(0, groups)
                            .mapToObj(other -> groups * row[other] + " * I" + other)
                            .collect(Collectors.joining(" + "));
            flows.put("infection" + n, List.of("S" + n, "E" + n, "0.4 * S" + n + " * prevalence(" + met + ")"));
            flows.put("onset" + n, List.of("E" + n, "I" + n, "0.3 * E" + n));
            flows.put("recovery" + n, List.of("I" + n, "R" + n, "0.2 * I" + n));
        }
        return flows;
    }

    @Override
    public double[] run(double tolerance) {
        Simulation run = Solver.adaptive(tolerance).start(model, network, List.of());
        run.setCommuting(shares);
        if (grouped) {
            run.setContacts(contacts(groups));
            run.move(0, 1, "S", "I", 20);
        } else {
            for (int cell = 0; cell < sizes.length * groups; cell++) {
                run.move(cell / groups, "S0", "S" + cell % groups, sizes[cell / groups] / groups);
            }
            run.move(0, "S1", "I1", 20);
        }
        int width = sizes.length * (grouped ? groups : 1);
        double[] all = new double[(DAYS + 1) * model.compartments().size() * width];
        for (int day = 0, offset = 0; day <= DAYS; day++) {
            run.advanceTo(day);
            for (String name : model.compartments()) {
                if (grouped) {
                    run.readGroups(name, all, offset);
                } else {
                    run.read(name, all, offset);
                }
                offset += width;
            }
        }
        return all;
    }

    @Override
    public double scale(int n) {
        return sizes[n / (grouped ? groups : 1) % sizes.length] / groups;
    }
}
