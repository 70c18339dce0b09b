package org.cordon.scenarios;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PosteriorTest {
    private static final String DECAY = """
            territory: {population: 1000000}
            model: {compartments: [S, I, D], parameters: {k: 1}, flows: {death: I -> D at k * I}, roles: {deaths: [D]}}
            start: 2020-01-01
            end: 2020-01-21
            seeds: [{name: first, compartment: I, people: 1000, date: 2020-01-02}]
            observations: [{file: o.csv, column: n, matches: I}]
            estimate:
              k: {min: 0.01, max: 1}
              first.date: {min: 2020-01-01, max: 2020-01-05}
            """;

    @TempDir
    Path folder;

    private Scenario scenario(String yaml, String table) throws IOException {
        Files.writeString(folder.resolve("o.csv"), table);
        return Scenario.load(Files.writeString(folder.resolve("s.yaml"), yaml).toString());
    }

    private double[] draws(int column) throws IOException {
        return Files.readAllLines(folder.resolve("fit/draws.csv")).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[column]))
                .toArray();
    }

    private Scenario fitted(Scenario scenario, int draws) {
        scenario.fit(new Fit.Options().draws(draws), new Execution().writeTo(folder.resolve("fit")));
        return Scenario.load(folder.resolve("fit/fitted.yaml").toString());
    }

    private Scenario decay() throws IOException {
        return fitted(scenario(DECAY, "date,n\n2020-01-07,670\n2020-01-11,449\n2020-01-15,301\n2020-01-19,202"), 400);
    }

    /** The quantiles were computed on a grid. */
    @Test
    void aSkewedPosteriorIsMet() throws IOException {
        fitted(
                scenario(
                        """
                territory: {population: 5000}
                model: sir
                parameters: {gamma: 0.2}
                start: 2020-01-01
                end: 2020-01-09
                seeds: [{name: first, compartment: I, people: 1}]
                observations: [{file: o.csv, column: n, matches: infection, counts: daily}]
                estimate: {beta: {min: 0.1, max: 2}, first.people: {min: 0.1, max: 300}}
                """,
                        IntStream.range(0, 8)
                                .mapToObj(day -> "2020-01-0" + (day + 1) + "," + "10213264".charAt(day))
                                .collect(joining("\n", "date,n\n", ""))),
                4000);
        double[][] exact = {{0.284, 0.468, 0.665}, {0.308, 1.411, 6.06}};
        for (int value = 0; value < 2; value++) {
            for (int level = 0; level < 3; level++) {
                assertThat(StatUtils.percentile(draws(value), 5 + 45 * level))
                        .isCloseTo(exact[value][level], withinPercentage(value == 0 ? 5 : 20));
            }
        }
    }

    @Test
    void aValueThatTheDataIgnoreKeepsItsFlatPriorAndFewDrawsGetAWarning() throws IOException {
        Scenario idle = scenario(
                DECAY.replace("k: 1}", "k: 1, idle: 1}") + "  idle: {min: 0, max: 1}",
                "date,n\n2020-01-07,670\n2020-01-19,202");
        fitted(idle, 2000);
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new UniformRealDistribution(), draws(2)))
                .isLessThan(0.05);
        assertThat(idle.fit(new Fit.Options().draws(8), new Execution())
                        .output()
                        .warnings())
                .anyMatch(text -> text.startsWith("Do not trust the draws"));
    }

    @Test
    void anEnsembleTakesEachDrawInTurnAndAVariantKeepsItsChange() throws IOException {
        Scenario fitted = decay();
        List<String[]> rows = Files.readAllLines(folder.resolve("fit/draws.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .toList();
        List<Map<String, Double>> doubled = fitted.with(List.of("k*=2")).ensemble(5, 1, false);
        for (int run = 0; run < 5; run++) {
            double days = (double)
                            Duration.between(LocalDateTime.parse(rows.get(run)[1]), LocalDateTime.of(2020, 1, 21, 0, 0))
                                    .toMillis()
                    / 86_400_000;
            assertThat(doubled.get(run).get("final.I"))
                    .isCloseTo(
                            1000 * Math.exp(-2 * Double.parseDouble(rows.get(run)[0]) * days), withinPercentage(0.01));
        }
        assertThat(fitted.with("first.date", "2020-01-09").check().warnings())
                .anyMatch(text -> text.contains("first.date changed since the fit"));
        assertThatThrownBy(() -> fitted.ensemble(new Ensemble.Options().vary(List.of("k=0.1:0.2")), new Execution()))
                .hasMessageContaining("also drawn from the fit");
    }

    @Test
    void whatScenariosShareCancelsInTheirDifference() throws IOException {
        Scenario fitted = decay();
        Scenario more = fitted.with(
                "seeds",
                "[{name: first, compartment: I, people: 1000, date: 2020-01-02}, {compartment: D, people: 7, date: 2020-01-10}]");
        Comparison.Difference deaths = Comparison.of(
                        List.of(fitted.with("first.date", "2020-01-02"), more), new Execution())
                .differences()
                .get(0);
        assertThat(List.of(deaths.low(), deaths.high()))
                .allSatisfy(end -> assertThat(end).isCloseTo(7, within(1e-3)));
        Comparison unpaired = Comparison.of(List.of(fitted, fitted.with(List.of("draws="))), new Execution());
        assertThat(unpaired.differences().get(0).high()
                        - unpaired.differences().get(0).low())
                .isGreaterThan(10);
        assertThat(unpaired.output().warnings()).anyMatch(text -> text.contains("same posterior draws"));
    }

    /** Growth is exactly exponential within each week, at a rate that swings with the seasons and is higher in one place. */
    @ParameterizedTest
    @CsvSource({"80, all", "12, place"})
    void aWeeklyValueIsFollowedAndWrittenBackUnderTheScenariosOwnMeasures(int weeks, String by) throws IOException {
        DoubleBinaryOperator rate = (place, day) ->
                0.2 + 0.05 * Math.cos(Math.floor(day / 7) / 3) + (by.equals("place") ? 0.02 * place : 0);
        StringBuilder table = new StringBuilder("date,place,n\n");
        for (int place = 0; place < 2; place++) {
            double ill = 1e5;
            for (int day = 0; day < 7 * weeks; day++) {
                ill *= Math.exp(rate.applyAsDouble(place, day) * (day >= 30 && day < 33 ? 0.5 : 1) - 0.2);
                table.append(LocalDate.of(2020, 1, 2).plusDays(day) + ",p" + place + "," + ill + "\n");
            }
        }
        Files.writeString(folder.resolve("places.csv"), "code,population\np0,1e9\np1,1e9");
        Fit fit = scenario("""
                territory: {places: places.csv}
                model: {compartments: [S, I], parameters: {k: 1}, flows: {up: S -> I at k * I, down: I -> S at 0.2 * I}, indicators: {level: k}}
                start: 2020-01-01
                end: start + %d
                seeds: [{place: all, compartment: I, people: 2e5}]
                measures: [{from: start + 30, until: start + 33, multiply: {k: 0.5}}, {from: end, set: {k: 9}}]
                observations: [{file: o.csv, column: n, matches: I}]
                estimate: {k: {min: 0.05, max: 1, varies: weekly%s}}
                """.formatted(7 * weeks, by.equals("all") ? "" : ", by: place"), table.toString())
                .fit(new Fit.Options().starts(1), new Execution());
        double[] found = Scenario.parse(fit.fitted().scenario().toYaml(Path.of("")))
                .run()
                .series("level", "p1");
        for (int day = 0; day < 7 * weeks; day += 7) {
            assertThat(found[day]).as("day " + day).isCloseTo(rate.applyAsDouble(1, day), within(5e-4));
        }
        assertThat(found[7 * weeks]).isEqualTo(9);
        assertThat(fit.fitted().scenario().with("k", 0.3).warnings())
                .anyMatch(text -> text.contains("a fitted value for each week"));
    }

    /** A Poisson count of 400 puts the seed at 400 exp(0.5), with a relative deviation of 1 / 20. */
    @Test
    void approximateDrawsMeetANearlyGaussianPosterior() throws IOException {
        scenario(
                        DECAY.replaceAll("(?s)estimate:.*", "estimate: {first.people: {min: 10, max: 100000}}")
                                .replace("k: 1}", "k: 0.1}"),
                        "date,n\n2020-01-07,400")
                .fit(
                        new Fit.Options()
                                .draws(1000)
                                .approximate(true)
                                .refine(true)
                                .starts(1),
                        new Execution().writeTo(folder.resolve("fit")));
        double[] logarithms = Arrays.stream(draws(0)).map(Math::log).toArray();
        assertThat(StatUtils.mean(logarithms)).isCloseTo(Math.log(400) + 0.5, within(0.01));
        assertThat(Math.sqrt(StatUtils.variance(logarithms))).isCloseTo(0.05, withinPercentage(10));
    }
}
