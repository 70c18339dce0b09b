package org.cordon.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {

    /** By day t, 1000 (1 - exp(-k t)) have died. */
    private static final String DECAY = """
        territory: {population: 1000000}
        model: {compartments: [S, I, D], parameters: {k: 0.1}, flows: {death: I -> D at k * I}, roles: {deaths: [D], infections: []}}
        start: 2020-01-01
        end: 2020-01-11
        seeds: [{compartment: I, people: 1000}]
        """;

    private static Comparison compare(String first, String second) {
        return Comparison.of(List.of(Scenario.parse(first), Scenario.parse(second)), new Execution());
    }

    private static double dead(double factor) {
        return 1000 * -Math.expm1(-factor);
    }

    @Test
    void aDifferenceHasTheExactIntervalAndAnOpenRankingIsSaidToBe() {
        Comparison comparison = compare(
                DECAY,
                DECAY + "measures: [{name: care, multiply: {k: 0.9}}]\nuncertain: {care.k: {uniform: [0.6, 1.1]}}");
        Comparison.Difference deaths = comparison.differences().stream()
                .filter(each -> each.figure().equals("deaths"))
                .findFirst()
                .orElseThrow();
        assertThat(new double[] {deaths.difference(), deaths.low(), deaths.high()})
                .containsExactly(
                        new double[] {dead(0.9) - dead(1), dead(0.625) - dead(1), dead(1.075) - dead(1)}, within(0.5));
        assertThat(comparison.remarks())
                .anyMatch(text -> text.startsWith("It is not established") && text.contains("80% of the draws"));
    }

    @Test
    void whatScenariosShareCancelsInTheRanking() {
        String unsure = DECAY + "uncertain: {k: {uniform: [0.05, 0.2]}}\n";
        assertThat(compare(unsure, unsure + "measures: [{multiply: {k: 0.99}}]").remarks())
                .anyMatch(text -> text.startsWith("Each step of this order holds"));
    }

    @Test
    void deathsThatComeAfterTheEndAreSaidToBePutOff() {
        assertThat(compare(DECAY, DECAY + "measures: [{multiply: {k: 0.5}}]").remarks())
                .anyMatch(text -> text.contains("not established, since no uncertainty"))
                .anyMatch(text -> text.contains("mostly puts deaths off")
                        && text.contains(Math.round(dead(1) - dead(0.5)) + " fewer deaths by then"));
    }

    @Test
    void deathsThatNeverComeAreNot() {
        assertThat(compare(DECAY, DECAY.replace("people: 1000", "people: 500")).remarks())
                .noneMatch(text -> text.contains("puts deaths off"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 0.1})
    void aChangedValueThatTheDrawsReplaceGetsAWarning(double factor) {
        Scenario first = Scenario.parse(
                DECAY + "measures: [{name: care, multiply: {k: 0.9}}]\nuncertain: {care.k: {uniform: [0.6, 1.1]}}");
        assertThat(Comparison.of(List.of(first, first.with("care.k", factor)), new Execution())
                        .output()
                        .warnings())
                .singleElement()
                .asString()
                .contains("'care.k' is " + factor + ", but every draw replaces it");
    }
}
