package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.scenarios.internal.Fixtures.STILL;
import static org.cordon.scenarios.internal.Fixtures.onDay;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.compare.Outcome;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Draws;
import org.cordon.scenarios.internal.question.Uncertainty;
import org.cordon.scenarios.internal.run.Conditions;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.show.Timeline;
import org.cordon.scenarios.internal.study.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuresTest {
    private static double[] level(String measures, String... files) {
        return Trajectory.of(plan(STILL + "measures: " + measures, files)).series("level", 0);
    }

    @Test
    void theLaterSetWinsThenEveryFactorAppliesAndCheckSaysSo() {
        String measures =
                "[{multiply: {k: 0.5}, from: 2020-01-04, until: 2020-01-05}, {set: {k: 0.4}, from: 2020-01-02}, {set: {k: 0.6}, from: 2020-01-03, until: 2020-01-06}]";
        assertThat(level(measures)).startsWith(1, 0.4, 0.6, 0.3, 0.6, 0.4);
        assertThat(new Timeline(plan(STILL + "measures: " + measures)).periods())
                .extracting(period -> period.values().toString())
                .containsExactly("k = 1", "k = 0.4", "k = 0.6", "k = 0.3", "k = 0.6", "k = 0.4");
    }

    @Test
    void aRampRisesByItsDailyMean() {
        assertThat(level("[{from: 2020-01-02, ramp: 2, set: {k: 5}}]")).startsWith(1, 2, 4, 5, 5);
    }

    /** Links are a→b, a→c, b→a, b→c, c→a, c→b. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "places: west|5 5 5 5 5 5",
                "places: a|5 5 5 10 5 10",
                "places: west, links: crossing|10 5 10 5 5 5",
                "places: [b, c], links: inside|10 10 10 5 10 5",
                "beyond: 150|10 5 10 10 5 10",
                "kind: commuting|10 10 10 10 10 10"
            })
    void mobilityScalesEachChosenLinkOnce(String choice, String thousandths) {
        Conditions conditions = new Conditions(plan(STILL + "mobility: [{between: all, rate: 0.01}]\nmeasures: [{"
                + choice + ", multiply: {mobility: 0.5}}]"));
        conditions.update(0, null);
        assertThat(conditions.travel())
                .containsExactly(Stream.of(thousandths.split(" "))
                        .mapToDouble(n -> Integer.parseInt(n) / 1000.0)
                        .toArray());
    }

    @Test
    void aMeasureByZoneKeepsThePlacesOfItsDate() {
        Trajectory run = Trajectory.of(plan(
                STILL.replace("clock: t", "clock: t * beds") + """
                zones: {by: clock, orange: 8, red: 30, reference: map.csv}
                measures:
                  - {from: 2020-01-10, zone: {is: [orange, red], date: 2020-01-06}, multiply: {k: 2}}
                  - {from: 2020-01-20, zone: {is: red, map: reference}, multiply: {k: 5}}
                """,
                "map.csv",
                "place,zone\na,rouge\nb,vert\nc,orange\n"));
        assertThat(onDay(run, "level", 8)).containsExactly(1, 1, 1);
        assertThat(onDay(run, "level", 9)).containsExactly(1, 2, 2);
        assertThat(onDay(run, "level", 30)).containsExactly(5, 2, 2);
    }

    /** The indicator is 5 − |t − 10|: it reaches 3 on day 8 and is below 1 from day 15. */
    @ParameterizedTest
    @CsvSource({"0, 15", "2, 15", "12, 20"})
    void aTriggerStaysOnWithNoGapUntilBothItsLengthAndItsThresholdAllow(int minDays, int off) {
        Plan plan = plan(STILL.replace("clock: t", "clock: 5 - abs(t - 10)")
                + "measures: [{set: {k: 0}, trigger: {by: clock, above: 3, below: 1, minDays: " + minDays + "}}]");
        assertThat(Trajectory.of(plan).series("level", 0))
                .containsExactly(IntStream.rangeClosed(0, 30)
                        .mapToDouble(day -> day >= 8 && day < off ? 0 : 1)
                        .toArray());
    }

    @Test
    void aDailyTableActsOnItsDaysAndAGapIsNeverZero() {
        assertThat(level(
                        "[{daily: {file: d.csv, multiply: {k: f}}}]",
                        "d.csv",
                        "date,place,f\n2020-01-02,west,0.5\n2020-01-03,west,\n2020-01-05,west,0.25\n"))
                .startsWith(1, 0.5, 0.5, 0.5, 0.25, 1);
    }

    @Test
    void vaccinationGivesItsDosesInItsPlacesAndWanes() {
        String scenario = """
                territory: {places: places.csv}
                model: seihr-vaccination
                start: 2020-01-01
                end: 2020-01-21
                measures: [{until: 2020-01-11, places: west, set: {doses: {total: 30}}}, {from: 2020-01-11, set: {vaccineLoss: 0.1}}]
                """;
        Trajectory run = Trajectory.of(plan(scenario));
        assertThat(onDay(run, "V", 10)).containsExactly(new double[] {100, 200, 0}, within(1e-6));
        assertThat(run.last("V")[0]).isCloseTo(100 / Math.E, within(1e-3));
    }

    @Test
    void aComparisonAsksForTheInfectionsOfAFixedForce() {
        Uncertainty fixed = new Uncertainty(
                plan(STILL.replace("travel:", "flows: {catching: S -> I at k}, travel:")), List.of(), Draws.NONE);
        Compared comparison = Compared.of(List.of(fixed, fixed), Optional.empty(), 0, Workers.ONE);
        assertThat(comparison.outcomes().get(0).infections()).isNaN();
        assertThat(comparison.warnings()).extracting(Message::key).containsExactly("structure.noInfection");
    }

    @Test
    void comparisonCountsFromItsDate() {
        String base = STILL.replace("[S, I]", "[S, H, D]")
                .replace("level: k", "tension: t / 25")
                .replace(
                        "travel:",
                        "flows: {infection: S -> H at k, death: H -> D at k / 2}, roles: {infections: [infection]}, travel:");
        Plan halted = plan(
                base
                        + "mobility: [{between: all, people: 1}]\n"
                        + "measures: [{from: 2020-01-21, places: c, set: {k: 0}}, {from: 2020-01-26, multiply: {mobility: 0}}]");
        Compared comparison = Compared.of(
                Stream.of(plan(base), halted)
                        .map(plan -> new Uncertainty(plan, List.of(), Draws.NONE))
                        .toList(),
                Optional.of(LocalDate.of(2020, 1, 11)),
                0,
                Workers.ONE);
        Outcome second = comparison.outcomes().get(1);
        assertThat(new double[] {
                    comparison.baseline().infections(),
                    second.infections(),
                    second.deaths(),
                    second.hospitalPeak(),
                    second.daysOverCapacity(),
                    second.personDays(),
                    second.travelOnlyPersonDays()
                })
                .containsExactly(new double[] {60, 50, 25, 40, 5, 55_000, 15_000}, within(1e-9));
    }
}
