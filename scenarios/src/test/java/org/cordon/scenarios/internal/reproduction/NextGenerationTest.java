package org.cordon.scenarios.internal.reproduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;
import org.junit.jupiter.api.Test;

/** Each expected number is the closed form of its model. */
class NextGenerationTest {
    private static final String ONE = "territory: {population: 1000000}\n";

    /** Alike places and groups have the numbers of one place, however they are linked. */
    private static final String LINKED = """
            territory: {places: alike.csv}
            groups: {names: [young, old], shares: [0.5, 0.5]}
            mobility: [{between: all, rate: 0.1}, {kind: commuting, between: all, rate: 0.2}]
            """;

    private static final String STRAINS = """
            model:
              compartments: [S, I1, I2, R]
              travel: {S: 1, I1: 1, I2: 1, R: 1}
              flows:
                a: S -> I1 at 0.3 * S * prevalence(I1)
                b: S -> I2 at 0.6 * S * prevalence(I2)
                c: I1 -> R at 0.2 * I1
                d: I2 -> R at 0.2 * I2
            """;

    private static Plan of(String yaml) {
        return plan(
                yaml + "\nstart: 2020-01-01\nend: 2020-01-21", "alike.csv", "code,population\na,1000000\nb,1000000\n");
    }

    private static RunResult run(String yaml) {
        return RunResult.of(of(yaml), 2, (day, values) -> {}, 1, true);
    }

    private static void assertR0(double expected, String compartments, String flows, String roles, String seeds) {
        List<String> each = List.of(flows.split("; ", -1));
        String model = "model:\n  compartments: [" + compartments + "]\n  travel: {S: 1, I: 1}\n  roles: {" + roles
                + "}\n  parameters: {contacts: 10, avoided: 2}\n  flows:\n"
                + IntStream.range(0, each.size())
                        .mapToObj(n -> "    f" + (n + 1) + ": " + each.get(n) + "\n")
                        .collect(Collectors.joining())
                + "seeds: [" + seeds.replace("{", "{place: all, ") + "]";
        for (String places : List.of(ONE, LINKED)) {
            for (double r0 : Reproduction.of(of(places + model)).orElseThrow().basic()) {
                assertThat(r0).as(places).isCloseTo(expected, within(1e-5));
            }
        }
    }

    @Test
    void everyRouteCounts() {
        String carriers =
                "S -> I at S * (0.3 * prevalence(I) + 0.025 * (contacts - avoided) * prevalence(C)); I -> C at 0.2 * I; C -> R at 0.1 * C";
        String funerals =
                "S -> I at 0.3 * S * prevalence(I); S -> I at S * F / N; I -> F at 0.2 * I; F -> R at 0.5 * F";

        assertR0(0.3 / 0.2 + 0.2 / 0.1, "S, I, C, R", carriers, "", "");
        assertR0(0.3 / 0.2 + 1 / 0.5, "S, I, F, R", funerals, "", "");
        assertR0(0.3 / 0.2 + 1 / 0.5, "S, I, F, R", funerals, "infections: [f1]", "");
    }

    @Test
    void aRouteMayPassThroughWater() {
        String rest = "; I -> R at 0.2 * I; W -> C at 0.1 * W";
        String seeds = "{compartment: C, share: 0.001}";

        assertR0(2.5, "S, I, R, C, W", "S -> I at 500 * S * W / N; C -> W at 0.0001 * I" + rest, "", seeds);
        assertR0(
                1 + 2.5,
                "S, I, R, C, W",
                "S -> I at S * (0.2 * prevalence(I) + 500 * W / N); C -> W at 0.0001 * N * prevalence(I)" + rest,
                "",
                seeds);
    }

    @Test
    void mosquitoesAreAGenerationUnlessOnlyPeopleAreCounted() {
        String flows =
                "S -> I at 0.1 * S * V / (S + I); I -> S at 0.05 * I; M -> L at 0.2 * M * I / (S + I); L -> V at 0.1 * L; L -> M at 0.1 * L; V -> M at 0.1 * V";
        String threeToOne = "{compartment: M, share: 0.75}";
        double macdonald = 3 * 0.2 / 0.05 * 0.5 * 0.1 / 0.1;

        assertR0(Math.sqrt(macdonald), "S, I, M, L, V", flows, "", threeToOne);
        assertR0(macdonald, "S, I, M, L, V", flows, "infections: [f1]", threeToOne);
        assertThat(run(ONE + """
                model:
                  compartments: [S, I, M, V]
                  flows: {a: S -> I at S * V / N, b: I -> S at I / 9, c: M -> V at M * I / N, d: V -> M at V / 9}
                seeds: [{compartment: M, share: 0.5}]
                """).herdThreshold()).isEmpty();
    }

    @Test
    void r0HasNoImmunity() {
        String sir = "S -> I at 3 * S * prevalence(I); I -> R at 0.2 * I; ";

        assertR0(15, "M, S, I, R", sir + "M -> S at 0.01 * M", "", "{compartment: S, share: 0.9}");
        assertR0(
                15,
                "S, I, R, V",
                sir + "S -> V at 0.01 * S; V -> I at V * prevalence(I)",
                "",
                "{compartment: V, share: 0.5}, {compartment: R, share: 0.1}");
    }

    @Test
    void classesAtRiskShareTheNaiveOnceTheyAreDeclared() {
        String flows = "S -> I at 0.2 * S * prevalence(I); T -> I at T * prevalence(I); I -> R at 0.2 * I";

        assertR0(0.75 * 1 + 0.25 * 5, "S, T, I, R", flows, "susceptible: [S, T]", "{compartment: T, share: 0.25}");
        assertThat(of(ONE + """
                model: {compartments: [S, T, I], flows: {a: S -> I at S * I / N, b: T -> I at 2 * T * I / N}}
                seeds: [{compartment: T, share: 0.25}]
                """).warnings())
                .singleElement()
                .asString()
                .contains("R0 has everyone in S, although seeds put people in T");
    }

    @Test
    void aStrainCountsFromTheDayOnWhichSomebodyHasIt() {
        RunResult result = run(ONE + STRAINS
                + "seeds: [{compartment: I1, people: 9000}, {compartment: I2, people: 1, date: 2020-01-16}]");
        double[] effective = result.reproduction().orElseThrow().effective(-1);
        double[] susceptible = result.run().total("S");

        assertThat(effective[14]).isCloseTo(1.5 * susceptible[14] / 1e6, within(1e-6));
        assertThat(effective[15]).isCloseTo(3 * susceptible[15] / 1e6, within(1e-6));
        assertThat(run(ONE + STRAINS + "seeds: [{compartment: I1, people: 1}]")
                        .r0()
                        .orElseThrow())
                .isCloseTo(1.5, within(1e-6));
    }

    @Test
    void aPlaceHasTheROfItsOwnStrains() {
        Reproduction numbers = run(LINKED + STRAINS
                        + "seeds: [{place: a, compartment: I1, people: 0.01}, {place: b, compartment: I2, people: 0.01}]")
                .reproduction()
                .orElseThrow();

        assertThat(new double[] {numbers.effective(0)[0], numbers.effective(1)[0], numbers.effective(-1)[0]})
                .containsExactly(new double[] {1.5, 3, 3}, within(1e-5));
    }

    @Test
    void anEpidemicThatCannotStartSparesEveryone() {
        assertThat(Reproduction.sirSpared(0.75, Math.nextUp(1.0))).isEqualTo(1);
        assertThat(Reproduction.sirSpared(0, 1)).isEqualTo(1);
        assertThat(Reproduction.sirSpared(2, 1)).isCloseTo(0.2031878700, within(1e-9));
    }
}
