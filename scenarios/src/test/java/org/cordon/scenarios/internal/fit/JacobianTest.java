package org.cordon.scenarios.internal.fit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Random;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.Fixtures;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.question.Estimation;
import org.cordon.scenarios.internal.read.EstimationReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JacobianTest {
    private static final String SCENARIO = """
            territory: {places: places.csv}
            model: seihr-icu-vaccination
            start: 2020-01-01
            end: 2020-02-10
            mobility:
              - {name: trips, between: all, rate: 0.02, delay: 1.5}
              - {kind: commuting, between: all, rate: 0.1}
            seeds:
              - {name: first, place: all, compartment: I, people: 3}
              - {name: late, place: west, compartment: E, people: {total: 9}, date: 2020-01-05T06:00}
            measures:
              - {name: lockdown, from: 2020-01-10T12:00, until: 2020-01-25, ramp: 4, multiply: {beta: 0.3, mobility: 0.5}}
              - {name: jabs, from: 2020-01-08, places: [a, c], set: {doses: 5, beta: 0.7}}
            observations:
              - {file: o.csv, column: n, matches: [H, C], noise: negative-binomial}
              - {name: weekly, file: o.csv, column: n, matches: admission, counts: weekly, lag: 2, reported: 0.8}
              - {name: full, file: all.csv, column: n, matches: tension, noise: least-squares}
            estimate:
              beta: {min: 0.2, max: 2, by: parent, prior: 0.5}
              lockdown.beta: {min: 0, max: 1, by: place}
              jabs.doses: {min: 1, max: 20, by: place}
              jabs.beta: {min: 0.1, max: 1}
              first.people: {min: 0.1, max: 30, by: place}
              late.people: {min: 1, max: 30}
              lockdown.ramp: {min: 1, max: 9}
              trips.rate: {min: 0.001, max: 0.1}
              icuBeds: {min: 1, max: 9, by: place}
            """;

    private static final String BORROWING = """
              - {name: first week, fittedWeek: true, from: start, until: start + 7, set: {gamma: 0.3}}
              - {from: 2020-01-17, until: 2020-01-28, set: {gamma: under first week}}
            observations:""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solver: {tolerance: 1e-9}",
                "solver: {method: euler, step: 0.5}",
                "solver: {method: midpoint, step: 0.25}",
                "  gamma: {min: 0.1, max: 0.6, by: parent, varies: weekly}\n  wait: {min: 1, max: 5, varies: weekly, drift: 0.4}\nsolver: {tolerance: 1e-9}",
                "  gamma: {min: 0.1, max: 0.6, varies: weekly}\nsolver: {tolerance: 1e-9}\n#borrowing",
                "  severe*: {min: 0.5, max: 3, by: place}\nsolver: {tolerance: 1e-9}",
                "  severe: {min: 0.01, max: 0.3, by: group}\nsolver: {tolerance: 1e-9}\ngroups: {names: [young, old], shares: [60, 40], contacts: [[3, 1], [2, 1]]}"
            })
    void theGradientOfAFitAgreesWithFiniteDifferences(String more) {
        String rows = IntStream.range(0, 12)
                .mapToObj(
                        n -> LocalDate.of(2020, 1, 11).plusWeeks(n / 3) + "," + "abc".charAt(n % 3) + "," + n * 7 % 11)
                .collect(joining("\n"));
        Estimation asked = EstimationReader.read(Fixtures.document(
                more.endsWith("#borrowing") ? SCENARIO.replace("observations:", BORROWING) + more : SCENARIO + more,
                "o.csv",
                "date,place,n\n" + rows,
                "all.csv",
                "date,n\n2020-01-20,0.4\n2020-02-01,0.1"));
        ObservationModel evidence = new ObservationModel(asked.sources());
        Misfit misfit = new Misfit(new Unknowns(asked.plan(), asked.unknowns()), evidence, evidence.lastDay());
        double[] point =
                new Random(1).doubles(misfit.unknowns().size(), 0.2, 0.8).toArray();
        double[] scales = {4, 1, 0.3};
        double[] gradient = misfit.objective(scales).at(point).gradient().get();
        for (int i = 0; i < point.length; i++) {
            double[] costs = new double[2];
            for (int side = 0; side < 2; side++) {
                double[] beside = point.clone();
                beside[i] += side == 0 ? -1e-4 : 1e-4;
                costs[side] = LevenbergMarquardt.squares(misfit.residuals(beside, misfit.expect(beside), scales));
            }
            double expected = (costs[1] - costs[0]) / 2e-4;
            assertThat(gradient[i]).as("coordinate " + i).isCloseTo(expected, within(1e-3 + 1e-4 * Math.abs(expected)));
        }
    }
}
