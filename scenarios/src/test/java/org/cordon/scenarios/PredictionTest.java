package org.cordon.scenarios;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.Fixtures;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredictionTest {
    private static final LocalDate START = LocalDate.of(2021, 1, 3);
    private static final LocalDate UNTIL = START.plusDays(140);
    private static final double[] WEEKDAYS = {0.3, 1.5, 1.3, 1.1, 1.1, 1, 0.7};
    private static final String SCENARIO = """
            territory: {places: places.csv}
            model: seihr-icu
            start: 2021-01-03
            end: 2021-02-01
            zones: {by: weeklyAdmissions, red: 10}
            observations: [{name: in, file: o.csv, column: n, matches: [admission, icuAdmission], counts: daily}]
            """;

    @TempDir
    Path folder;

    /** Takes the count by place and day. */
    private Scenario observed(int days, DoubleBinaryOperator count) throws IOException {
        Files.writeString(folder.resolve("places.csv"), "code,population\na,1e7\nb,2e7");
        Files.writeString(
                folder.resolve("o.csv"),
                IntStream.range(0, 2 * days)
                        .mapToObj(n -> START.plusDays(n / 2) + "," + "ab".charAt(n % 2) + ","
                                + Math.round(count.applyAsDouble(n % 2, Math.floor(n / 2.0))))
                        .collect(joining("\n", "date,place,n\n", "")));
        return Scenario.load(
                Files.writeString(folder.resolve("s.yaml"), SCENARIO).toString());
    }

    /** 2,100 a week in a, which is 21 for 100,000, and 700 in b. */
    private static double steady(double place, double day) {
        return (300 - 200 * place) * WEEKDAYS[(int) day % 7];
    }

    private static Prediction predict(Scenario scenario, LocalDate until) {
        return scenario.predict(new Prediction.Options().until(until), new Execution());
    }

    private static Prediction.Week week(Prediction prediction, String place, int horizon) {
        return prediction.weeks().stream()
                .filter(week -> week.place().equals(place) && week.horizon() == horizon)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void weekdaysAHolidayAndItsBacklogLeaveASteadySeriesSteady() throws IOException {
        Scenario scenario =
                observed(143, (place, day) -> steady(place, day) * (day == 137 ? 0.1 : day == 138 ? 1.9 : 1));
        for (LocalDate until : List.of(UNTIL, UNTIL.plusDays(3))) {
            Prediction prediction = predict(scenario, until);
            assertThat(prediction.reference()).isEqualTo(UNTIL.plusDays(6));
            for (int horizon = 0; horizon < 4; horizon++) {
                assertThat(week(prediction, "all", horizon).median())
                        .isCloseTo(2800, withinPercentage(4 + 2 * horizon));
                assertThat(week(prediction, "a", horizon).quantiles()).isSorted();
            }
            assertThat(prediction.chanceOfRed().values())
                    .satisfiesExactly(
                            a -> assertThat(a).isGreaterThan(0.9),
                            b -> assertThat(b).isLessThan(0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0007000", "0300400", "0311110"})
    void countsThatAreReportedOnlyOnSomeDaysKeepTheirWeeklyTotal(String shares) throws IOException {
        Prediction prediction =
                predict(observed(140, (place, day) -> 100 * (shares.charAt((int) day % 7) - '0')), UNTIL);
        assertThat(week(prediction, "a", 1).median()).isCloseTo(700, withinPercentage(10));
    }

    /** It doubles every 4 days for 5 weeks, and then falls by 5% a day. The truth of the next week follows from that. */
    @ParameterizedTest
    @ValueSource(strings = {"weekly", "zeros between", "level"})
    void aTurnIsFollowedFromOneValueAWeek(String kind) throws IOException {
        DoubleUnaryOperator daily =
                day -> 10 * Math.pow(2, Math.min(day, 35) / 4) * Math.pow(0.95, Math.max(0, day - 35));
        DoubleUnaryOperator reported = last -> kind.equals("level")
                ? daily.applyAsDouble(last)
                : IntStream.range(0, 7)
                        .mapToDouble(back -> daily.applyAsDouble(last - back))
                        .sum();
        Scenario scenario = observed(63, (place, day) -> day % 7 == 6 ? reported.applyAsDouble(day) : 0);
        if (!kind.equals("zeros between")) {
            Path table = folder.resolve("o.csv");
            Files.write(
                    table,
                    Files.readAllLines(table).stream()
                            .filter(row -> !row.endsWith(",0"))
                            .toList());
            scenario = scenario.with(
                    kind.equals("level")
                            ? List.of("observations.1.counts=", "observations.1.matches=H")
                            : List.of("observations.1.counts=weekly"));
        }
        assertThat(week(predict(scenario, START.plusDays(63)), "a", 0).median())
                .isCloseTo(reported.applyAsDouble(69), withinPercentage(25));
    }

    @Test
    void aWeeklyReportThatIsMissedAndMadeUpLeavesASteadySeriesSteady() throws IOException {
        Scenario scenario = observed(140, (place, day) -> day % 7 < 6 || day == 132 ? 0 : day == 139 ? 1400 : 700);
        assertThat(week(predict(scenario, UNTIL), "a", 0).median()).isCloseTo(700, withinPercentage(20));
    }

    /** The day's 130 patients in 200 beds are over the threshold, and the 100 of every other day are not. */
    @Test
    void theMapOfADayThatWasObservedIsThatDaysAndSaysSo() throws IOException {
        Prediction prediction = predict(
                observed(140, (place, day) -> place == 0 && day == 20 ? 130 : 100)
                        .with(List.of(
                                "observations.1.counts=",
                                "observations.1.matches=C",
                                "icuBeds=200",
                                "zones={by: tension, red: 0.6, date: 2021-01-23}")),
                UNTIL);
        assertThat(prediction.chanceOfRed().values()).containsExactly(1.0, 0.0);
        assertThat(prediction.output().warnings()).anyMatch(text -> text.contains("23 January 2021 is no prediction"));
    }

    @Test
    void aTotalFollowsItsPartsWhenAMeasureEndsOneOfThem() throws IOException {
        Scenario stopped = observed(140, PredictionTest::steady)
                .with(List.of(
                        "model=sir",
                        "zones=",
                        "observations.1.matches=infection",
                        "measures=[{from: " + UNTIL + ", places: [a], set: {beta: 0}}]"));
        Prediction prediction = predict(stopped, UNTIL);
        assertThat(week(prediction, "a", 1).median()).isLessThan(1);
        assertThat(week(prediction, "all", 1).median())
                .isGreaterThanOrEqualTo(week(prediction, "b", 1).median() - 1e-9)
                .isLessThan(900);
        assertThat(prediction.output().warnings()).anyMatch(text -> text.contains("Write it with 'multiply'"));
    }

    @Test
    void aPlannedMeasureActsThroughTheModel() throws IOException {
        Scenario stopped = observed(140, PredictionTest::steady)
                .with("measures", "[{from: " + UNTIL + ", places: [a], multiply: {beta: 0}}]");
        Prediction prediction = predict(stopped, UNTIL);
        assertThat(week(prediction, "a", 3).median()).isLessThan(2100 / 10.0);
        assertThat(week(prediction, "b", 3).median()).isCloseTo(700, withinPercentage(10));
    }

    @Test
    void rowsFromTheCutOffOnChangeNoByte() throws IOException {
        List<List<String>> files = new ArrayList<>();
        for (int variant = 0; variant < 3; variant++) {
            double later = variant == 1 ? -50 : 1;
            Output output = observed(
                            variant == 2 ? 140 : 200,
                            (place, day) -> steady(place, day) * (day >= 140 ? later : 1 + Math.sin(day / 9) / 2))
                    .with("estimate", "{severe: {min: 0.01, max: 0.1}}")
                    .with("seeds", "[{place: all, compartment: I, people: 9000}]")
                    .predict(
                            new Prediction.Options().until(UNTIL),
                            new Execution().threads(1 + variant).writeTo(folder.resolve("out")))
                    .output();
            files.add(new ArrayList<>(output.warnings()));
            for (Path file : output.files()) {
                files.get(variant).add(Files.readString(file));
            }
        }
        assertThat(files.get(0)).hasSizeGreaterThan(2).isEqualTo(files.get(1)).isEqualTo(files.get(2));
    }

    @Test
    void tooLittleIsRefusedAndZerosKeepABand() throws IOException {
        Scenario zeros = observed(140, (place, day) -> 0);
        assertThatThrownBy(() -> predict(zeros, START)).hasMessageContaining("no observation before");
        assertThatThrownBy(() -> predict(zeros, START.plusDays(5))).hasMessageContaining("span 5 day(s)");
        assertThatThrownBy(() -> predict(zeros, UNTIL.plusDays(100))).hasMessageContaining("too long before");
        Prediction prediction = predict(zeros, UNTIL);
        assertThat(prediction.output().warnings()).anyMatch(text -> text.contains("Every value"));
        assertThat(week(prediction, "a", 3).median()).isLessThan(0.5);
        assertThat(week(prediction, "a", 3).quantiles()[22]).isGreaterThan(2);
    }

    @Test
    void aBacktestScoresWhatPredictGivesAndTheBaselineRepeatsTheLastWeek() throws IOException {
        Scenario rising = observed(200, (place, day) -> 100 + day);
        rising.predict(new Prediction.Options().until(UNTIL), new Execution().writeTo(folder.resolve("out")));
        List<Backtest.Row> rows = rising.backtest(
                        new Backtest.Options(UNTIL.toString())
                                .against(List.of(folder.resolve("out/hub.csv").toString())),
                        new Execution())
                .rows();
        assertThat(rows)
                .filteredOn(row -> row.model().equals("hub"))
                .hasSize(12)
                .allMatch(row -> row.relativeWis() == 1);
        assertThat(rows)
                .filteredOn(
                        row -> row.model().equals("baseline") && row.location().equals("a"))
                .extracting(Backtest.Row::error)
                .containsExactly(49.0, 98.0, 147.0, 196.0);
    }

    @Test
    @Tag("long")
    void theHubsEnsembleGetsItsKnownScoresAndIsBeaten() {
        Path data = Fixtures.data();
        List<Backtest.Row> hub = Scenario.load("france-hospitals", data)
                .backtest(
                        new Backtest.Options("cutoffs.csv").against(List.of("EuroCOVIDhub-ensemble-FR.csv")),
                        new Execution())
                .rows()
                .stream()
                .filter(row -> row.model().startsWith("Euro"))
                .toList();
        assertThat(hub.stream().mapToDouble(Backtest.Row::wis).toArray())
                .containsExactly(new double[] {582.9, 1018.4, 1545.5, 2094.3}, within(0.06));
        assertThat(hub.stream().mapToDouble(Backtest.Row::relativeWis).average().orElseThrow())
                .isLessThan(1);
    }

    /** The Brier score is worked out from the chances and the five regions that were red. */
    @Test
    @Tag("long")
    void theMapPredictedFrom15AprilIsScoredAgainstTheOfficialOne() {
        Prediction prediction = Scenario.load("france-2020", Fixtures.data())
                .predict(new Prediction.Options().until(LocalDate.of(2020, 4, 16)), new Execution());
        Set<String> red = Set.of("11", "32", "44", "27", "06");
        double brier = prediction.chanceOfRed().entrySet().stream()
                .mapToDouble(place ->
                        Math.pow(place.getValue() - (red.contains(place.getKey().code()) ? 1 : 0), 2))
                .average()
                .orElseThrow();
        assertThat(prediction.mapScores().get(0).brier()).isCloseTo(brier, within(1e-12));
        assertThat(prediction.mapScores().get(0).pairs()).isGreaterThanOrEqualTo(0.95);
    }
}
