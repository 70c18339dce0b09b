package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.scenarios.internal.Fixtures.STILL;
import static org.cordon.scenarios.internal.Fixtures.document;
import static org.cordon.scenarios.internal.Fixtures.onDay;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.util.List;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.EstimationReader;
import org.cordon.scenarios.internal.read.GridReader;
import org.cordon.scenarios.internal.read.UncertaintyReader;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.sweep.SweepStudy;
import org.cordon.scenarios.internal.sweep.Swept;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesAndCostsTest {
    private static final String FIRST =
            "measures:\n  - {name: stay home, from: 2020-01-05, until: stay home.from + 10, multiply: {k: 0.25}}\n";

    private static double cost(String measures, String... files) {
        return Trajectory.of(plan(STILL + "mobility: [{between: [[a, b]], people: 1}]\nmeasures: " + measures, files))
                .burden()
                .cost(0);
    }

    @ParameterizedTest
    @CsvSource({
        "stay home.until, 14",
        "stay home.from - 2, 2",
        "measures.1.until+1.5, 15.5",
        "start + 3 days, 3",
        "end - 7, 23",
        "2020-01-10 + 2, 11",
        "2020-01-10T06:00 - 1, 8.25",
        "first.date + 1, 3"
    })
    void aDateMayFollowAnother(String date, double day) {
        Plan plan = plan(STILL + FIRST + "  - {from: " + date + ", set: {c: 1}}\n"
                + "seeds: [{name: first, place: a, compartment: I, people: 1, date: stay home.from - 2}]");
        assertThat(plan.measures().get(1).from()).isEqualTo(day);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{name: b, from: b.until, until: b.from + 1, set: {c: 1}}|depends on itself",
                "{from: stay hom.until, set: {c: 1}}|Did you mean 'stay home'",
                "{from: stay home.date, set: {c: 1}}|is not a date of this scenario",
                "{from: stay home.until + soon, set: {c: 1}}|such as lockdown.from + 14",
                "{set: {c: 1}, cost: 1 - k}|none of this measure's values",
                "{set: {c: 1}, cost: -1}|0 or more",
                "{set: {c: under stay hom}}|Did you mean 'stay home'",
                "{name: b, set: {c: under b}}|takes it from this one",
                "{multiply: {k: under stay home}}|under 'set'"
            })
    void aMistakeNamesItsLine(String measure, String cure) {
        assertThatThrownBy(() -> plan(STILL + FIRST + "  - " + measure))
                .hasMessageContainingAll("test.yaml, line 7", cure);
    }

    @Test
    void whatFollowsADateMovesWhenAStudyVariesIt() {
        Document scenario = document(STILL + FIRST + "  - {from: stay home.until, set: {c: 1}}");
        Swept swept = new SweepStudy(GridReader.read(scenario, List.of("stay home.from=2020-01-05,2020-01-15")))
                .sweep(Runner.local(Workers.ONE));
        assertThat(swept.column(new Figure(Figure.Kind.COST, ""))).containsExactly(10 + 16, 10 + 6);
    }

    @Test
    void aStudyVariesADurationAndRefusesADateThatItWouldFreeze() {
        Document scenario = document(STILL + FIRST);
        String from = "stay home.from=2020-01-02,2020-01-15";
        Swept swept = new SweepStudy(GridReader.read(scenario, List.of(from, "stay home.until - stay home.from=3,7")))
                .sweep(Runner.local(Workers.ONE));
        assertThat(swept.column(new Figure(Figure.Kind.COST, ""))).containsExactly(3, 7, 3, 7);
        String cure = "under the name 'stay home.until - stay home.from'";
        assertThatThrownBy(() ->
                        new SweepStudy(GridReader.read(scenario, List.of(from, "stay home.until=stay home.from + 3"))))
                .hasMessageContaining(cure);
        String both = "{stay home.from: {%s}, stay home.until: {%s}}";
        assertThatThrownBy(() -> UncertaintyReader.read(
                        document(STILL + FIRST + "uncertain: "
                                + both.formatted(
                                        "uniform: [start, start + 4]",
                                        "uniform: [stay home.from + 2, stay home.from + 3]")),
                        List.of(),
                        false))
                .hasMessageContaining(cure);
        assertThatThrownBy(() -> EstimationReader.withoutData(document(STILL + FIRST + "estimate: "
                        + both.formatted("min: start, max: start + 4", "min: stay home.from + 2, max: end"))))
                .hasMessageContaining(cure);
    }

    @Test
    void aCostCannotBeNegative() {
        assertThatThrownBy(() -> cost("[{multiply: {k: 2}, cost: 1 - k}]")).hasMessageContaining("cost is negative");
        assertThat(cost("[{multiply: {k: 2}, cost: 'max(0, 1 - k)'}]")).isZero();
    }

    /** From noon of day 2 to day 30, less half of a one-day ramp. */
    @Test
    void aRampThatBeginsAtNoonLosesNoStrength() {
        Plan plan = plan("""
                territory: {population: 1000}
                model: {compartments: [S, I], parameters: {q: 0}, flows: {move: S -> I at q}}
                start: 2020-01-01
                end: 2020-01-31
                measures: [{from: 2020-01-03T12:00, ramp: 1, set: {q: 1}}]
                """);
        assertThat(Trajectory.of(plan).total("I")[30]).isCloseTo(27.5 - 0.5, within(1e-6));
    }

    @Test
    void aMeasureThatCanNeverBeInForceGetsAWarning() {
        Document scenario =
                document(STILL + FIRST + "  - {name: next, from: stay home.until, until: 2020-01-20, set: {c: 1}}");
        assertThat(scenario.withOnly(List.of("stay home.until=")).plan().warnings())
                .singleElement()
                .asString()
                .contains("'next' never begins");
        assertThat(scenario.withOnly(List.of("stay home.from=2020-01-15"))
                        .plan()
                        .warnings())
                .singleElement()
                .asString()
                .contains("never in force");
    }

    /** The run has 30 days. Of its 7,000 people, 3,000 live in the west, which has the only link. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[{set: {k: 2}}]|210",
                "[{set: {k: 2}, restrictive: false}]|0",
                "[{set: {k: 2}, restrictive: false, cost: 0.1}]|21",
                "[{multiply: {k: {a: 0.25, b: 1, c: 0.5}}, cost: 1 - k}]|82.5",
                "[{set: {k: 1}}, {multiply: {k: 1}}]|0",
                "[{set: {k: 2}, cost: 5}, {places: c, set: {k: 3}}]|570",
                "[{multiply: {k: 0.5}}, {multiply: {k: 0.5}}]|420",
                "[{multiply: {mobility: 0.2}, cost: 1 - mobility}]|72",
                "[{from: 2020-01-30T18:00, set: {k: 2}}]|1.75",
                "[{daily: {file: d.csv, multiply: {k: f}}, cost: 1 - k}]|8.75"
            })
    void theCostIsSummedOverPeopleAndDaysAndDividedByThePopulation(String measures, double sevenTimes) {
        assertThat(7 * cost(measures, "d.csv", "date,f\n2020-01-02,0.5\n2020-01-04,0.75\n"))
                .isCloseTo(sevenTimes, within(1e-9));
    }

    @Test
    void aTotalIsSharedByThePlacesWhereItsMeasureIsInForce() {
        Trajectory run = Trajectory.of(plan(STILL.replace("clock: t", "clock: t * beds")
                + "measures: [{trigger: {by: clock, above: 16}, set: {k: {total: 42}}}]"));
        assertThat(onDay(run, "level", 2)).containsExactly(new double[] {1, 1, 42}, within(1e-12));
        assertThat(onDay(run, "level", 8)).containsExactly(new double[] {1, 14, 28}, within(1e-12));
    }
}
