package org.cordon.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cordon.engine.internal.step.Binomial;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StochasticTest {
    private static final Model SIR = Model.builder("S", "I", "R")
            .flow("infection", "S", "I", "0.5 * S * I / N")
            .flow("recovery", "I", "R", "0.2 * I")
            .build();

    @ParameterizedTest
    @CsvSource({"1, 0.3", "20, 0.1", "30, 0.4", "1000, 0.97", "60000000, 1e-7", "60000000, 0.01"})
    void binomialDrawsFollowTheirDistribution(int n, double p) {
        SplittableRandom random = new SplittableRandom(1);
        double[] draws = DoubleStream.generate(() -> Binomial.sample(random, n, p))
                .limit(100_000)
                .toArray();
        BinomialDistribution exact = new BinomialDistribution(n, p);
        for (double level : new double[] {0.02, 0.25, 0.5, 0.75, 0.98}) {
            int k = exact.inverseCumulativeProbability(level);
            assertThat(Arrays.stream(draws).filter(draw -> draw <= k).count() / 1e5)
                    .isCloseTo(exact.cumulativeProbability(k), within(0.005));
        }
    }

    /** In a branching process, k cases die out with probability (1 / R0)^k. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void extinctionMatchesBranchingTheory(int cases) {
        Network network = Network.builder(1e7).build();
        long extinct = IntStream.range(0, 4000)
                .filter(seed -> {
                    Simulation run = Solver.stochastic(seed, 0.1).start(SIR, network);
                    run.move(0, "S", "I", cases);
                    while (run.total("I") > 0 && run.total("I") < 30) {
                        run.advanceTo(run.time() + 1);
                    }
                    return run.total("I") == 0;
                })
                .count();
        assertThat(extinct / 4000.0).isCloseTo(Math.pow(0.4, cases), within(0.023));
    }

    /** The chance of each final size, from the chain of infections and recoveries. */
    private static double[] finalSizes(int people, double r0) {
        double[][] chance = new double[people][people + 2];
        chance[people - 1][1] = 1;
        double[] sizes = new double[people + 1];
        for (int s = people - 1; s >= 0; s--) {
            double infects = r0 * s / (r0 * s + people);
            for (int i = people - s; i > 0; i--) {
                chance[s][i - 1] += chance[s][i] * (1 - infects);
                chance[Math.max(0, s - 1)][i + 1] += chance[s][i] * infects;
            }
            sizes[people - s] = chance[s][0];
        }
        return sizes;
    }

    /** Even with a step of a whole day, at which leaps would be far off. */
    @Test
    void theFinalSizeOfASmallOutbreakHasItsExactDistribution() {
        int places = 40_000;
        Simulation run = Solver.stochastic(3, 1)
                .start(SIR, Network.builder(Paper.filled(places, 12)).build());
        IntStream.range(0, places).forEach(place -> run.move(place, "S", "I", 1));
        run.advanceTo(300);
        double[] expected = finalSizes(12, 2.5);
        long[] counts = new long[expected.length];
        Arrays.stream(run.read("R")).forEach(size -> counts[(int) size]++);
        double chiSquared = IntStream.rangeClosed(1, 12)
                .mapToDouble(size -> Math.pow(counts[size] - places * expected[size], 2) / (places * expected[size]))
                .sum();
        assertThat(chiSquared).isLessThan(new ChiSquaredDistribution(11).inverseCumulativeProbability(0.999));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 100_000})
    void survivalAndDestinationsAreBinomialWhetherPeopleAreFewOrMany(int people) {
        int origins = 1500;
        Network.Builder network = Network.builder(IntStream.range(0, origins + 3)
                .mapToDouble(place -> place < origins ? people : 1)
                .toArray());
        IntStream.range(0, 3 * origins).forEach(link -> network.travel(link / 3, origins + link % 3, 0.5));
        Simulation run = Solver.stochastic(5, 0.1)
                .start(Model.builder("S").travel("S", "1").build(), network.build());
        run.setTravel(IntStream.range(0, 3 * origins)
                .mapToDouble(link -> 0.1 * (link % 3))
                .toArray());
        run.advanceTo(2);
        run.setTravel(new double[3 * origins]);
        run.advanceTo(3);
        double[] left = run.read("S");
        for (int destination = 0; destination < 3; destination++) {
            double mean = (double) origins * people * (1 - Math.exp(-0.6)) * destination / 3;
            assertThat(left[origins + destination] - 1).isCloseTo(mean, within(3.5 * Math.sqrt(mean) + 2e-4 * mean));
        }
        double variance = people * Math.exp(-0.6) * (1 - Math.exp(-0.6));
        double squares = Arrays.stream(left, 0, origins)
                .map(n -> Math.pow(n - people * Math.exp(-0.6), 2))
                .sum();
        assertThat(squares / origins).isCloseTo(variance, withinPercentage(12));
    }

    private static Simulation pair(Solver solver, double people) {
        Simulation run = solver.start(
                Paper.SEIHR,
                Network.builder(people, people)
                        .travel(0, 1, 1.5)
                        .travel(1, 0, 0)
                        .build());
        run.setTravel(new double[] {0.01, 0.02});
        run.move(0, "S", "I", people / 1000);
        Paper.advance(run, 40);
        return run;
    }

    @Test
    void inLargePopulationsTheMeanApproachesTheDeterministicRun() {
        DoubleUnaryOperator gap = people -> IntStream.range(0, 20)
                .mapToDouble(seed -> Paper.distance(
                                Paper.SEIHR,
                                pair(Solver.stochastic(seed, 0.1), people),
                                pair(Solver.adaptive(), people))
                        / people)
                .average()
                .orElseThrow();
        assertThat(gap.applyAsDouble(1e4)).isGreaterThan(5 * gap.applyAsDouble(1e6));
        assertThat(gap.applyAsDouble(1e9)).isLessThan(5e-4);
    }

    @Test
    void nobodyArrivesBeforeTheDelay() {
        Simulation run = Solver.stochastic(1, 0.1)
                .start(
                        Model.builder("S").travel("S", "1").build(),
                        Network.builder(1e4, 1).travel(0, 1, 3).build());
        run.setTravel(new double[] {0.1});
        run.advanceTo(1);
        double left = run.travelling();
        run.advanceTo(3);
        assertThat(run.read("S")[1]).isEqualTo(1);
        run.advanceTo(4);
        assertThat(run.read("S")[1]).isGreaterThan(800).isEqualTo(1 + left);
    }

    @Property(tries = 40, seed = "7")
    void peopleAreWholeAndConservedExactly(@ForAll long seed) {
        Random random = new Random(seed);
        double[] populations =
                random.ints(1 + random.nextInt(70), 1, 5000).asDoubleStream().toArray();
        Network.Builder network = Network.builder(populations);
        IntStream.range(0, 90)
                .forEach(link -> network.travel(
                        random.nextInt(populations.length),
                        random.nextInt(populations.length),
                        random.nextInt(4) * 0.7));
        Simulation run = Solver.stochastic(seed, 0.25).start(Paper.SEIHR, network.build());
        run.move(0, "S", "I", 3);
        for (int period = 0; period < 4; period++) {
            run.setTravel(
                    random.doubles(90, -0.1, 0.4).map(rate -> Math.max(0, rate)).toArray());
            run.advanceTo(run.time() + 6 * random.nextDouble());
            assertThat(Paper.everyone(Paper.SEIHR, run))
                    .isEqualTo(Arrays.stream(populations).sum());
            assertThat(Arrays.stream(run.read("I"))).allMatch(people -> people == Math.rint(people));
        }
    }

    /** The mean and the deviation of the second compartment, over unlinked places that all begin with so many in it. */
    private static double[] moments(Model model, double people, double seeded, double step, int days) {
        int places = 3000;
        Simulation run = Solver.stochastic(1, step)
                .start(model, Network.builder(Paper.filled(places, people)).build());
        IntStream.range(0, places).forEach(place -> run.move(place, "A", "B", seeded));
        run.advanceTo(days);
        double mean = run.total("B") / places;
        return new double[] {
            mean,
            Math.sqrt(Arrays.stream(run.read("B"))
                            .map(n -> (n - mean) * (n - mean))
                            .sum()
                    / places)
        };
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1})
    void fastRatesTimeAndGrowthKeepTheirExactMomentsAtAnyStep(double step) {
        BiFunction<String, String, Model> model = (forth, back) -> Model.builder("A", "B")
                .flow("forth", "A", "B", forth)
                .flow("back", "B", "A", back)
                .build();
        double[] fast = moments(model.apply("30 * A", "10 * B"), 1000, 0, step, 1);
        assertThat(fast[0]).isCloseTo(750, within(1.0));
        assertThat(fast[1]).isCloseTo(Math.sqrt(1000 * 0.75 * 0.25), withinPercentage(6));
        assertThat(moments(model.apply("0.5 * t * A", "0"), 10, 0, step, 2)[0])
                .isCloseTo(10 * (1 - Math.exp(-1)), within(0.09));
        double[] growing = moments(model.apply("2 * B", "B"), 1e9, 30, step, 4);
        assertThat(growing[0]).isCloseTo(30 * Math.exp(4), withinPercentage(2));
        assertThat(growing[1]).isCloseTo(Math.sqrt(30 * 3 * Math.exp(4) * (Math.exp(4) - 1)), withinPercentage(6));
    }

    @Test
    void aLeapStopsAtACeiling() {
        Model model = Model.builder("A", "B")
                .flow("admission", "A", "B", "0.01 * A * vacancy(B, 50, 0.2)")
                .build();
        assertThat(moments(model, 1e6, 0, 1, 1)).containsExactly(50, 0);
    }
}
