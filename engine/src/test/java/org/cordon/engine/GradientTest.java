package org.cordon.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GradientTest {
    private static final List<String> VARIED = List.of("beta", "beds", "q", "home");

    /** Uses every function, and a coupling inside another. */
    private static final Model MODEL = Model.builder("S", "E", "I", "H", "R")
            .parameter("beta", 0.9)
            .parameter("beds", 60)
            .parameter("q", 1.5)
            .parameter("home", 0.3)
            .flow(
                    "infection",
                    "S",
                    "E",
                    "beta * (1 + 0.2 * sin(t / 3 + home) * cos(q)) * S * prevalence(I + 0.5 * home * E * N / total(N))")
            .flow("onset", "E", "I", "E / exp(sqrt(q)) * (1 + (I / N)^2)")
            .flow("admission", "I", "H", "0.1 * I * vacancy(total(H), beds, q)")
            .flow("recovery", "I", "R", "max(0.1, min(0.5, abs(home - 0.1))) * I * (1 + R / N)^home")
            .flow("discharge", "H", "R", "H * log(q) / 3")
            .travel("S", "1")
            .travel("I", "1 - home")
            .indicator("load", "H / beds + prevalence(I) * beta + admission / N")
            .build();

    private static final List<String> COLUMNS = List.of("I", "admission", "load");
    private static final int DAYS = 12;

    /** A random network, and random weights on what it gives each day. */
    private static final class Case {
        final Network network;
        final int cells;
        final double[] travel;
        final double[] commuting;
        final double[][] contacts;
        final double[][][] weights = new double[DAYS + 1][COLUMNS.size()][];

        Case(int places, int groups, double[] delays) {
            Random random = new Random(places + groups);
            cells = places * Math.max(1, groups);
            double[] people = random.doubles(cells, 500, 2000).toArray();
            Network.Builder builder = groups == 0 ? Network.builder(people) : Network.grouped(groups, people);
            int commuters = places > 240 ? 0 : places;
            IntStream.range(0, 2 * places)
                    .forEach(link ->
                            builder.travel(link % places, random.nextInt(places), delays[link % delays.length]));
            IntStream.range(0, commuters).forEach(link -> builder.commuting(link, (link + 1) % places));
            network = builder.build();
            travel = random.doubles(2L * cells, 0, 0.1).toArray();
            commuting = random.doubles((long) commuters * Math.max(1, groups), 0, 0.3)
                    .toArray();
            contacts = Stream.generate(() -> random.doubles(groups).toArray())
                    .limit(groups)
                    .toArray(double[][]::new);
            for (int day = 0; day <= DAYS; day++) {
                int size = day % 2 == 0 ? cells : places;
                Arrays.setAll(
                        weights[day],
                        column ->
                                random.doubles(size, -1, column == 2 ? 200 : 1).toArray());
            }
        }

        /** {@code nudge} is added to a value in the last cell: a parameter from day 4 on, or the seed of day 2. */
        double sum(Simulation run, String name, double nudge) {
            run.setTravel(travel);
            run.setCommuting(commuting);
            if (contacts.length > 0) {
                run.setContacts(contacts);
            }
            IntStream.range(0, network.places()).forEach(place -> run.move(place, "S", "I", 10));
            double sum = 0;
            for (int day = 0; day <= DAYS; day++) {
                run.advanceTo(day);
                if (day == 2) {
                    run.move(
                            network.places() - 1,
                            network.groups() - 1,
                            "S",
                            "E",
                            5 + (name.equals("seed") ? nudge : 0));
                } else if (day == 4) {
                    for (String parameter : VARIED) {
                        double[] values = Paper.filled(cells, MODEL.parameters().get(parameter) * 1.1);
                        values[cells - 1] += parameter.equals(name) ? nudge : 0;
                        run.set(parameter, values);
                    }
                } else if (day == 7) {
                    run.setTravel(Arrays.stream(travel).map(rate -> rate / 3).toArray());
                    run.setCommuting(
                            Arrays.stream(commuting).map(share -> share / 2).toArray());
                }
                for (int c = 0; c < COLUMNS.size(); c++) {
                    double[] values = day % 2 == 0 ? run.readGroups(COLUMNS.get(c)) : run.read(COLUMNS.get(c));
                    sum += MathArrays.linearCombination(values, weights[day][c]);
                }
            }
            return sum;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "3, 0, 0",
        "3, 0, 1",
        "5, 0, 0.03",
        "9, 0, 0 0.4 1 1.7 2.2 0.9 3 0.1 1.3",
        "60, 0, 1 2",
        "250, 0, 1.5",
        "1, 3, 1",
        "4, 3, 0 0.7",
        "50, 2, 1"
    })
    void derivativesAgreeWithFiniteDifferences(int places, int groups, String delays) {
        Case given = new Case(
                places,
                groups,
                Stream.of(delays.split(" ")).mapToDouble(Double::parseDouble).toArray());
        Solver solver = Solver.adaptive(1e-9);
        Recording recording = solver.record(MODEL, given.network, MODEL.flows());
        given.sum(recording.simulation(), "", 0);
        Gradient gradient = recording.gradient(VARIED);
        Map<String, Double> found = new LinkedHashMap<>();
        for (int day = DAYS; day >= 2; day--) {
            gradient.backTo(day);
            for (int c = 0; c < COLUMNS.size(); c++) {
                gradient.weigh(COLUMNS.get(c), given.weights[day][c]);
            }
            if (day == 4) {
                VARIED.forEach(name -> found.put(name, gradient.takeParameter(name)[given.cells - 1]));
            }
        }
        found.put("seed", gradient.ofPeople("E")[given.cells - 1] - gradient.ofPeople("S")[given.cells - 1]);
        found.forEach((name, derivative) -> {
            double nudge = 1e-4 * MODEL.parameters().getOrDefault(name, 5.0);
            DoubleUnaryOperator sum = by -> given.sum(solver.start(MODEL, given.network), name, by);
            assertThat(derivative)
                    .as(name)
                    .isCloseTo(
                            (sum.applyAsDouble(nudge) - sum.applyAsDouble(-nudge)) / (2 * nudge),
                            withinPercentage(0.01));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 1, 4.5})
    void aResumedRunGivesTheSameBitsAndLeavesItsPastAlone(double delay) {
        Simulation whole = Paper.regions(Solver.adaptive(), delay);
        Simulation saved = Paper.regions(Solver.adaptive(), delay);
        Paper.advance(whole, 140);
        Paper.advance(saved, 140);
        Simulation other = Solver.adaptive().resume(saved);
        other.set("beta", Paper.filled(18, 2));
        other.advanceTo(170);
        Simulation resumed = Solver.adaptive().resume(saved);
        for (int day = 141; day < 170; day++) {
            whole.advanceTo(day);
            resumed.advanceTo(day);
            assertThat(resumed.read("admission")).isEqualTo(whole.read("admission"));
        }
        assertThat(resumed.travelling()).isEqualTo(whole.travelling());
        assertThat(other.total("S")).isLessThan(whole.total("S") - 1);
        assertThatThrownBy(() -> Solver.adaptive(1e-9).resume(saved)).hasMessageContaining("tolerance");
    }
}
