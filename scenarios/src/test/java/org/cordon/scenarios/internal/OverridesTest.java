package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.scenarios.internal.Fixtures.STILL;
import static org.cordon.scenarios.internal.Fixtures.bundled;
import static org.cordon.scenarios.internal.Fixtures.document;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.GridReader;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.write.ScenarioText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one rule for overrides, by example. The places are a and b in the west, and c in the east. */
class OverridesTest {
    private static Document layered(String base, String over, String... settings) {
        return document("extends: base.yaml\n" + over, "base.yaml", STILL + base)
                .withOnly(List.of(settings));
    }

    private static Plan exported(Document document) {
        return plan(ScenarioText.yaml(document, Path.of("")));
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5|{b: 2}|5 2 5",
                "{a: 7, b: 8, c: 9}|{west: 2}|2 2 9",
                "{west: 7}|{a: 2}|2 7 1",
                "{a: 7}|{b: 3, west: 2}|2 3 1",
                "{A: 7, default: 4}|{a: ~}|4 4 4",
                "{west: 7, default: 4}|{a: ~}|7 7 4",
                "{a: 5, west: 7, default: 4}|{a: ~}|7 7 4",
                "{a: 5, west: 7, default: 4}|{west: ~}|5 4 4",
                "{total: 70, a: 1, b*: 2}|{c: ~}|1 40 40",
                "{total: 70}|{c: 1}|10 20 1",
                "{a: 7}|{total: 70}|10 20 40",
                "2 * beds|{a: 0}|0 4 16",
                "{a: 7}|3|3 3 3"
            })
    void aLaterLayerChangesWhatItCoversInAFileAsInASetting(String base, String over, String expected) {
        String first = "parameters: {k: " + base + "}";
        for (Document scenario :
                List.of(layered(first, "parameters: {k: " + over + "}"), layered(first, "", "k=" + over))) {
            assertThat(scenario.plan().parameters().get("k")).containsExactly(numbers(expected), within(1e-12));
            assertThat(exported(scenario).parameters().get("k"))
                    .isEqualTo(scenario.plan().parameters().get("k"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"k.default=2|7 2 2", "k={default: 2, c: 3}|2 2 3", "k*=2|14 2 2", "k.west*=2|14 2 1", "k=|1 1 1"})
    void aSettingMayChangeTheDefaultReplaceTheWholeOrMultiply(String setting, String expected) {
        Document scenario = layered("parameters: {k: {a: 7}}", "", setting);
        assertThat(scenario.plan().parameters().get("k")).containsExactly(numbers(expected));
        assertThat(exported(scenario).parameters().get("k")).containsExactly(numbers(expected));
    }

    /** The trigger holds in the west alone, whose places have 1 and 2 parts of its people. */
    @ParameterizedTest
    @CsvSource({"m.k*=1, 30 60 1", "m.k.a*=1, 30 60 1", "m.k.c=0, 30 60 1", "m.k.a*=2, 60 60 1", "m.k.a=5, 5 60 1"})
    void anExceptionToATotalLeavesTheOtherSharesAlone(String setting, String expected) {
        Document scenario = layered(
                "parameters: {c: {west: 1}}\nmeasures: [{name: m, trigger: {by: own, above: 1}, set: {k: {total: 90}}}]",
                "model: {compartments: [S, I], parameters: {k: 1, c: 0}, indicators: {level: k, own: c}}",
                setting);
        for (Plan plan : List.of(scenario.plan(), exported(scenario))) {
            assertThat(Fixtures.onDay(Trajectory.of(plan), "level", 3))
                    .containsExactly(numbers(expected), within(1e-9));
        }
    }

    @Test
    void inAStudyAPlacesOwnValueWinsOverAFactorOnAll() {
        Plan plan = GridReader.read(layered("", ""), List.of("k*=2", "k.a=3"))
                .variant()
                .apply(new double[] {2, 3});
        assertThat(plan.parameters().get("k")).containsExactly(3, 2, 2);
    }

    @Test
    void underAMeasureAPlaceOutsideItKeepsItsValue() {
        String later = ", {name: n, from: m.until, set: {k: under m}}]";
        Plan plan = plan(STILL + "measures: [{name: m, places: west, until: start + 5, set: {k: 3}}" + later);
        assertThat(plan.measures().get(1).set().get("k")).containsExactly(3, 3, 1);
        Plan without = layered(
                        "measures: [{name: m, places: west, until: start + 5, set: {k: 3}}" + later,
                        "",
                        "m.remove=true")
                .plan();
        assertThat(Fixtures.onDay(Trajectory.of(without), "level", 2)).containsExactly(1, 1, 1);
        assertThat(Fixtures.onDay(Trajectory.of(without), "level", 7)).containsExactly(3, 3, 1);
        assertThatThrownBy(() -> plan(
                        STILL + "measures: [{name: m, until: start + 5, daily: {file: d.csv, set: {k: v}}}" + later,
                        "d.csv",
                        "date,v\n2020-01-02,3"))
                .hasMessageContaining("from a daily table");
    }

    @Test
    void aShareAndANumberOfPeopleMixInOneSeed() {
        Document scenario = layered(
                "seeds: [{name: s, place: all, compartment: I, share: 0.01}]", "seeds: [{name: s, people: {west: 6}}]");
        for (Plan plan : List.of(scenario.plan(), exported(scenario))) {
            assertThat(plan.seeds().stream().mapToDouble(Seed::people).toArray())
                    .containsExactly(new double[] {2, 4, 40}, within(1e-12));
        }
        assertThat(layered(
                                "seeds: [{name: s, place: all, compartment: I, share: 0.01}]",
                                "seeds: [{name: s, share: ~, people: {a: 6}}]")
                        .plan()
                        .seeds())
                .extracting(Seed::people)
                .containsExactly(6.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "measures: [{name: one, untill: ~}]|k=1|Did you mean 'until'",
                "title: t|one.untill=|Did you mean 'until'",
                "parameters: {k: {d: 1}}|c=1|Unknown place 'd'",
                "seeds: [{name: s, remove: true}]|k=1|cannot be removed",
                "measures: [{name: two, set: {c: 1}}, {name: two, set: {c: 2}}]|two.c=3|both called 'two'",
                "title: t|extends=base.yaml|cannot change what a scenario extends"
            })
    void aNameThatMatchesNothingOrSeveralThingsIsAnError(String over, String setting, String message) {
        assertThatThrownBy(() -> layered("measures: [{name: one, set: {k: 2}}]", over, setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLayerThatChangesNothingGetsAWarning() {
        assertThat(layered("parameters: {k: {west: 2, c: 3}}", "parameters: {k: {default: 5}}")
                        .plan()
                        .warnings())
                .singleElement()
                .asString()
                .contains("test.yaml, line 2", "every place has a value of its own");
        assertThat(layered("measures: [{name: m, places: west, set: {k: 2}}]", "", "m.k.c=3")
                        .plan()
                        .warnings())
                .singleElement()
                .asString()
                .contains("--set m.k.c=3", "names no place");
    }

    @Test
    void anExportKeepsTheNamesThatItCan() {
        assertThat(ScenarioText.yaml(
                        layered("parameters: {k: {default: 2 * beds, a: 7}}", "", "k.west=3", "k.B=4"), Path.of("")))
                .contains("k: {default: 2 * beds, west: 3, B: 4}");
    }

    @Test
    void aRemovedMeasureStillLendsItsDatesAndValuesAndItsNameIsFree() {
        Document scenario = layered(
                "measures: [{name: one, until: 2020-01-04, multiply: {k: 0.5}}, {from: one.until, set: {k: under one}}]",
                "measures: [{name: one, remove: true}]");
        for (Plan plan : List.of(scenario.plan(), exported(scenario))) {
            assertThat(Trajectory.of(plan).series("level", 0)).startsWith(1, 1, 1, 0.5, 0.5);
        }
        assertThatThrownBy(() -> scenario.withOnly(List.of("one.k=3"))).hasMessageContaining("Unknown name 'one'");
        assertThat(bundled("deconfinement-green-first", "lockdown.remove=true")
                        .measures()
                        .get(1)
                        .from())
                .isEqualTo(77);
    }

    @Test
    void aSettingAddsAnItemThatLaterOnesCanName() {
        Plan plan =
                Fixtures.bundled("paper-regions", "measures.curfew+={multiply: {beta: 0.8}}", "curfew.from=2020-03-01");
        assertThat(plan.measures())
                .extracting(Measure::name, Measure::from)
                .containsExactly(tuple("lockdown", 20.0), tuple("curfew", 4.0));
        assertThatThrownBy(() -> Fixtures.bundled("paper-regions", "measures.lockdown+={multiply: {beta: 0.8}}"))
                .hasMessageContaining("Give a new name");
    }

    @Test
    void aParameterDoesNotHideTheKeyOfAMeasure() {
        Plan plan = Fixtures.bundled(
                "calais-sir",
                "model.parameters.until=1",
                "measures=[{name: stop, multiply: {R0: 0.5}}]",
                "start=2020-01-01",
                "stop.until=2020-01-11");

        assertThat(plan.measures().get(0).until()).isEqualTo(10);
        assertThat(plan.measures().get(0).changed()).containsExactly("R0");
    }
}
