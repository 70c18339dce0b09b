package org.cordon.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.engine.Model;
import org.cordon.engine.Network;
import org.cordon.engine.Simulation;
import org.cordon.engine.Solver;

/** SIR by chance in 10,000 unlinked places of 100 people, with one case each. It reads the total of cases on each of 180 days. */
final class Villages implements Warm.Workload {
    private static final int PLACES = 10_000;
    private static final int PEOPLE = 100;
    private static final int DAYS = 180;
    private static final double BETA = 0.16;
    private static final double GAMMA = 0.077;

    /** Of the runs whose places are set against the exact distribution. */
    private static final int SAMPLES = 20;

    private final Model model = Model.builder("S", "I", "R")
            .flow("infection", "S", "I", BETA + " * S * I / N")
            .flow("recovery", "I", "R", GAMMA + " * I")
            .build();
    private final Network network =
            Network.builder(LinkedYear.filled(PLACES, PEOPLE)).build();
    private long seed;

    /** Gives those who are still susceptible in each place. */
    @Override
    public double[] run(double tolerance) {
        Simulation run = Solver.stochastic(seed++, 0.1).start(model, network, List.of());
        for (int place = 0; place < PLACES; place++) {
            run.move(place, "S", "I", 1);
        }
        for (int day = 1; day <= DAYS; day++) {
            run.advanceTo(day);
            run.total("I");
        }
        return run.read("S");
    }

    /** The largest gap between the distribution of that number and the exact one. Sampling alone gives about 0.002. */
    @Override
    public double error(double tolerance) {
        double[] gaps = exact();
        for (int sample = 0; sample < SAMPLES; sample++) {
            Arrays.stream(run(tolerance)).forEach(left -> gaps[(int) left] -= 1.0 / SAMPLES / PLACES);
        }
        Arrays.parallelPrefix(gaps, Double::sum);
        return Arrays.stream(gaps).map(Math::abs).max().orElseThrow();
    }

    /** From the master equation, in steps so short that they err by under 1e-4. */
    private static double[] exact() {
        double step = 0.002;
        double[][] chance = new double[PEOPLE][PEOPLE + 2];
        chance[PEOPLE - 1][1] = 1;
        for (long n = Math.round(DAYS / step); n > 0; n--) {
            // In this order, what moves lands on a state that has had its turn.
            for (int s = 0; s < PEOPLE; s++) {
                for (int i = 1; i <= PEOPLE - s; i++) {
                    double infected = step * BETA * s * i / PEOPLE * chance[s][i];
                    double recovered = step * GAMMA * i * chance[s][i];
                    chance[s][i] -= infected + recovered;
                    chance[s][i - 1] += recovered;
                    chance[Math.max(0, s - 1)][i + 1] += infected;
                }
            }
        }
        return Stream.of(chance)
                .mapToDouble(byCases -> Arrays.stream(byCases).sum())
                .toArray();
    }
}
