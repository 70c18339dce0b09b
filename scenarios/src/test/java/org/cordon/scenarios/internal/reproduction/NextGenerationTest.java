package org.cordon.scenarios.internal.reproduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** From person to person, R0 is 3 times the mosquitoes per head. */
    private static final String BITES =
            "S -> I at 0.25 * S * W / (S + V + I + R); I -> R at I / 6; M -> W at 0.2 * M * I / (S + V + I + R); ";

    private static final String EGGS = BITES + "W -> Egg at 0.1 * W; M -> Egg at 0.1 * M; Egg -> M at 0.1 * Egg";

    private static final String RATS =
            "S -> I at 0.01 * S * W / N; I -> R at 0.1 * I; M -> W at 0.3 * M * W / (M + W); W -> M at 0.1 * W";

    private static Plan of(String yaml) {
        return plan(
                yaml + "\nstart: 2020-01-01\nend: 2020-01-21", "alike.csv", "code,population\na,1000000\nb,1000000\n");
    }

    private static RunResult run(String yaml) {
        return RunResult.of(of(yaml), 2, (day, values) -> {}, 1, true);
    }

    private static String model(String compartments, String flows, String roles, String seeds) {
        List<String> each = List.of(flows.split("; ", -1));
        return "model:\n  compartments: [" + compartments + "]\n  travel: {S: 1, I: 1}\n  roles: {" + roles
                + "}\n  parameters: {contacts: 10, avoided: 2}\n  flows:\n"
                + IntStream.range(0, each.size())
                        .mapToObj(n -> "    f" + (n + 1) + ": " + each.get(n) + "\n")
                        .collect(Collectors.joining())
                + "seeds: [" + seeds.replace("{", "{place: all, ") + "]";
    }

    private static void assertR0(double expected, String compartments, String flows, String roles, String seeds) {
        String model = model(compartments, flows, roles, seeds);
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

        assertR0(0.999 * 2.5, "S, I, R, C, W", "S -> I at 500 * S * W / N; C -> W at 0.0001 * I" + rest, "", seeds);
        assertR0(
                0.999 * (1 + 2.5),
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
    void theImmuneWhomNoFlowTouchesBelongWithThoseTheyAreAddedTo() {
        String seeds = "{compartment: V, share: 0.25}, {compartment: M, share: 0.5}";

        assertR0(
                15,
                "S, V, I, R",
                "S -> I at 1.5 * S * I / (S + V + I + R); I -> R at 0.1 * I",
                "",
                "{compartment: V, share: 0.8}");
        assertR0(15, "S, V, I, R", "S -> I at 1.5 * S * I / N; I -> R at 0.1 * I", "", "{compartment: V, share: 0.8}");
        assertR0(3, "S, V, I, R, M, W", BITES + "W -> M at 0.1 * W", "infections: [f1]", seeds);
        assertR0(3 * 0.75, "S, V, I, R, M, W", RATS.replace("(M + W)", "(M + W + V) * 0.75"), "", seeds);
        assertR0(
                3 * 0.5,
                "S, V, I, R, M, W",
                BITES + "W -> M at 0.1 * W",
                "infections: [f1], susceptible: [S, V]",
                seeds);
    }

    @Test
    void eggsStayEggsAndRecoveredAnimalsLoseTheirImmunity() {
        String seeds = "{compartment: Egg, share: 0.25}, {compartment: M, share: 0.25}";
        String all = "S, V, I, R, M, W, Egg";

        assertR0(Math.sqrt(1.5), all, EGGS, "", seeds);
        assertR0(1.5, all, EGGS, "infections: [f1]", seeds);
        assertR0(3, all, BITES + "W -> Egg at 0.1 * W; Egg -> M at 0.1 * Egg", "infections: [f1]", seeds);
        assertThat(of(ONE + model(all, EGGS, "infections: [f1]", seeds)).warnings())
                .singleElement()
                .asString()
                .contains("susceptible: [S, M, Egg]");
        assertR0(1.5, all, EGGS, "infections: [f1], susceptible: [S, M, Egg]", seeds);
        assertR0(3, all, EGGS, "infections: [f1], susceptible: [S, M]", seeds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "infections: [f1]", "infections: [f3]"})
    void rIsOverAllHostsWhateverIsCounted(String roles) {
        String seeds = "{compartment: M, share: 0.5}";
        String westNile =
                "S -> I at S * W / N; I -> R at I; B -> C at B * W / N; C -> B at 0.2 * C; M -> W at M * C / N; W -> M at 0.1 * W";

        assertR0(3, "S, I, R, M, W", RATS, roles, seeds);
        assertR0(3, "S, I, R, M, W", RATS.replace("W -> M", "W -> R"), roles, seeds);
        assertR0(0.5 * 0.8 / 0.1, "S, I, R, M, W", RATS + "; S -> I at 0.8 * S * I / N", roles, seeds);
        assertR0(3, "S, I, R, M, W", RATS + "; S -> I at 0.05 * S * I / N", roles, seeds);
        assertR0(
                roles.contains("f3") ? 5 : Math.sqrt(5),
                "S, I, R, B, C, M, W",
                westNile,
                roles,
                seeds + ", {compartment: B, share: 0.2}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "infections: [f1]", "infections: [f1, f2]"})
    void aSecondInfectionDoesNotChangeR0(String roles) {
        String flows =
                "S -> L at 0.1 * S * prevalence(I); L -> I at L * prevalence(I); L -> I at 0.001 * L; L -> S at 0.004 * L; I -> S at 0.01 * I";

        assertR0(0.1 / 0.01 * 0.001 / 0.005, "S, L, I", flows, roles, "");
    }

    @Test
    void aRunNamesTheStrainThatRLeavesOut() {
        assertThat(run(ONE + STRAINS + "  roles: {infections: [a]}").warnings())
                .singleElement()
                .asString()
                .contains("R leaves out what spreads by 'b'");
    }

    @Test
    void anOlderClassIsNotTakenForTheVaccinatedInSilence() {
        String flows =
                "S -> I at S * prevalence(I + J); T -> J at 0.2 * T * prevalence(I + J); S -> T at S / 9999; I -> R at I / 5; J -> R at J / 5";
        String seeds = "{compartment: T, share: 0.75}";

        assertThat(of(ONE + model("S, T, I, J, R", flows, "", seeds)).warnings())
                .singleElement()
                .asString()
                .contains("seeds put people in T");
        assertR0(0.25 * 5 + 0.75 * 1, "S, T, I, J, R", flows, "susceptible: [S, T]", seeds);
    }

    @Test
    void birthsAreNoInfectionAndTheUnbornAreNotImmune() {
        String larvae = BITES + "W -> P at 0.1 * W; M -> P at 0.1 * M; P -> L at 0.1 * (M + W); L -> M at 0.2 * L";
        String unborn =
                "S -> I at S * I / N; I -> R at 0.09 * I; S -> P at S / 100; I -> P at I / 100; R -> P at R / 100; P -> S at P / 100";

        assertR0(
                Math.sqrt(1.5),
                "S, V, I, R, P, L, M, W",
                larvae,
                "",
                "{compartment: P, share: 0.125}, {compartment: L, share: 0.125}, {compartment: M, share: 0.25}");
        assertR0(
                Math.sqrt(3),
                "S, V, I, R, M, W, P",
                BITES
                        + "W -> P at 0.1 * W; M -> P at 0.1 * M; P -> M at 0.1 * (M + W); R -> P at R / 999; P -> S at (S + R) / 999",
                "",
                "{compartment: P, share: 0.2}, {compartment: M, share: 0.4}");
        assertR0(0.5 / 0.1, "S, I, R, P", unborn, "", "{compartment: P, share: 0.5}");
    }

    @Test
    void animalsThatMayBeImmuneAreAskedAbout() {
        String seeds = "{compartment: M, share: 0.25}, {compartment: X, share: 0.25}";
        String vaccine =
                RATS.replace("(M + W)", "(M + W + X)") + "; M -> X at M / 99; X -> W at 0.03 * X * W / (M + W + X)";

        assertR0(3, "S, V, I, R, M, X, W", vaccine, "infections: [f1]", seeds);
        for (String flows : List.of(vaccine, BITES + "W -> M at 0.1 * W")) {
            assertThat(of(ONE + model("S, V, I, R, M, X, W", flows, "infections: [f1]", seeds))
                            .warnings())
                    .singleElement()
                    .asString()
                    .contains("seeds put people in X");
        }
    }

    @Test
    void aRunSaysWhyItHasNoR0() {
        assertThat(run(ONE + model("S, I", "S -> I at 0.01 * S", "infections: [f1]", ""))
                        .warnings())
                .extracting(Message::key)
                .containsExactly("reproduction.notPassedOn");
        assertThat(run(ONE + model("S, I", "S -> I at S * I / N", "", "")).warnings())
                .extracting(Message::key)
                .containsExactly("reproduction.endless");
    }

    /** M and Egg hold mosquitoes, rats, water or the unborn. */
    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void withNobodyImmuneR0IsTheROfTheFirstDay(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> kinds = List.of(
                EGGS,
                RATS + "; S -> I at 0.9 * S * I / N; M -> Egg at M; W -> Egg at W / 9; Egg -> M at Egg",
                BITES + "W -> R at 0.1 * W; Egg -> M at 0.1 * Egg",
                "S -> I at S * W / N; I -> R at I / 5; M -> W at I / 10; W -> Egg at W / 10; M -> Egg at M / 99; Egg -> M at Egg",
                "S -> I at S * I / (N + Egg); I -> R at I / 5; S -> M at S / 99; I -> M at I / 99; M -> S at (S + I) / 99");
        List<String> others = new ArrayList<>(List.of("V", "I", "R", "M", "W", "Egg"));
        Collections.shuffle(others, random);
        String seeds = "{compartment: I, people: 0.001}, {compartment: M, share: " + (0.1 + 0.4 * random.nextDouble())
                + "}, {compartment: Egg, share: " + 0.4 * random.nextDouble() + "}";
        String model = model(
                "S, " + String.join(", ", others),
                kinds.get(random.nextInt(kinds.size())),
                random.nextBoolean() ? "" : "infections: [f1]",
                seeds);
        RunResult result = run(ONE + model);
        Plan plan = result.run().plan();

        assertThat(result.r0().orElseThrow())
                .as(model)
                .isCloseTo(result.reproduction().orElseThrow().effective(-1)[0], within(1e-5));
        for (String name : plan.model().compartments()) {
            List<String> population = List.copyOf(plan.structure().population(name));
            assertThat(population.stream()
                            .map(NaiveState.of(plan))
                            .mapToDouble(people -> people[0])
                            .sum())
                    .as(model)
                    .isCloseTo(result.run().total(population)[0], within(1e-6));
        }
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
