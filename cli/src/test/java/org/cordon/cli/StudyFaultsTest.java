package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.regions.Place;
import org.cordon.scenarios.Ensemble;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Result;
import org.cordon.scenarios.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where studies meet the other features. Release 0.1 got each of these wrong. */
class StudyFaultsTest extends Commands {
    @Test
    void varyingAParentChangesPlacesThatHaveValuesOfTheirOwn() throws IOException {
        ok("sweep france-2020-departments --vary 'lockdown.beta.Grand Est=0.05,1'");
        double[] deaths = column("sweep.csv", "final.D");
        assertThat(deaths[1]).isGreaterThan(1.5 * deaths[0]);
    }

    @Test
    void theMoreSpecificOfTwoVariedNamesWinsInEitherOrder() throws IOException {
        ok("run paper-regions --set 'beta.Grand Est=1.5'");
        double expected = number("summary.json", "/final/R");
        for (String both :
                List.of("'beta.Grand Est=0.1,1.5' --vary beta=0.7", "beta=0.7 --vary 'beta.Grand Est=0.1,1.5'")) {
            ok("sweep paper-regions --vary " + both);
            assertThat(column("sweep.csv", "final.R")[0]).isLessThan(expected / 2);
            assertThat(column("sweep.csv", "final.R")[1]).isCloseTo(expected, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "sweep paper-regions --vary lockdown.cI=0.1,0.9 --vary measures.1.cI=0.5|varied twice",
                "sweep paper-regions --vary beta.44=0.1,0.9 --vary 'beta.Grand Est=0.5'|varied twice",
                "sweep paper-regions --vary seeds.share=0.1,0.2 --vary seeds.people=0.5|varied twice",
                "ensemble paper-regions --vary lockdown.cI=0.1:0.9 --vary measures.1.set.cI=0:1|varied twice",
                "fit algeria-sir --set 'estimate.parameters.beta={min: 0, max: 1}'|estimated twice",
                "sweep stochastic-sensitivity/s.yaml --vary idle=0,1|no flow, indicator or travel uses idle",
                "ensemble stochastic-sensitivity/s.yaml --vary idle=0:1|no flow, indicator or travel uses idle",
                "sweep france-2020 --vary beta.default=0.5,0.9|a value of its own",
                "sweep france-2020 --vary model.parameters.icuBeds=1,2|a value of its own",
                "sweep paper-regions --vary seeds.share.Corse=0.1,0.2|names no place of its measure or seed",
                "sweep paper-regions --vary lockdown.until=2020-05-11,2020-06-01|outside the run",
                "sweep paper-regions --set end=2020-03-10 --set zones= --vary lockdown.cS=0,1|never in force",
                "sweep paper-regions --set lockdown.from= --vary cS=0,1|a measure sets cS",
                "sweep paper-single --vary lockdown.mobility=0,1|no links",
                "sweep algeria-sir --vary observations.dispersion=1,2|does not read it",
                "ensemble paper-regions --vary lockdown.untill=1:2|Did you mean 'until'"
            })
    void aVariedValueThatCanHaveNoEffectIsAnError(String command, String reason) {
        assertThat(refusal(command)).contains(reason);
    }

    @Test
    void aVariedValueThatHappensToHaveNoEffectGetsAWarning() {
        assertThat(ok("sweep trigger-ramp/s.yaml --vary brake.trigger.above=100,200 --vary k=1,2")
                        .err())
                .contains("'brake.trigger.above' changed no figure")
                .doesNotContain("'k'");
    }

    @Test
    void aParentThatSharesItsNameWithAPlaceIsFittedWhole() throws IOException {
        ok("fit fit-by-parent/s.yaml");
        assertThat(new double[] {
                    number("fit.json", "/estimates/k.Bern/value"), number("fit.json", "/estimates/k.Zurich/value")
                })
                .containsExactly(new double[] {0.05, 0.2}, within(1e-4));
        Result again = Scenario.load(out.resolve("fitted.yaml").toString()).run();
        assertThat(Stream.of("1", "2", "3", "4")
                        .mapToDouble(code -> -Math.log(again.series("I", code)[10] / 50_000) / 10)
                        .toArray())
                .containsExactly(new double[] {0.05, 0.05, 0.2, 0.2}, within(1e-4));
        assertThat(ok("check fit-by-parent/s.yaml --set k.Bern=2").err()).contains("is a place and also a parent");
    }

    @Test
    void aStochasticRunKeepsTheTotalOfItsSeedsAndSharesItByPopulation() {
        Scenario scenario =
                Scenario.load(FAULTS.resolve("stochastic-seeds/s.yaml").toString());
        Ensemble ensemble =
                scenario.ensemble(new Ensemble.Options().stochastic(true).runs(400), new Execution());
        Ensemble.Band all = ensemble.band("I", "all").orElseThrow();
        assertThat(new double[] {all.q05()[0], all.mean()[0], all.q95()[0]}).containsOnly(20);
        List<Place> places = scenario.run().places();
        double everyone = places.stream().mapToDouble(Place::population).sum();
        assertThat(places)
                .allSatisfy(place -> assertThat(
                                ensemble.band("I", place.code()).orElseThrow().mean()[0])
                        .isCloseTo(20 * place.population() / everyone, within(0.1)));
    }

    @Test
    void theDaysOfTheRunCannotBeEstimated() {
        assertThat(refusal("fit fit-start/s.yaml")).contains("line 7", "'start' and 'end' cannot be estimated");
        assertThat(
                        refusal(
                                "fit fit-start/s.yaml --set estimate.start= --set 'estimate.end={min: 2020-02-01, max: 2020-03-01}'"))
                .contains("cannot be estimated");
        assertThat(refusal("fit fit-start/s.yaml --set estimate.start= --set 'end=seeds.date + 50'"
                        + " --set 'estimate.seeds.date={min: start, max: start + 5}'"))
                .contains("cannot be estimated");
    }

    @Test
    void anObservedPlaceThatNothingCanReachIsNamed() throws IOException {
        assertThat(ok("fit unreachable-observed/s.yaml").err()).contains("Nothing can reach Beta:");
        assertThat(text("report.html")).contains("Nothing can reach Beta:");
        assertThat(ok("origin unreachable-observed/s.yaml").err()).contains("Nothing can reach");
        assertThat(ok("fit unreachable-observed/s.yaml --set 'mobility=[{between: all, rate: 0.01}]'")
                        .err())
                .doesNotContain("reach Beta");
    }

    @Test
    void chanceIsAFactorOfItsOwn() throws IOException {
        assertThat(ok("ensemble stochastic-sensitivity/s.yaml --stochastic --sensitivity --runs 256")
                        .err())
                .contains("'idle' can have no effect");
        Map<String, Double> total = Cli.rows(out.resolve("sensitivity.csv")).stream()
                .filter(row -> row.get("figure").equals("final.R"))
                .collect(Collectors.toMap(row -> row.get("parameter"), row -> Double.valueOf(row.get("total"))));
        // An outbreak dies with chance 1/R0, or else reaches its final size. Chance then has 88.5% of the variance.
        assertThat(total.get("chance")).isCloseTo(0.885, within(0.15));
        assertThat(total).containsOnlyKeys("beta", "idle", "chance").containsEntry("idle", 0.0);
        assertThat(text("report.html")).contains("whole people move at random").doesNotContain("chance events");
    }

    @Test
    void aSeedAtItsBoundIsSaidAndNoOptionIsAdvisedTwice() throws IOException {
        String search = "origin unreachable-observed/s.yaml --dates 2021-01-01:2021-01-09 ";
        assertThat(ok(search + "--sizes 1:2").err())
                .contains(
                        "size is at a bound: the largest",
                        "date is at a bound: the earliest",
                        "misses the observations")
                .doesNotContain("search --");
        assertThat(text("report.html")).contains("at a bound");
        assertThat(ok(search).err()).contains("search --sizes, try").doesNotContain("size is at a bound");
    }

    @Test
    void aPredictionThatLosesToASimpleRuleSaysSo() throws IOException {
        assertThat(ok("fit algeria-sir --until 2020-04-10").err()).contains("loses to \"no change\"");
        assertThat(number("fit.json", "/observations/cases/errors/noChange"))
                .isLessThan(number("fit.json", "/observations/cases/errors/forecast"));
        assertThat(ok("fit fit-by-parent/s.yaml --until 2020-01-15").err()).doesNotContain("no change");
    }

    @Test
    void theOriginDoesNotDependOnTheOutput() throws IOException {
        String search = "origin paper-departments --only 68 --only 75 --only 29";
        ok(search);
        String ranking = text("origins.csv");
        ok(search + " --set output.by=parent");
        assertThat(text("origins.csv")).isEqualTo(ranking);
    }

    @Test
    void aStudyKeepsItsJournalUntilItsFilesAreInPlace() throws IOException {
        String sweep = "sweep paper-single --vary beta=0.5:0.8:0.1";
        ok(sweep);
        String expected = text("sweep.csv");
        Files.delete(out.resolve("sweep.csv"));
        Files.createDirectory(out.resolve("sweep.csv"));
        assertThat(call(sweep).status()).isEqualTo(1);
        Files.delete(out.resolve("sweep.csv"));
        assertThat(ok(sweep).out()).contains("Resumed after 4 finished runs");
        assertThat(text("sweep.csv")).isEqualTo(expected);
        assertThat(out.toFile().list()).containsOnly(".cordon", "sweep.csv", "report.html");
    }

    /** Names that are no number of the plan, or that change what others are worked out from. */
    @ParameterizedTest
    @CsvSource({
        "paper-regions, seeds.place, 11",
        "paper-regions, model.travel.I, 0.2",
        "paper-regions, model.parameters.gammaI, 0.3",
        "paper-regions, lockdown.mobility, 0.5",
        "paper-regions, start, 2020-02-20",
        "paper-regions, solver.tolerance, 0.001",
        "france-2020, beta*, 1.1",
        "france-2020, trips.gravity.distance, 1.2",
        "cuchot-sihr, territory.population, 5000000",
        "deconfinement-vaccination, vaccination.doses.total, 50000",
        "deconfinement-green-first, lockdown.beta, 0.3"
    })
    void aSweepOfOneValueIsTheSetting(String name, String varied, String value) {
        Scenario scenario = Scenario.load(name);
        double[] expected = scenario.with(varied, value).run().total("R");
        double swept = scenario.sweep(varied + "=" + value).get(0).get("final.R");
        assertThat(swept).isCloseTo(expected[expected.length - 1], withinPercentage(1e-4));
        assertThat(swept)
                .isNotCloseTo(scenario.run().total("R")[scenario.run().dates().size() - 1], withinPercentage(1e-7));
    }
}
