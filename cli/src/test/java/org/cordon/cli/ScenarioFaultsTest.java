package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cordon.scenarios.Catalogue;
import org.cordon.scenarios.Result;
import org.cordon.scenarios.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where features of a scenario meet. Release 0.1 got each of these wrong. */
class ScenarioFaultsTest extends Commands {
    @Test
    void aLaterFileChangesOnlyThePlacesThatItNamesAndCannotRemoveWhatIsNotThere() throws IOException {
        assertThat(refusal("check extends-by-place/s.yaml")).contains("line 4", "'lockdwn'", "Did you mean 'lockdown'");
        Path mended = Files.write(
                out.resolve("s.yaml"),
                Files.readAllLines(FAULTS.resolve("extends-by-place/s.yaml")).subList(0, 3));
        assertThat(ok("check " + mended).out()).contains("cS = 0.4 (0.8 in Corse)");
    }

    @Test
    void aSettingForOnePlaceLeavesTheSeedsOfTheOthers() throws IOException {
        ok("run seed-people-map/s.yaml --set first.place=all --set first.share=0.001 --set first.share.Paris=0.002");
        List<Map<String, String>> start = Cli.rows(out.resolve("series.csv")).subList(0, 101);
        assertThat(start).allSatisfy(row -> {
            double infected = Double.parseDouble(row.get("I"));
            assertThat(infected / (infected + Double.parseDouble(row.get("S"))))
                    .isCloseTo(row.get("place").equals("75") ? 0.002 : 0.001, within(1e-12));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--set 'first.place=Grand Est' --set 'first.people={total: 100}'"})
    void peopleInAParentAreSharedAmongItsPlaces(String settings) {
        assertThat(ok("check seed-people-map/s.yaml " + settings).out()).contains("100 in I, 10 places");
    }

    @Test
    void summingTheOutputLeavesTheEpidemicAsItIs() throws IOException {
        for (String by : List.of("place", "parent")) {
            ok("run output-changes-epidemic/s.yaml --set output.by=" + by);
            assertThat(number("summary.json", "/final/R")).isCloseTo(14_123, within(0.5));
        }
    }

    @Test
    void summingTheOutputHidesNoFullHospital() throws IOException {
        ok("compare deconfinement-reopen deconfinement-triggered --from 2020-05-11 --set output.by=parent");
        assertThat(column("comparison.csv", "daysOverCapacityAnywhere")[1]).isEqualTo(125);
    }

    @Test
    void aRampBeginsWhenAPlaceEnters() throws IOException {
        ok("run trigger-ramp/s.yaml");
        double[] level = column("series.csv", "level");
        assertThat(new double[] {level[14], level[15], level[16], level[24], level[25]})
                .containsExactly(new double[] {1, 0.95, 0.85, 0.05, 0}, within(1e-12));
    }

    @Test
    void onlyThoseForWhomAMeasureChangesSomethingAreUnderIt() throws IOException {
        ok("compare person-days/listed.yaml person-days/mapped.yaml person-days/daily.yaml");
        assertThat(column("comparison.csv", "personDays")).containsExactly(1e6, 1e6, 0.8e6);
        assertThat(column("comparison.csv", "cost")).containsExactly(2.5, 2.5, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2020-06-08", "2020-04-27"})
    void movingTheEndOfTheLockdownKeepsItsStrengthAndMovesAllThatFollows(String until) {
        String usual = ok("check deconfinement-reopen").out();
        assertThat(ok("check deconfinement-reopen --set lockdown.until=" + until)
                        .out())
                .contains(until + " to 2020-12-31")
                .isEqualTo(usual.replace("2020-05-11", until));
        for (String name : Catalogue.scenarios()) {
            if (name.startsWith("deconfinement-")) {
                assertThat(ok("check " + name + " --set lockdown.until=" + until)
                                .out())
                        .doesNotContain("2020-05-11");
            }
        }
    }

    @Test
    void aPlaceThatStaysLockedDownKeepsItsOwnValue() {
        List<Result> runs = Stream.of("stay", "green-first")
                .map(name -> Scenario.load("deconfinement-" + name)
                        .with("model.indicators.level", "beta")
                        .run())
                .toList();
        int last = runs.get(0).dates().indexOf(LocalDate.of(2020, 9, 1));
        for (String red : List.of("Mayotte", "Paris", "Haut-Rhin")) {
            assertThat(Arrays.copyOf(runs.get(1).series("level", red), last))
                    .containsExactly(Arrays.copyOf(runs.get(0).series("level", red), last), within(1e-12));
        }
        int end = runs.get(0).dates().size() - 1;
        assertThat(runs.get(1).series("D", "Mayotte")[end])
                .isGreaterThan(runs.get(0).series("D", "Mayotte")[end]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"seihr-vaccination", "seihr-icu-vaccination"})
    void everyDoseIsGivenWhileThereIsSomeoneToTakeIt(String model) throws IOException {
        ok("run doses-capped/campaign.yaml --set model=" + model);
        assertThat(number("summary.json", "/final/V")).isCloseTo(9000, within(0.01));
        ok("run doses-capped/campaign.yaml --set campaign.doses=30000 --set model=" + model);
        assertThat(number("summary.json", "/final/V")).isCloseTo(10_000, within(0.01));
    }

    @Test
    void aPlaceWithoutBedsOfItsOwnGetsThemPerHeadWithAWarning() throws IOException {
        assertThat(ok("run french-icu-default/s.yaml").err())
                .contains("'icuBeds'", "Smallville, Bigtown", "per 100,000");
        assertThat(ok("check french-icu-default/s.yaml").out()).containsPattern("icuBeds +7.5 \\(675 in Bigtown\\)");
        assertThat(text("report.html")).contains("per 100,000 people, as France");
        assertThat(ok("check french-icu-default/s.yaml --set icuBeds=20").err()).isEmpty();
        assertThat(ok("check french-icu-default/s.yaml --set icuBeds.A=20").err())
                .contains("for Bigtown, so");
    }

    @ParameterizedTest
    @ValueSource(strings = {"S * I / (S + I + R)", "S * I * (S + I + R)^-1", "S / (S + I + R) * I", "S * I / N"})
    void theEffectiveRDoesNotDependOnHowThePopulationIsWritten(String contacts) throws IOException {
        ok("run r-effective/s.yaml --set 'model.flows.infection=S -> I at beta * " + contacts + "'");
        assertThat(column("reproduction.csv", "R")[27])
                .isCloseTo(0.982, within(5e-4))
                .isCloseTo(5 * column("series.csv", "S")[27] / 1e6, within(1e-6));
    }

    @Test
    void sharesHaveOneUnitOnEveryScreenAndTheFilesStayAsTheyAre() throws IOException {
        assertThat(ok("run paper-regions").out()).containsPattern("I +0.837%").doesNotContain("0.151");
        assertThat(number("summary.json", "/peaks/I/value")).isCloseTo(0.151, within(5e-4));
        for (String study : List.of(
                "sweep paper-regions --vary beta=0.7", "ensemble paper-regions --runs 2 --vary beta=0.7:0.700001")) {
            assertThat(ok(study).out()).containsPattern(" 0.837%").doesNotContain("0.151");
            assertThat(text("report.html")).containsPattern("\"0.837%\"");
        }
    }

    @Test
    void sharesBesidePeopleGetAWarning() throws IOException {
        assertThat(ok("compare paper-regions france-2020 --set end=2020-05-07").err())
                .contains("size 1 in paper-regions", "people");
        assertThat(text("report.html")).contains("size 1 in paper-regions");
    }

    @Test
    void theServerTellsTwoFilesOfOneNameApart() throws Exception {
        Path folder = FAULTS.resolve("serve-same-name").toAbsolutePath();
        try (Web web = new Web(folder)) {
            String series = web.post("series", Map.of("scenario", "s.yaml"));
            assertThat(Cli.rows(series))
                    .hasSize(3)
                    .allMatch(row -> row.get("level").equals("0.05"));
        }
        Map<String, String> dropped = new HashMap<>();
        for (String file : List.of("s.yaml", "north/d.csv")) {
            dropped.put(
                    file.replace("north/", ""),
                    Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve(file))));
        }
        try (Web web = new Web(out)) {
            assertThat(web.post("series", Map.of("scenario", "s.yaml", "files", dropped)))
                    .contains("would be the same file");
        }
    }

    @Test
    void aVariantReadsItsTableAnewAndLeavesItsBaseAlone() throws IOException {
        Scenario base = Scenario.load(FAULTS.resolve("trigger-ramp/s.yaml").toString());
        Path table = out.resolve("d.csv");
        String measures = "[{daily: {file: '" + table + "', multiply: {k: f}}}]";
        Files.writeString(table, "date,f\n2020-01-01,0.5\n2020-01-05,0.5\n");
        Scenario first = base.with("measures", measures);
        Files.writeString(table, "date,f\n2020-01-01,0.1\n2020-01-02,0.1\n");
        Scenario second = base.with("measures", measures);
        assertThat(Stream.of(first, second, first.with("end", "2020-02-02"), first.with("measures", measures)))
                .extracting(scenario -> scenario.run().total("level")[0])
                .containsExactly(0.5, 0.1, 0.5, 0.1);
        assertThat(first.warnings()).singleElement().asString().contains("3 missing value(s)");
        assertThat(second.warnings()).isEmpty();
        assertThat(base.warnings()).isEmpty();
    }

    @Test
    void resultsAreReplacedAllOrNotAtAll() throws IOException {
        ok("run paper-single");
        List<String> before = List.of(text("series.csv"), text("summary.json"), text(".cordon"));
        Files.delete(out.resolve("totals.csv"));
        Files.createDirectory(out.resolve("totals.csv"));
        Cli failed = call("run paper-single --set beta=0.9");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("totals.csv is a folder", "Earlier results are unchanged");
        assertThat(List.of(text("series.csv"), text("summary.json"), text(".cordon")))
                .isEqualTo(before);
        assertThat(out.toFile().list()).hasSize(6);
    }
}
