package org.cordon.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioTest {
    @Test
    void aScenarioIsBuiltVariedRunAndRead() {
        Scenario scenario = Scenario.parse("{extends: paper-regions, title: Mine}")
                .with("lockdown.from", LocalDate.of(2020, 3, 17))
                .with("beta", Map.of("default", 0.35))
                .with("beta*", 2);
        Result result = scenario.run();
        assertThat(scenario.title()).isEqualTo("Mine");
        assertThat(result.dates()).hasSize(72).endsWith(LocalDate.of(2020, 5, 7));
        assertThat(result.series("attack", "grand est")[71]).isCloseTo(0.3009, within(5e-5));
        assertThat(result.zones().values())
                .hasSize(18)
                .filteredOn("red"::equals)
                .hasSize(4);
        assertThatThrownBy(() -> result.series("attack", "Atlantis")).isInstanceOf(InputException.class);
    }

    @Test
    void aRunGivesItsReproductionNumbersWhetherOrNotItWritesFiles(@TempDir Path folder) {
        Scenario scenario = Scenario.load("calais-sir");
        for (Execution execution : List.of(new Execution(), new Execution().writeTo(folder))) {
            Result result = scenario.run(execution);
            assertThat(result.r0().orElseThrow()).isCloseTo(2.5, within(1e-6));
            assertThat(result.effectiveR().orElseThrow()[90]).isCloseTo(2.5 * result.total("S")[90], within(1e-6));
            assertThat(result.effectiveR("all").orElseThrow())
                    .isEqualTo(result.effectiveR().orElseThrow());
            assertThat(result.output().summary()).anyMatch(line -> line.startsWith("R0 is 2.5"));
        }
        assertThat(folder.resolve("series.csv")).isNotEmptyFile();
    }

    @Test
    void aRunThatWroteItsFilesStillGivesEveryPlace(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("p.csv"),
                IntStream.rangeClosed(1, 200)
                        .mapToObj(n -> n + "," + 1000 * n + "\n")
                        .collect(Collectors.joining("", "code,population\n", "")));
        Result result = Scenario.parse(
                        "{extends: calais-sir, territory: {places: p.csv}, end: 2020-01-05, seeds: []}", folder)
                .run(new Execution().writeTo(folder.resolve("out")));
        assertThat(result.series("S", "1")).containsOnly(1000);
    }

    @Test
    void scenariosAreComparedFromADate() {
        Scenario open = Scenario.load("calais-sir");
        Scenario shut = open.with("measures", "[{from: 2022-12-21, multiply: {R0: 0.5}, cost: 1 - R0}]");
        Comparison comparison = Comparison.of(List.of(open, shut), LocalDate.of(2020, 1, 1), new Execution());
        assertThat(comparison.entries().get(0).infections()).isCloseTo(0.999 - 0.107209, within(1e-6));
        assertThat(comparison.entries()).extracting(Comparison.Entry::cost).containsExactly(0.0, 5.0);
    }

    @Test
    void anEnsembleGivesQuantilesChancesAndIndices() {
        Scenario scenario = Scenario.parse("""
                territory: {population: 1}
                model: {compartments: [S], parameters: {a: 0, b: 0}, indicators: {sum: a + 2 * b, plain: a}}
                start: 2020-01-01
                end: 2020-01-02
                zones: {by: plain, red: 0.75}
                """);
        Ensemble.Options options =
                new Ensemble.Options().runs(512).vary(List.of("a=0:1", "b=0:1")).sensitivity(true);
        Ensemble ensemble = scenario.ensemble(options, new Execution());
        assertThat(ensemble.band("plain", "all").orElseThrow().q25()[1]).isCloseTo(0.25, within(0.005));
        assertThat(ensemble.chanceOfRed().values()).singleElement().isEqualTo(0.25);
        assertThat(ensemble.sensitivity().stream()
                        .filter(index -> index.figure().equals("final.sum"))
                        .mapToDouble(Ensemble.Index::total)
                        .toArray())
                .containsExactly(new double[] {0.2, 0.8}, within(0.01));
        assertThat(scenario.ensemble(options.only(37), new Execution()).rows())
                .containsExactly(ensemble.rows().get(36));
    }

    @Test
    void aFitWithACutOffIsScoredAndGivesAScenarioThatCanBeVaried() {
        Fit fit = Scenario.load("algeria-sir")
                .fit(new Fit.Options().until(LocalDate.of(2020, 4, 22)).starts(1), new Execution());
        Result fitted =
                fit.fitted().scenario().with("end", LocalDate.of(2020, 4, 22)).run();

        // The table ends with 2,811 and 2,910 cases.
        assertThat(fit.scores().get("cases").noChange()).isCloseTo(99.0 / 2910, within(1e-12));
        assertThat(fit.scores().get("cases").predicted())
                .isCloseTo(Math.abs(fitted.total("I")[58] - 2910) / 2910, within(1e-6));
    }

    @Test
    void seriesAloneGiveAForecastAndIndicators(@TempDir Path folder) throws IOException {
        assertThat(Forecast.of("algeria-2020.csv", new Forecast.Options().days(1), new Execution())
                        .days())
                .singleElement()
                .satisfies(day -> assertThat(day.value()).isCloseTo(3006.867, within(0.1)));
        Path tests = Files.writeString(
                folder.resolve("t.csv"),
                IntStream.rangeClosed(10, 16)
                        .mapToObj(day -> "01;2020-05-" + day + ";10;125\n")
                        .collect(Collectors.joining("", "dep;jour;P;T\n", "")));
        Indicators indicators = Indicators.of(List.of(tests.toString()), new Indicators.Options(), new Execution());
        assertThat(indicators.days())
                .filteredOn(day -> day.positivity() == 0.08)
                .singleElement()
                .satisfies(day -> {
                    assertThat(day.place().name()).isEqualTo("Ain");
                    assertThat(day.date()).isEqualTo(indicators.date());
                });
    }

    @Test
    void workReportsItsProgressAndCanBeCancelledAndResumed(@TempDir Path folder) {
        Scenario scenario = Scenario.load("paper-single");
        List<String> vary = List.of("beta=0.5:0.69:0.01");
        AtomicLong heard = new AtomicLong();
        Execution execution = new Execution()
                .threads(2)
                .progress((what, done, total) -> heard.set(done))
                .writeTo(folder);
        assertThatThrownBy(() -> scenario.sweep(vary, execution.cancelWhen(() -> heard.get() >= 7)))
                .isInstanceOf(CancellationException.class);
        assertThat(folder.resolve("sweep.csv")).doesNotExist();
        Sweep resumed = scenario.sweep(vary, execution.cancelWhen(() -> false));
        assertThat(resumed.output().summary()).contains("Resumed after 7 finished runs.");
        assertThat(resumed.rows())
                .isEqualTo(scenario.sweep(vary, new Execution().threads(1)).rows());

        Execution cancelled = new Execution().cancelWhen(() -> true);
        assertThatThrownBy(() -> scenario.run(cancelled)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> Scenario.load("algeria-sir").fit(new Fit.Options(), cancelled))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void studiesGiveTheirRows() {
        assertThat(Scenario.load("calais-sir").sweep("R0=1.5,2.5").get(1).get("final.S"))
                .isCloseTo(0.107209, within(5e-7));
        assertThat(Scenario.load("paper-regions").origins().subList(0, 2))
                .extracting(origin -> origin.place().code())
                .containsExactly("44", "11");
        assertThat(Scenario.load("algeria-sir").fit().estimates().get("gamma").value())
                .isCloseTo(0.856332, within(1e-6));
        assertThat(Scenario.load("lagha-sirdq").ensemble(20, 1, true))
                .hasSize(20)
                .anyMatch(row -> row.get("final.attack") < 1e-5)
                .anyMatch(row -> row.get("final.attack") > 0.5);
    }
}
