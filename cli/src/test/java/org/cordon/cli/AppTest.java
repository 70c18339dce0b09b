package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cordon.regions.internal.France;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The map, its settings and the ranking of origins, at the addresses that release 0.1 gave them. */
class AppTest extends InApp {

    private void open(String address) {
        open(address.isEmpty() ? "scenario=paper-regions" : address, "#charts figure");
    }

    private void pointAt(String region, boolean click) {
        Actions actions = new Actions(browser.driver)
                .moveToElement(browser.one("#simulated path[data-place='"
                        + France.regions().gazetteer().find(region) + "']"));
        (click ? actions.click() : actions).perform();
    }

    @Test
    void theMapIsComparedWithTheOfficialOneThroughTime() throws IOException {
        open("");
        expect("#agreement", "17 of 18");
        assertThat(browser.text("#beside")).contains("Official map of 7 May 2020", "≠");
        pointAt("Grand Est", false);
        expect("#simulated .tip", "red, 30.1%");
        pointAt("Grand Est", true);
        expect("#charts", "Share who have been infected · Grand Est");
        browser.one("#flows").click();
        assertThat(browser.all("#simulated line")).hasSize(23);
        browser.one("#day").sendKeys(Keys.HOME);
        browser.await(() -> browser.text("#agreement").isEmpty());
        browser.one("#play").click();
        expect("#date", "March");
        browser.one("#play").click();
        checkView();
        assertThat(Files.readString(download("film", "animation.svg")))
                .contains("<animate", "26 February 2020", "7 May 2020")
                .doesNotContain(";url(");
        browser.one("#charts .export").click();
        browser.await(() -> folder.resolve("chart.png").toFile().length() > 0);
    }

    @Test
    void patientZeroIsMovedAndRanked() {
        open("tab=origin");
        pointAt("Bretagne", true);
        browser.await(() -> !browser.text("#agreement").contains("17 of 18"));
        browser.one("#rank").click();
        browser.one("#ranking li");
        assertThat(browser.text("#ranking ol").replaceAll("\\s+", " "))
                .matches("1= Grand Est \\S+ 1= Île-de-France .*");
        browser.one("#ranking button").click();
        expect("#agreement", "17 of 18");
    }

    @Test
    void aChangedMeasureIsComparedBookmarkedAndGivesTheSameNumbersOnTheCommandLine() throws IOException {
        open("tab=measures");
        browser.one("#pin").click();
        expect("#beside", "Pinned run");
        browser.one("input[name='measures.1.set.cI']").sendKeys(Keys.HOME);
        browser.await(() -> browser.all("#simulated path[fill$='-red)']").size() > 4
                && browser.driver.getCurrentUrl().contains("cI"));
        assertThat(browser.all("#beside path[fill$='-red)']")).hasSize(4);
        String agreement = browser.text("#agreement");
        open(browser.driver.getCurrentUrl());
        expect("#agreement", agreement);
        for (String file : List.of("scenario.yaml", "series.csv", "map.svg")) {
            download(file.substring(0, file.indexOf('.')), file);
        }
        assertThat(Cli.ok("run", folder.resolve("scenario.yaml"), "--out", folder.resolve("out"))
                        .out())
                .contains(agreement.substring(0, agreement.indexOf(" agree")));
        assertThat(folder.resolve("out/series.csv")).hasSameBinaryContentAs(folder.resolve("series.csv"));
        assertThat(folder.resolve("out/map.svg")).hasSameBinaryContentAs(folder.resolve("map.svg"));
        checkView();
        browser.one("#scenario option[value='paper-departments']").click();
        expect("#beside", "Official map");
        browser.await(() -> browser.driver.getCurrentUrl().contains("paper-departments"));
        browser.driver.navigate().back();
        expect("#beside", "Pinned run");
    }

    @Test
    void sharesAreShownAsPercentages() {
        open("variable=I");
        new Actions(browser.driver)
                .moveToElement(browser.one("#charts .u-over"))
                .perform();
        browser.await(() -> browser.text("#charts .tip").matches("(?s).*simulated.*\\d%.*"));
        pointAt("Grand Est", false);
        expect("#simulated .tip", "%");
    }

    @Test
    void aDateThatFollowsAnotherMovesWithIt() {
        open("tab=measures&scenario=deconfinement-reopen");
        browser.one("input[name='measures.1.until']").sendKeys(Keys.ARROW_RIGHT);
        browser.await(() ->
                "2020-05-12".equals(browser.one("input[name='measures.3.from']").getDomAttribute("aria-valuetext")));
    }

    @Test
    void aBadScenarioShowsItsMessageAndKeepsTheLastGoodView() throws IOException {
        Files.writeString(folder.resolve("broken.yaml"), "extends: paper-regions\nparameters: {betta: 1}");
        open("");
        browser.one("#scenario option[value='broken.yaml']").click();
        expect("#error", "broken.yaml, line 2: Unknown key 'betta'");
        expect("#agreement", "17 of 18");
        assertThat(browser.all("#simulated path[data-place]")).hasSize(18);
        // The browser itself logs the refused requests, and nothing else.
        assertThat(browser.problems()).allMatch(problem -> problem.contains("status of 400"));
    }

    @Test
    void anErrorNamesTheControlAndNotItsSetting() {
        open("tab=measures&scenario=deconfinement-triggered");
        browser.one("input[name='measures.4.trigger.below']").sendKeys(Keys.END);
        expect("#error", "Local lockdown, Ends below");
        assertThat(browser.text("#error")).doesNotContain("--set");
        assertThat(browser.problems()).allMatch(problem -> problem.contains("status of 400"));
    }

    @Test
    void openedFilesRunAndThePageSpeaksFrench(@TempDir Path elsewhere) throws IOException {
        Path places = Files.writeString(
                elsewhere.resolve("p.csv"), "code,name,population,lat,lon\na,<b>A</b>,100,1,1\nb,B,100,2,2\n");
        Path scenario = Files.writeString(
                elsewhere.resolve("s.yaml"),
                "extends: paper-single\ntitle: Mine\nterritory: {places: p.csv}\nseeds: [{place: a, compartment: I, people: 1}]");
        open("");
        browser.one("#files").sendKeys(places + "\n" + scenario);
        expect("#title", "Mine");
        assertThat(browser.text("#place")).contains("<b>A</b>");
        browser.one("#lang option[value=fr]").click();
        expect("#date", "février");
        assertThat(browser.text("body")).contains("Patient zéro", "Télécharger", "Compartiments");
    }
}
