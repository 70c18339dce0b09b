package org.cordon.scenarios.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.text.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelStructureTest {
    private static final String SIR = "S -> I at b * S * prevalence(I); I -> R at g * I";

    /** The flows are called f1, f2 and so on. */
    private static Plan of(String compartments, String flows, String more) {
        StringBuilder yaml =
                new StringBuilder("territory: {places: places.csv}\nstart: 2020-01-01\nend: 2020-01-03\nmodel:\n");
        yaml.append(
                "  compartments: [" + compartments + "]\n  parameters: {k: 0.3, b: 0.5, g: 0.2, room: 10}\n  flows:\n");
        List<String> each = List.of(flows.split("; ", -1));
        IntStream.range(0, each.size()).forEach(n -> yaml.append("    f" + (n + 1) + ": " + each.get(n) + "\n"));
        return plan(yaml + "  " + more);
    }

    private static List<String> doubts(Plan plan) {
        return plan.structure().doubts(Set.of(), plan.sizes().length).stream()
                .map(Message::key)
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            divided by the living | S, I, R | S -> I at b * S * I / (S + I + R); I -> R at g * I | f1 | I
            a chance per day | S, I, R | S -> I at S * (1 - exp(-b * I / N)); I -> R at g * I | f1 | I
            Reed and Frost | S, I, R | S -> I at S * (1 - (1 - k)^I); I -> R at g * I | f1 | I
            imports and waning | S, E, I, R | S -> E at S * (k + b * I / N); E -> I at k * E; I -> R at g * I; R -> S at k * R | f1 | E I
            imports as a flow | S, I, R | S -> I at b * S * I / N; I -> R at g * I; R -> S at k * R; S -> I at k * S | f1 f4 | I
            caution as beds fill | S, I, H, R | S -> I at b * S * I / N * exp(-k * H / N); I -> H at g * I; H -> R at g * H | f1 | I
            a hospital that infects | S, I, H, R | S -> I at b * S * (I + k * H) / N; I -> H at g * I; H -> R at g * H | f1 | I H
            a leaky vaccine | S, V, I, R | S -> I at b * S * I / N; S -> V at k * S; V -> I at k * b * V * I / N; I -> R at g * I; R -> V at k * R | f1 f3 | I
            two ways in | S, A, I, R | S -> A at k * b * S * (A + I) / N; S -> I at b * S * (A + I) / N; A -> R at g * A; I -> R at g * I | f1 f2 | A I
            births | S, I, R | S -> I at b * S * I / N; I -> R at g * I; R -> S at k * (S + I + R) | f1 | I
            tracing into isolation | S, E, I, R | S -> E at b * S * I / N; E -> I at k * E; E -> R at k * E * I / N; I -> R at g * I | f1 | E I
            reinfection | S, I, R, J, Z | S -> I at b * S * (I + J) / N; I -> R at g * I; R -> J at k * R * (I + J) / N; J -> Z at g * J | f1 f3 | I J
            water | S, I, R, C, W | S -> I at b * S * W / (room + W); I -> R at g * I; C -> W at k * I; W -> C at g * W | f1 | I W
            no infection | S, V | S -> V at k * S | '' | ''
            """)
    void infectionsAreTheFlowsThatCloseACycle(
            String kind, String compartments, String flows, String infections, String infected) {
        Plan plan = of(compartments, flows, "roles: {deaths: []}");

        assertThat(String.join(" ", plan.structure().roles().infections()))
                .as(kind)
                .isEqualTo(infections);
        assertThat(String.join(" ", plan.structure().infected())).isEqualTo(infected);
        assertThat(doubts(plan)).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            mosquitoes | S, I, M, V | S -> I at b * S * V / N; I -> S at g * I; M -> V at b * M * I / N; V -> M at g * V | structure.severalHosts
            mosquitoes and people born of one pool | S, I, M, V, P | S -> I at b * S * V / N; I -> P at g * I; P -> S at k * P; M -> V at b * M * I / N; V -> P at g * V; P -> M at k * P | structure.severalHosts
            rats that infect people | S, I, M, V | S -> I at b * S * V / N; I -> S at g * I; M -> V at b * M * V / N; V -> M at g * V | structure.severalHosts
            rats and people who share their dead | S, I, M, V, D | S -> I at b * S * V / N; I -> D at g * I; M -> V at b * M * V / N; V -> D at g * V | structure.severalHosts
            people who infect their pets | S, I, M, V | S -> I at b * S * I / N; I -> S at g * I; M -> V at b * M * I / N | structure.severalHosts
            a second infection | S, L, I | S -> L at b * S * I / N; L -> I at k * L * I / N; L -> I at k * L; I -> S at g * I | structure.unclearFlows
            a fear that is catching | S, F, I, R | S -> I at b * S * I / N; S -> F at k * S * F / N; F -> I at k * F * I / N; I -> R at g * I | structure.unclearRoutes
            cases that infect nobody | S, I, Q, R | S -> I at b * S * I / N; S -> Q at k * S * I / N; Q -> R at g * Q; I -> R at g * I | structure.unclearFlows
            a source that nothing feeds | S, I, W | S -> I at b * S * W / N | structure.unclearRoutes
            """)
    void whatCannotBeToldHasNoTotalUntilItIsDeclared(String kind, String compartments, String flows, String doubt) {
        Plan silent = of(compartments, flows, "");
        Plan declared = of(compartments, flows, "roles: {infections: [f1], deaths: []}");

        assertThat(silent.structure().roles().infections()).as(kind).isEmpty();
        assertThat(doubts(silent)).contains(doubt);
        assertThat(declared.structure().roles().infections()).containsExactly("f1");
        assertThat(doubts(declared)).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            fear | S, F, I, R | S -> I at b * S * I / N; S -> F at k * S * I / N; F -> I at k * b * F * I / N; I -> R at g * I; F -> S at k * F | f1, f3
            quarantined contacts, or carriers | S, Q, I, R | S -> I at b * S * I / N; S -> Q at k * S * I / N; Q -> S at k * Q; I -> R at g * I | f1
            boosted immunity | S, I, R, W | S -> I at b * S * I / N; W -> R at b * W * I / N; I -> R at g * I; R -> W at k * R; W -> S at k * W | f1
            """)
    void aTotalNamesWhatItLeavesOut(String kind, String compartments, String flows, String infections) {
        Plan plan = of(compartments, flows, "roles: {deaths: []}");

        assertThat(String.join(", ", plan.structure().roles().infections()))
                .as(kind)
                .isEqualTo(infections);
        assertThat(plan.structure().infected()).containsExactly("I");
        assertThat(plan.warnings())
                .singleElement()
                .asString()
                .contains("leaves out 'f2'", "{infections: [" + infections + "]}");
        assertThat(doubts(of(compartments, flows, "roles: {deaths: [], infections: [" + infections + "]}")))
                .isEmpty();
    }

    @Test
    void theDeadMustStayAmongTheDead() {
        String burials = "S -> I at b * S * (I + D) / N; I -> D at g * I; D -> B at k * D";

        assertThat(of("S, I, D, B", burials, "roles: {deaths: [D]}").warnings())
                .singleElement()
                .asString()
                .contains("'f3'", "{deaths: [D, B]}");
        assertThat(doubts(of("S, I, D, B", burials, "roles: {deaths: [D, B]}"))).isEmpty();
        assertThat(doubts(of("S, I, D, B", burials + "; B -> S at k * B", "roles: {deaths: [D, B]}")))
                .containsExactly("structure.deadReturn");
    }

    @Test
    void aNameMakesNoFlowAnInfectionAndTheDeadAreAskedFor() {
        Plan plan = plan("""
                territory: {population: 1000}
                start: 2020-01-01
                end: 2020-01-03
                model:
                  compartments: [S, I, Healed, Dead]
                  flows: {catching: S -> I at S * I / N, endOfInfection: I -> Healed at I, infection: I -> Dead at I}
                """);

        assertThat(plan.structure().roles())
                .isEqualTo(new ModelFile.Roles(List.of("catching"), List.of(), List.of(), Optional.empty()));
        assertThat(plan.warnings())
                .singleElement()
                .asString()
                .contains("line 4", "end in Healed or Dead", "roles: {deaths");
    }

    /** Models written for release 0.2 rest on these defaults. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            as usual | S, I, H, R, D | S -> I at b * S * I / N; I -> H at g * I; H -> R at g * H; H -> D at k * H | '' | D | H
            declared otherwise | S, I, H, R, D | S -> I at b * S * I / N; I -> H at g * I; H -> R at g * H; H -> D at k * H | roles: {deaths: [], hospital: []} | '' | ''
            the healthy and the diagnosed | H, I, D, R | H -> I at b * H * I / N; I -> D at g * I; D -> R at g * D | '' | '' | ''
            """)
    void theDefaultRolesHoldWhereTheFlowsAllowThem(
            String kind, String compartments, String flows, String more, String dead, String hospital) {
        ModelFile.Roles roles = of(compartments, flows, more).structure().roles();
        assertThat(String.join(" ", roles.deaths())).as(kind).isEqualTo(dead);
        assertThat(String.join(" ", roles.hospital())).isEqualTo(hospital);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            I + R | SUM | false
            total(k * I) | SUM | false
            7 * f1 | SUM | false
            I / g | SUM | false
            room - I | SUM | false
            I / N | MEAN | true
            1 - S / (S + I + R) | MEAN | true
            100000 * f1 / N | MEAN | false
            b / g * S / N | MEAN | false
            I / (I + R) | RATIO | true
            f1 / f2 | RATIO | false
            log(I) | RATIO | false
            min(1, I / room) | RATIO | false
            max(0, I - 100) | SUM | false
            min(500, I + R) | SUM | false
            I / (I + R + 1) | RATIO | false
            """)
    void anIndicatorIsWhatItsFormSays(String indicator, Aggregation.Kind kind, boolean isShare) {
        Plan plan = of("S, I, R", SIR, "indicators: {x: '" + indicator + "'}");

        assertThat(plan.structure().aggregation("x").kind()).isEqualTo(kind);
        assertThat(plan.structure().isShare("x")).isEqualTo(isShare);
        assertThat(doubts(plan)).isEmpty();
    }

    @Test
    void aParameterOfAFlowThatDoesNotScaleHasNoKnownUnit() {
        String flows = "S -> I at b * S * I / 1000; I -> R at g * I; S -> R at room * S / (S + 1)";
        for (String indicator : List.of("b * S / g", "f3 / room", "room")) {
            assertThat(doubts(of("S, I, R", flows, "indicators: {x: " + indicator + "}")))
                    .as(indicator)
                    .containsExactly("structure.countOrRatio");
        }
        assertThat(doubts(of("S, I, R", flows, "indicators: {x: g * I}"))).isEmpty();
    }

    @Test
    void theTensionTellsWhichParameterIsACapacity() {
        Plan plan = of("S, I, R", SIR, "indicators: {beds: 2 * room, load: I / room, tension: (I + R) / room}");
        assertThat(Stream.of("beds", "load")
                        .map(name -> plan.structure().aggregation(name).kind()))
                .containsExactly(Aggregation.Kind.SUM, Aggregation.Kind.RATIO);
        assertThat(doubts(plan)).isEmpty();
    }

    @Test
    void aCountOverAnUnknownParameterMustBeDeclared() {
        String indicator = "indicators: {x: I / room}\n  ";

        assertThat(doubts(of("S, I, R", SIR, indicator))).containsExactly("structure.countOrRatio");
        for (Aggregation.Kind kind : Aggregation.Kind.values()) {
            Plan plan = of("S, I, R", SIR, indicator + "roles: {totals: {x: " + Format.word(kind) + "}}");
            assertThat(plan.structure().aggregation("x").kind()).isEqualTo(kind);
            assertThat(doubts(plan)).isEmpty();
        }
        assertThatThrownBy(() -> of("S, I, R", SIR, indicator + "roles: {totals: {y: sum}}"))
                .hasMessageContaining("Unknown indicator 'y'");
    }

    @Test
    void transmissionIsWhatMultipliesEveryRoute() {
        assertThat(of("S, I, R", "S -> I at (1 - k) * b * S * I / N; I -> R at g * I", "")
                        .structure()
                        .transmission())
                .contains("b");
        assertThat(of("S, I, R", "S -> I at S * (k * I + b * R) / N; I -> R at g * I", "")
                        .structure()
                        .transmission())
                .isEmpty();
    }

    @Test
    void everyBundledModelIsUnderstood() {
        for (String name : Bundled.MODELS.names()) {
            Plan plan = plan("{territory: {places: places.csv}, start: 2020-01-01, end: 2020-01-03, model: " + name
                    + ", parameters: {}}");

            assertThat(doubts(plan)).as(name).isEmpty();
            assertThat(plan.structure().roles().infections())
                    .as(name)
                    .contains("infection")
                    .isSubsetOf("infection", "breakthrough");
            assertThat(plan.structure().attackRate()).as(name).contains("attack");
            assertThat(plan.structure().transmission()).as(name).isPresent();
        }
    }

    @Test
    void aBundledModelThatIsWrittenOutWithoutItsRolesKeepsThem() {
        String copy = Bundled.MODELS
                .find("seihr")
                .map(file -> new String(file.bytes(), StandardCharsets.UTF_8))
                .orElseThrow()
                .replaceAll("(?s)roles:.*", "");
        Plan plan = plan(
                "{territory: {population: 9}, start: 2020-01-01, end: 2020-01-03, model: copy.yaml}",
                "copy.yaml",
                copy);

        assertThat(copy).doesNotContain("deaths");
        assertThat(plan.structure().roles())
                .isEqualTo(
                        new ModelFile.Roles(List.of("infection"), List.of("D"), List.of("H"), Optional.of("tension")));
        assertThat(plan.structure().aggregation("tension").kind()).isEqualTo(Aggregation.Kind.MEAN);
    }

    @Test
    void aModelMayDropWhatItsBundledBaseGivesARole() {
        Plan plan = plan(
                "{territory: {population: 9}, start: 2020-01-01, end: 2020-01-03, model: {extends: seihr, indicators: {tension: ~}}}");

        assertThat(plan.structure().roles().tension()).isEmpty();
    }
}
