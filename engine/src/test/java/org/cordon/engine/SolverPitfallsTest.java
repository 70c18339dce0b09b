package org.cordon.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverPitfallsTest {
    private static final Model TRAVELLERS = Model.builder("S").travel("S", "1").build();

    private static Simulation oneWay(double delay) {
        Simulation run = Solver.adaptive()
                .start(TRAVELLERS, Network.builder(1, 1).travel(0, 1, delay).build());
        run.setTravel(new double[] {0.01});
        return run;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 0.01, 0.7, 1, 3.3})
    void arrivalsAreDeparturesOneDelayLater(double delay) {
        Simulation run = oneWay(delay);
        run.advanceTo(50);
        assertThat(run.read("S"))
                .containsExactly(new double[] {Math.exp(-0.5), 2 - Math.exp(-0.01 * (50 - delay))}, within(1e-7));
        assertThat(run.statistics().steps()).isLessThan(70);
    }

    @Test
    void aVeryShortDelayKeepsAccuracyForLessThanTenTimesTheWork() {
        Simulation usual = Paper.regions(Solver.adaptive(), 1);
        Simulation run = Paper.regions(Solver.adaptive(), 0.01);
        Simulation stepsWithinTheDelay = Paper.regions(Solver.fixed(0.01), 0.01);
        for (int day = 1; day <= 120; day++) {
            for (Simulation each : List.of(usual, run, stepsWithinTheDelay)) {
                Paper.advance(each, day);
            }
            assertThat(Paper.distance(Paper.SEIHR, run, stepsWithinTheDelay)).isLessThan(1e-6);
        }
        assertThat(run.statistics().evaluations())
                .isLessThan(5 * usual.statistics().evaluations());
    }

    @Test
    @Tag("long")
    void tenThousandDifferentDelaysTakeABoundedNumberOfSteps() {
        Random random = new Random(1);
        Network.Builder network = Network.builder(Paper.filled(100, 1));
        for (int link = 0; link < 100 * 100; link++) {
            if (link / 100 != link % 100) {
                network.travel(link / 100, link % 100, 3 * random.nextDouble());
            }
        }
        Simulation run = Solver.adaptive().start(Paper.SEIHR, network.build());
        run.setTravel(Paper.filled(9900, 1e-4));
        run.move(0, "S", "I", 0.001);
        Paper.advance(run, 100);
        assertThat(run.statistics().steps()).isLessThan(1000);
        assertThat(Paper.everyone(Paper.SEIHR, run)).isCloseTo(100, within(1e-7));
    }

    @Test
    void withADelayLongerThanTheRunEveryoneWhoLeftIsTravelling() {
        Simulation run = oneWay(1000);
        run.advanceTo(100);
        assertThat(run.travelling()).isCloseTo(1 - Math.exp(-1), within(1e-9));
        assertThat(run.read("S")[1]).isEqualTo(1);
    }

    @Test
    void aClosedBorderStopsDeparturesAtOnceAndArrivalsOneDelayLater() {
        Simulation run = oneWay(3);
        run.advanceTo(20);
        run.setTravel(new double[] {0});
        for (int day = 21; day <= 26; day++) {
            run.advanceTo(day);
            double arrived = 1 - Math.exp(-0.01 * Math.min(day - 3, 20));
            assertThat(run.read("S")).containsExactly(new double[] {Math.exp(-0.2), 1 + arrived}, within(1e-10));
        }
        assertThat(run.travelling()).isCloseTo(0, within(1e-14));
    }

    @Test
    void aLateSeedGivesTheSameEpidemicLater() {
        Model model = Model.builder("S", "I")
                .flow("infection", "S", "I", "0.5 * S * I")
                .travel("I", "1")
                .build();
        Simulation run = Solver.adaptive()
                .start(model, Network.builder(1, 1).travel(0, 1, 0.25).build());
        run.setTravel(new double[] {1e-9});
        run.advanceTo(60.5);
        run.move(0, "S", "I", 1e-6);
        run.advanceTo(60.7);
        assertThat(run.read("I")[1]).isZero();
        run.advanceTo(88.5);
        assertThat(run.read("I")[0]).isCloseTo(1 / (1 + (1e6 - 1) * Math.exp(-14)), within(1e-6));
        assertThat(run.read("I")[1]).isPositive();
    }

    @Test
    void aCeilingTooSteepToFollowStopsAndNamesTheFlow() {
        Simulation run = Paper.fullHospitals(1.0 / 25);
        assertThatThrownBy(() -> run.advanceTo(150))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("'admission'");
        assertThat(run.statistics().steps()).isLessThan(200_000);
    }

    @Test
    void aCompartmentThatEmptiesIsNeverNegativeAndMakesNoOne() {
        Model model = Model.builder("S", "V")
                .flow("vaccination", "S", "V", "min(0.3, 20 * S)")
                .build();
        Simulation run = Solver.adaptive().start(model, Network.builder(1).build());
        for (int day = 1; day <= 60; day++) {
            run.advanceTo(day);
            assertThat(run.read("S")[0]).isNotNegative();
            assertThat(Paper.everyone(model, run)).isCloseTo(1, within(1e-9));
        }
        assertThat(run.read("S")[0]).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "S / (2 - k), 0, finite",
        "0.01 * S * sqrt(9 - k * t), 4.5, finite",
        "0.1 * k, 5, empty",
        "-0.1 * (k - 1), 0, negative"
    })
    void aBrokenFlowIsNamedWithItsPlaceAndTime(String rate, double time, String cause) {
        Model model = Model.builder("S", "I")
                .parameter("k", 1)
                .flow("broken", "S", "I", rate)
                .build();
        Simulation run = Solver.adaptive().start(model, Network.builder(1, 1, 1).build());
        run.set("k", new double[] {1, 2, 1});
        assertThatThrownBy(() -> run.advanceTo(8))
                .hasMessageContainingAll("'broken'", cause)
                .isInstanceOfSatisfying(SolverException.class, e -> {
                    assertThat(e.place()).isEqualTo(1);
                    assertThat(e.time()).isCloseTo(time, within(0.01));
                });
    }

    @Property(tries = 60, seed = "2020")
    void nobodyIsMadeOrLost(@ForAll long seed) {
        Random random = new Random(seed);
        double[] populations = random.doubles(1 + random.nextInt(20), 1, 1e6).toArray();
        int links = random.nextInt(60);
        double[] delays = {0, 0.01, 1, 2.5, 400, 4 * random.nextDouble(), random.nextDouble()};
        int kinds = 1 + random.nextInt(delays.length);
        Network.Builder network = Network.builder(populations);
        for (int link = 0; link < links; link++) {
            network.travel(
                    random.nextInt(populations.length),
                    random.nextInt(populations.length),
                    delays[delays.length - 1 - random.nextInt(kinds)]);
        }
        Simulation run = Solver.adaptive().start(Paper.SEIHR, network.build());
        run.set("hMax", Paper.filled(populations.length, 1e7));
        run.set("beta", Paper.filled(populations.length, 1e-4));
        for (int measure = 0; measure < 5; measure++) {
            run.setTravel(random.doubles(links, -0.02, 0.05)
                    .map(rate -> Math.max(0, rate))
                    .toArray());
            run.set("cS", random.doubles(populations.length).toArray());
            run.move(random.nextInt(populations.length), "S", "I", 1);
            run.advanceTo(run.time() + 12 * random.nextDouble());
            assertThat(Paper.everyone(Paper.SEIHR, run))
                    .isCloseTo(Arrays.stream(populations).sum(), withinPercentage(1e-7));
        }
    }

    @Test
    void threadsWithinARunChangeNoBit() {
        Network.Builder ring = Network.builder(Paper.filled(6000, 1));
        IntStream.range(0, 6000).forEach(place -> ring.travel(place, (place + 1777) % 6000, 1));
        List<double[]> results = Stream.of(1, 3)
                .map(threads -> {
                    Simulation run = Solver.adaptive().withThreads(threads).start(Paper.SEIHR, ring.build());
                    run.setTravel(Paper.filled(6000, 0.01));
                    IntStream.range(0, 600).forEach(n -> run.move(10 * n, "S", "I", 1e-5 * (n + 1)));
                    run.advanceTo(12);
                    return run.read("I");
                })
                .toList();
        assertThat(results.get(1)).isEqualTo(results.get(0));
        assertThat(Arrays.stream(results.get(1)).filter(people -> people > 0).count())
                .isGreaterThan(3000);
    }

    @Test
    void aNetworkOfSeveralTilesAgreesWithItsOwnSmallCopy() {
        Network.Builder network = Network.builder(Paper.filled(18 * 20, 1));
        for (int copy = 0; copy < 20; copy++) {
            for (String border : Paper.BORDERS) {
                int a = 20 * Paper.REGIONS.indexOf(border.substring(0, 2)) + copy;
                int b = 20 * Paper.REGIONS.indexOf(border.substring(3)) + copy;
                network.travel(a, b, 1).travel(b, a, 1);
            }
        }
        Simulation large = Solver.adaptive().start(Paper.SEIHR, network.build());
        large.setTravel(Paper.filled(46 * 20, 0.01));
        large.move(20 * Paper.REGIONS.indexOf("44") + 7, "S", "I", 0.001);
        Simulation small = Paper.regions(Solver.adaptive(), 1);
        Paper.advance(large, 70);
        Paper.advance(small, 70);
        for (String column : List.of("I", "admission")) {
            double[] all = large.read(column);
            assertThat(IntStream.range(0, 18).mapToDouble(r -> all[20 * r + 7]).toArray())
                    .containsExactly(small.read(column), within(1e-9));
        }
    }
}
