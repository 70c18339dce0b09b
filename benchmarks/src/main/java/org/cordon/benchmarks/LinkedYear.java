package org.cordon.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.engine.Model;
import org.cordon.engine.Network;
import org.cordon.engine.Simulation;
import org.cordon.engine.Solver;

/** The work of {@link PaperYear} on the engine alone, whose public classes are the same in release 0.1. */
final class LinkedYear implements Warm.Workload {
    private static final int DAYS = 365;
    private static final int LOCKDOWN = 20;

    private static final Model SEIHR = Model.builder("S", "E", "I", "H", "R", "D")
            .parameter("beta", 0.7)
            .parameter("cS", 0)
            .parameter("cI", 0)
            .parameter("alpha", 0)
            .parameter("epsilon", 0.7)
            .parameter("gammaI", 0.2)
            .parameter("muI", 0.00005)
            .parameter("lambda", 0.005)
            .parameter("hMax", 0.033)
            .parameter("q", 0.2)
            .parameter("gammaH", 0.001)
            .parameter("muH", 0.033)
            .flow("infection", "S", "E", "beta * (1 - cS) * (1 - cI) * S * prevalence(I)")
            .flow("onset", "E", "I", "epsilon * E")
            .flow("admission", "I", "H", "lambda * vacancy(H, hMax * N, q) * I")
            .flow("recovery", "I", "R", "gammaI * I")
            .flow("death", "I", "D", "muI * I")
            .flow("discharge", "H", "R", "gammaH * H")
            .flow("hospitalDeath", "H", "D", "muH * H")
            .flow("waning", "R", "S", "alpha * R")
            .travel("S", "1 - cS")
            .travel("E", "1 - cS")
            .travel("I", "1 - cI")
            .travel("R", "1 - cS")
            .build();

    private final Network network;
    private final int seeded;
    private final double[] rates;

    /** The file has the number of places and that of the seeded one, then a line with the ends of each link. */
    LinkedYear(Path links) throws IOException {
        List<int[]> lines = Files.readAllLines(links).stream()
                .map(line ->
                        Stream.of(line.split(" ")).mapToInt(Integer::parseInt).toArray())
                .toList();
        Network.Builder builder = Network.builder(filled(lines.get(0)[0], 1));
        lines.stream().skip(1).forEach(link -> builder.travel(link[0], link[1], 1));
        network = builder.build();
        seeded = lines.get(0)[1];
        rates = filled(lines.size() - 1, 0.01);
    }

    static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    @Override
    public double[] run(double tolerance) {
        int places = network.places();
        Simulation run = Solver.adaptive(tolerance).start(SEIHR, network, List.of());
        run.setTravel(rates);
        run.move(seeded, "S", "I", 0.001);
        double[] all = new double[(DAYS + 1) * SEIHR.compartments().size() * places];
        for (int day = 0, offset = 0; day <= DAYS; day++) {
            run.advanceTo(day);
            if (day == LOCKDOWN) {
                run.set("cS", filled(places, 0.4));
                run.set("cI", filled(places, 0.5));
            }
            for (String name : SEIHR.compartments()) {
                run.read(name, all, offset);
                offset += places;
            }
        }
        return all;
    }
}
