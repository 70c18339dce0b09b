package org.cordon.scenarios.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.Ensemble;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Result;
import org.cordon.scenarios.Scenario;
import org.cordon.scenarios.internal.Fixtures;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Role;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.write.ScenarioText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Release 0.2 wrote these files, and gave these figures from them. */
class Release02Test {
    private static final Path WRITTEN = Path.of("src/test/resources/written-by-0.2");

    @TempDir
    Path folder;

    private static Scenario load(String file, String... settings) {
        return Scenario.load(WRITTEN.resolve(file).toString(), List.of(), List.of(settings));
    }

    private static void assertRecovered(Scenario scenario, double expected) {
        Result result = scenario.run();
        assertThat(Stream.of("a", "b", "c", "d")
                        .mapToDouble(place -> result.series("R", place)[35])
                        .sum())
                .isCloseTo(expected, withinPercentage(1e-3));
    }

    @Test
    void aFittedScenarioKeepsItsFiguresAndItsAddresses() {
        assertRecovered(load("fitted.yaml"), 8624.7219);
        assertRecovered(
                load(
                        "fitted.yaml",
                        "week 2021-01-11.beta.a=0.9",
                        "measures.4.beta*=0.5",
                        "trial (removed).until=2021-01-14",
                        "week 2021-01-25.until=2021-01-30"),
                10885.1471);
    }

    @Test
    void itsDrawsStillApplyAndDoSoOnceItIsWrittenAgain() throws IOException {
        Scenario first = load("fitted.yaml");
        Scenario again = Scenario.load(Files.writeString(folder.resolve("s.yaml"), first.toYaml(folder))
                .toString());
        for (Scenario scenario : List.of(first, again)) {
            Ensemble draws = scenario.ensemble(new Ensemble.Options().runs(3), new Execution().threads(1));
            assertThat(draws.output().warnings()).noneMatch(warning -> warning.contains("weekly values"));
            assertThat(draws.rows().stream()
                            .mapToDouble(run -> run.get("final.R"))
                            .toArray())
                    .containsExactly(new double[] {8723.688, 8691.761, 8704.004}, within(0.1));
        }
    }

    @Test
    void itsWeeksAreKnownAsFitted() {
        assertThat(load("fitted.yaml").messages()).extracting(Message::key).doesNotContain("weekly.stale");
        assertThat(load("fitted.yaml", "lockdown.from=2021-01-11", "beta=1").messages())
                .extracting(Message::key)
                .contains("weekly.stale", "rule.fittedWeeks");
    }

    @Test
    void aBestPlanKeepsItsFiguresAndItsAddresses() {
        assertRecovered(load("optimal.yaml"), 4531.6566);
        assertRecovered(
                load("optimal.yaml", "curb week 2021-01-18.beta.east=0.7", "curb (removed).until=2021-02-01"),
                7978.3519);
        assertThat(load("optimal.yaml").toYaml(folder)).contains("weekOf: curb");
    }

    @Test
    void aUsersOwnMeasuresAreNotTakenForThoseOnceWritten() {
        Document own = Fixtures.document(Fixtures.STILL + """
                measures:
                  - {name: a week 2020-01-02, from: 2020-01-02, multiply: {k: 2}}
                  - {name: b (removed), from: 2020-01-03, multiply: {k: 2}}
                  - {name: c, from: b (removed).from, multiply: {k: 2}}
                  - {name: d (removed), multiply: {k: 2}}
                """);
        for (Plan plan : List.of(own.plan(), Fixtures.plan(ScenarioText.yaml(own, Path.of(""))))) {
            assertThat(plan.measures()).extracting(Measure::role).containsOnly(Role.MEASURE);
            assertThat(plan.warnings()).isEmpty();
        }
    }

    @Test
    void aNameThatMayMeanEitherGetsAWarning() {
        Plan plan =
                Fixtures.plan("format: 1\n" + Fixtures.STILL + "measures: [{name: old (removed), multiply: {k: 2}}]");
        assertThat(plan.measures().get(0).isEverywhere()).isTrue();
        assertThat(plan.warnings()).extracting(Message::key).containsExactly("weekly.onceRemoved");
    }
}
