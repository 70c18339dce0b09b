package org.cordon.scenarios.internal.plan;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.scenarios.Ensemble;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Fit;
import org.cordon.scenarios.Optimum;
import org.cordon.scenarios.Prediction;
import org.cordon.scenarios.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeeksTest {
    /** The observations show k itself: 3 in the first week of January, then 4, 5 and so on. */
    private static final String SCENARIO = """
            territory: {population: 1000}
            model: {compartments: [S, I], parameters: {k: 1, c: 1}, indicators: {level: k, other: c}}
            start: 2020-01-01
            end: 2020-01-22
            observations: [{file: o.csv, column: n, matches: level, noise: least-squares, until: 2020-01-29}]
            estimate: {k: {min: 1, max: 20, varies: weekly, drift: 100}}
            """;

    @TempDir
    Path folder;

    private Scenario load(String yaml) throws IOException {
        Files.writeString(
                folder.resolve("o.csv"),
                "date,n\n"
                        + IntStream.range(0, 28)
                                .filter(day -> day % 7 > 3)
                                .mapToObj(day -> LocalDate.of(2020, 1, 1).plusDays(day) + "," + (3 + day / 7))
                                .collect(joining("\n")));
        return Scenario.load(Files.writeString(folder.resolve("s.yaml"), yaml).toString());
    }

    /** As it is once written and read again. */
    private Scenario fitted(Scenario scenario) throws IOException {
        return load(scenario.fit(new Fit.Options().starts(1), new Execution().threads(1))
                .fitted()
                .scenario()
                .toYaml(folder));
    }

    private static void assertLevels(Scenario scenario, double... byWeek) {
        double[] level = scenario.run().total("level");
        assertThat(IntStream.range(0, byWeek.length)
                        .mapToDouble(week -> level[7 * week])
                        .toArray())
                .containsExactly(byWeek, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"holiday", "week 2020-01-08", "week off", "old (removed)"})
    void aMeasureOfAnyNameStaysTheUsersOwn(String name) throws IOException {
        Scenario fitted = fitted(
                load(SCENARIO + "measures: [{name: " + name + ", from: 2020-01-09, until: 2020-01-11, set: {c: 7}}]"));
        assertLevels(fitted, 3, 4, 5);
        assertThat(fitted.run().total("other")[9]).isEqualTo(7);
        assertThat(fitted.with(name + ".c", 8).run().total("other")[9]).isEqualTo(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"days off", "week off", "week 2021-01-03"})
    void aPredictionWarnsOfAMeasureOfAnyName(String name) throws IOException {
        Files.writeString(
                folder.resolve("cases.csv"),
                "date,n\n"
                        + IntStream.range(0, 28)
                                .mapToObj(day -> LocalDate.of(2021, 1, 3).plusDays(day) + ",100")
                                .collect(joining("\n")));
        Scenario scenario = load("""
                territory: {population: 5000000}
                model: seir
                start: 2021-01-03
                end: 2021-02-14
                seeds: [{compartment: I, people: 200}]
                measures: [{name: %s, from: 2021-02-01, set: {beta: 0.1}}]
                observations: [{file: cases.csv, column: n, matches: onset, counts: daily}]
                """.formatted(name));
        assertThat(scenario.predict(new Prediction.Options().weeks(1), new Execution().threads(1))
                        .output()
                        .warnings())
                .anyMatch(warning -> warning.startsWith("'" + name + "' sets beta"));
    }

    @Test
    void aSecondFitAddsTheWeeksThatAreNew() throws IOException {
        assertLevels(fitted(fitted(load(SCENARIO)).with("end", "2020-01-29")), 3, 4, 5, 6);
    }

    @Test
    void weeksThatBeganOnAnotherDayGiveWay() throws IOException {
        Scenario shifted = fitted(load(SCENARIO)).with(List.of("week 2020-01-08.k=19", "start=2020-01-03"));
        Scenario again = fitted(shifted);
        assertLevels(again, 3, 4, 5);
        assertThat(again.toYaml(folder)).contains("week 2020-01-10").doesNotContain("week 2020-01-08");
    }

    @Test
    void whatFollowsAMeasureStillDoesOnceWeeksComeBeforeIt() throws IOException {
        Scenario fitted = fitted(load(SCENARIO + """
                measures:
                  - {name: spike, from: 2020-01-02, until: 2020-01-03, set: {k: 9, c: 5}}
                  - {from: spike.until + 7, until: spike.until + 8, set: {c: under spike}}
                """));
        assertLevels(fitted, 3, 4, 5);
        assertThat(fitted.run().total("level")[1]).isEqualTo(9);
        assertThat(Arrays.copyOfRange(fitted.run().total("other"), 8, 11)).containsExactly(1, 5, 1);
    }

    @Test
    void aDateMayFollowAMeasureThatIsSplitIntoWeeks() throws IOException {
        Optimum optimum = load("""
                territory: {population: 1000}
                model: {compartments: [S, I], parameters: {k: 0.1}, flows: {out: I -> S at k * I}}
                start: 2020-01-01
                end: curb.until + 1
                seeds: [{compartment: I, people: 100}]
                measures: [{name: curb, until: 2020-01-11, multiply: {k: 1}}]
                optimise: {vary: {curb.k: {min: 1, max: 2, varies: weekly}}, minimise: final.I}
                """).optimise(new Optimum.Options().starts(1), new Execution().threads(1));
        assertThat(load(optimum.scenario().toYaml(folder)).run().total("I")[11])
                .isCloseTo(100 * Math.exp(-2.1), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "curb.from=2020-01-02 | true",
                "curb.until=2020-01-04T12:00 | true",
                "first.until=2020-01-02 | true",
                "curb.remove=true | true",
                "curb.c=3 | false",
                "end=2020-03-01; late.from=2020-02-10 | false",
                "measures.more+={from: 2020-01-10, multiply: {k: 2}} | false",
                "curb.until=2020-01-09; measures.moved+={from: 2020-01-04, until: 2020-01-09, set: {k: under week 2020-01-01}} | false",
                "curb.until=2020-01-09; measures.moved+={from: 2020-01-04, until: 2020-01-08, set: {k: under week 2020-01-01}} | true"
            })
    void aMeasureThatLeavesItsFittedWeeksBehindGetsAWarning(String settings, boolean stale) throws IOException {
        Scenario changed = withMeasures().with(List.of(settings.split("; ", -1)));
        assertThat(changed.messages()).extracting(Message::key).isEqualTo(stale ? List.of("weekly.stale") : List.of());
    }

    @Test
    void soDoesAnEditOfTheFileOrAStudyUntilItIsFittedAgain() throws IOException {
        Scenario fitted = withMeasures();
        assertThat(fitted.sweep(List.of("first.until=2020-01-02,2020-01-03"), new Execution().threads(1))
                        .output()
                        .warnings())
                .anyMatch(warning -> warning.contains("fitted with other dates"));
        assertThat(fitted.with("uncertain", "{first.until: {uniform: [2020-01-02, 2020-01-03]}}")
                        .ensemble(new Ensemble.Options().runs(2), new Execution().threads(1))
                        .output()
                        .warnings())
                .anyMatch(warning -> warning.contains("fitted with its present dates"));
        Scenario edited = load(fitted.toYaml(folder).replaceFirst("until: 2020-01-04", "until: 2020-01-05"));
        assertThat(edited.messages()).extracting(Message::key).containsExactly("weekly.stale");
        assertThat(fitted(edited).messages()).isEmpty();
    }

    private Scenario withMeasures() throws IOException {
        return fitted(load(SCENARIO + """
                measures:
                  - {name: first, until: 2020-01-03, multiply: {c: 2}}
                  - {name: curb, from: first.until, until: 2020-01-04, multiply: {c: 2}}
                  - {name: late, from: 2020-02-01, multiply: {c: 2}}
                """));
    }
}
