package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    private void open(Browser browser, Object... command) {
        Path out = folder.resolve("out");
        Cli.ok(Stream.concat(Stream.of(command), Stream.of("--out", out)).toArray());
        browser.driver.get(out.resolve("report.html").toUri().toString());
        browser.one("main figure");
        assertThat(browser.problems()).isEmpty();
        assertThat(browser.requests()).isEmpty();
        assertThat(browser.text("main")).doesNotContain("NaN", "undefined", "null");
    }

    @Test
    void theRunReportShowsBothMapsAndEachPlacesCurves() {
        try (Browser browser = new Browser(folder)) {
            open(browser, "run", "paper-regions");
            assertThat(browser.text("main"))
                    .contains("17 of 18", "Official map of 7 May 2020", "cannot reach it", "Assumptions");
            assertThat(browser.all(".map path[fill$='-red)']")).hasSize(4 + 5);
            assertThat(browser.all(".map line")).hasSize(23);
            browser.one(".choices button[title='Grand Est']").click();
            assertThat(browser.text("main")).contains("Compartments: Grand Est");
            browser.resize(820);
            browser.await(() -> !browser.overflows());
        }
    }

    @Test
    void datesAndPluralsAreWrittenOutButNotInTheUsersWords() {
        try (Browser browser = new Browser(folder)) {
            open(
                    browser,
                    "run",
                    "summer-later",
                    "--set",
                    "end=2020-06-01",
                    "--set",
                    "description=2 way(s) from 2020-01-02");
            assertThat(browser.text("main").replaceAll("\\h", " "))
                    .contains(
                            "17 Mar 2020",
                            "take 1 day;",
                            "soon to be admitted",
                            "lockdown 1; first phase 0.52.",
                            "2 way(s) from 2020-01-02")
                    .doesNotContain("day(s)", "2020-03-17");
        }
    }

    @Test
    void aFrenchReportKeepsTheUsersWordsAsTheyWereTyped() throws IOException {
        Path scenario = Files.writeString(folder.resolve("s.yaml"), """
                title: Best
                description: Reopen everything. It is hypothetical.
                territory: {population: 100000}
                model:
                  extends: sir
                  flows: {wardDeath: I -> R at 0.01 * I}
                  indicators: {attack: R / N}
                start: 2021-01-01
                end: 2021-04-01
                seeds: [{compartment: I, people: 10}]
                measures:
                  - {name: Frontier, from: 2021-01-20, until: 2021-02-20, multiply: {beta: 0.5}}
                  - {name: lockdown, from: 2021-03-01, multiply: {beta: 0.5}}
                """);
        try (Browser browser = new Browser(folder)) {
            open(browser, "run", scenario, "--language", "fr");
            assertThat(browser.text("h1")).isEqualTo("Best");
            assertThat(browser.text("main"))
                    .contains(
                            "Reopen everything. It is hypothetical.",
                            "Frontier",
                            "lockdown",
                            "wardDeath",
                            "attack",
                            "sains",
                            "guérison")
                    .doesNotContain("Frontière", "confinement", "ward death", "Attack", "attaque");
        }
    }

    @Test
    void placeNamesStayTextInEveryFile() throws IOException {
        Files.writeString(
                folder.resolve("p.csv"),
                "code,name,population,lat,lon\na,=1+1,100,1,1\nb,</script><script>alert(1)</script>{{data}},100,2,2\n");
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"),
                "extends: paper-single\ntitle: <img src=x>\nterritory: {places: p.csv}\nseeds: [{place: a, compartment: I, people: 1}]\nzones: {by: attack, red: 0.1}");
        try (Browser browser = new Browser(folder)) {
            open(browser, "run", scenario);
            assertThat(browser.text("body"))
                    .contains("=1+1", "</script><script>alert(1)</script>{{data}}", "<img src=x>");
            assertThat(browser.all("img")).isEmpty();
        }
        assertThat(Files.readString(folder.resolve("out/zones.csv"))).contains("a,'=1+1,");
        assertThat(Files.readString(folder.resolve("out/map.svg"))).doesNotContain("<script", "<img");
    }

    @Test
    void theReportsOnOfficialDataDrawCleanly() {
        try (Browser browser = new Browser(folder)) {
            open(
                    browser,
                    "indicators",
                    "sp-pos-quot-dep.csv",
                    "donnees-hospitalieres-covid19-*.csv",
                    "--data",
                    Cli.data());
            assertThat(browser.all(".map")).hasSize(4);
            open(browser, "origin", "france-2020", "--data", Cli.data());
            assertThat(browser.text("main")).contains("In hospital: all places");
        }
    }

    @Test
    @Tag("long")
    void everyOtherReportDrawsCleanlyAndHasNoEnglishLeftInFrench() throws IOException {
        try (Browser browser = new Browser(folder)) {
            for (String command : List.of(
                    "compare paper-regions paper-departments",
                    "run lagha-euler",
                    "run deconfinement-triggered",
                    "run france-2020-ages",
                    "fit algeria-sir --until 2020-04-10",
                    "origin paper-regions",
                    "sweep paper-single --vary lockdown.from=2020-03-10:2020-03-24:7",
                    "sweep paper-single --vary beta=0.5,0.8 --vary lambda=0.005,0.01",
                    "ensemble paper-regions --runs 16 --vary beta=0.6:0.8 --sensitivity",
                    "forecast algeria-2020.csv --capacity 100")) {
                open(browser, (Object[]) (command + " --language fr").split(" "));
                assertThat(browser.text("body"))
                        .as(command)
                        .doesNotContainPattern("(?<![.\\w])(the|and|of|with|from|by|is)\\b(?![.\\w])");
            }
            open(browser, "run", "paper-regions", "--language", "fr");
            assertThat(browser.barriers()).isEmpty();
            assertThat(Files.readString(folder.resolve("out/map.svg")))
                    .contains("Carte officielle du 7 mai 2020", "17 régions sur 18");
        }
    }
}
