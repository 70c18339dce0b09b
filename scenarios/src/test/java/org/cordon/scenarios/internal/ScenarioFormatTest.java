package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.scenarios.internal.Fixtures.STILL;
import static org.cordon.scenarios.internal.Fixtures.bundled;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.show.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFormatTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "mesures: []|Did you mean 'measures'",
                "start: 2020-01-02|written twice, first on line 3",
                "parameters: {kk: 1}|Did you mean 'k'",
                "seeds: [{place: a, compartment: i, people: 1}]|Did you mean 'I'",
                "seeds: [{place: a, compartment: I, people: 1001}]|its size is 1000",
                "seeds: [{place: a, compartment: I, share: 0.6}, {place: west, compartment: I, share: 0.6}]|Use fewer people",
                "seeds: [{place: Bb, compartment: I, people: 1}]|Did you mean 'B'",
                "seeds: [{place: a, compartment: I}]|either 'share' or 'people'",
                "seeds: [{place: a, compartment: I, people: 1, date: 2021-01-01}]|outside the run",
                "format: 2|reads format 1",
                "mobility: [{between: all, rate: -1}]|0 or more",
                "mobility: [{between: neighbours, rate: 1}]|'boundaries'",
                "mobility: [{kind: commuting, between: all, people: 600}]|More people leave A",
                "mobility: [{file: nowhere.csv}]|--data",
                "measures: [{from: 17/03/2020, set: {k: 1}}]|a date such as",
                "measures: [{set: {mobility: 0}}]|only be multiplied",
                "measures: [{name: idle}]|changes nothing",
                "zones: {by: level, orange: 2, red: 1}|Swap",
                "extends: test.yaml|circle",
                "solver: {tolerance: 0}|between"
            })
    void aMistakeIsReportedWithItsFileLineAndCure(String line, String cure) {
        assertThatThrownBy(() -> plan(STILL + line))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("test.yaml, line 5: ")
                .hasMessageContaining(cure);
    }

    @Test
    void unquotedCodesAreTheTextAsTyped() {
        Plan plan = plan(
                STILL + "parameters: {k: {01: 2, 08: 3, 2A: 4, no: 5, 1: 6}}",
                "places.csv",
                "code,population\n1,1\n01,1\n08,1\n2A,1\nno,1\n");
        assertThat(plan.parameters().get("k")).containsExactly(6, 2, 3, 4, 5);
    }

    @Test
    void valuesByPlaceComeFromParentsColumnsAndDefaults() {
        assertThat(plan(STILL + "parameters: {k: {a: 7, west: 1000 * beds / N + 1, default: 3}}")
                        .parameters()
                        .get("k"))
                .containsExactly(7, 2, 3);
        assertThat(Trajectory.of(plan(STILL.replace("level: k", "level: k * beds")))
                        .last("level"))
                .containsExactly(1, 2, 8);
    }

    @Test
    void extendsMergesMapsAndNamedItems() {
        Plan plan = plan(
                "extends: base.yaml\nparameters: {c: 5}\nmeasures: [{name: two, set: {c: 9}}, {name: one, remove: true}]",
                "base.yaml",
                STILL
                        + "parameters: {k: 2}\nmeasures: [{name: one, set: {k: 3}}, {name: two, from: 2020-01-05, set: {k: 4}}]");
        assertThat(new Timeline(plan).periods())
                .extracting(period -> period.values().toString())
                .containsExactly("k = 2; c = 5", "k = 4; c = 9");
    }

    @Test
    void jsonIsReadLikeYaml() {
        assertThat(plan("{\n\t\"extends\": \"paper-single\",\n\t\"parameters\":{\"beta\":0.5}\n}")
                        .parameters()
                        .get("beta"))
                .containsExactly(0.5);
    }

    @Test
    void aliasesCannotBlowUp() {
        String bomb = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 40)
                        .mapToObj(n -> "a%d: &a%d [*a%d, *a%d]\n".formatted(n, n, n - 1, n - 1))
                        .collect(Collectors.joining());
        assertThatThrownBy(() -> plan(bomb)).isInstanceOf(InputException.class).hasMessageContaining("limit");
    }

    @Test
    void settingsReachAnyValue() {
        Plan plan = bundled(
                "paper-regions",
                "beta=0.6",
                "beta.Corse=0.1",
                "mobility.delay=2",
                "seeds.1.place=Bretagne",
                "lockdown.cS=0.9");
        assertThat(plan.parameters().get("beta")).startsWith(0.6).endsWith(0.1);
        assertThat(plan.traffic().mobility().travel()).allMatch(link -> link.delay() == 2);
        assertThat(plan.territory().place(plan.seeds().get(0).place()).code()).isEqualTo("53");
        assertThat(plan.measures().get(0).set().get("cS")).containsOnly(0.9);
        assertThatThrownBy(() -> bundled("paper-regions", "betta=1"))
                .hasMessageContainingAll("--set betta=1", "Did you mean 'beta'");
    }

    @Test
    void aBrokenRateNamesTheFlowThePlaceAndTheDate() {
        Plan plan = plan(STILL.replace("travel:", "flows: {leak: S -> I at 0.01 * S / k}, travel:")
                + "measures: [{from: 2020-01-10, places: b, set: {k: 0}}]");
        assertThatThrownBy(() -> Trajectory.of(plan))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'leak'", "in B", "2020-01-10");
    }

    @Test
    void aRateOfZeroIsolatesLikeNoMobilityAndNoCommuters() {
        double[] isolated = Trajectory.of(bundled("paper-regions", "mobility=")).last("attack");
        assertThat(Arrays.stream(isolated).filter(attack -> attack > 0)).hasSize(1);
        assertThat(Trajectory.of(bundled("paper-regions", "mobility.rate=0")).last("attack"))
                .containsExactly(isolated, within(1e-7));
        assertThat(Trajectory.of(bundled("paper-regions", "mobility=[{kind: commuting, between: all, people: 0}]"))
                        .last("attack"))
                .containsExactly(isolated, within(1e-12));
    }
}
