package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.internal.France;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The four paths from the first screen. */
@Tag("long")
class DecisionsTest extends InApp {
    private static final String MOVE_SLIDER = """
            const slider = document.querySelector("input[type=range][name^='parameters.epsilon']");
            slider.stepDown();
            slider.dispatchEvent(new Event("input"));""";

    @Override
    List<Path> data() {
        return List.of(Cli.data());
    }

    private void ask(String question, String awaited) {
        open("", "#ask-" + question);
        browser.one("#ask-" + question).click();
        browser.one(awaited);
    }

    private double figure(int row, String name) {
        return Double.parseDouble(String.valueOf(browser.driver.executeScript(
                "return document.querySelector(arguments[0])?.dataset.value ?? 'NaN'",
                "#figures tbody tr:nth-child(" + row + ") [data-figure=" + name + "]")));
    }

    @Test
    void theFirstQuestionOpensOnOtherSummersBesideTheRealOne() {
        open("", "#ask-plans");
        checkView();
        ask("plans", "#tolls figure");
        assertThat(browser.text("#figures")).contains("France in 2020, as it happened", "Local lockdowns");
        assertThat(figure(2, "deaths")).isLessThan(figure(1, "deaths"));
        browser.await(() -> browser.one("#job-compare button").isDisplayed());
        browser.one("#job-compare button").click();
        checkView();
    }

    /** Its cost is 1.5 times its cut of 30%, for 42 days, among the 3.4 of 67.4 million people who are in Bretagne. */
    @Test
    void aPlanIsMadeByKeyboardAndPointerAndGivesTheSameFiguresOnTheCommandLine() throws IOException {
        Files.writeString(
                folder.resolve("base.yaml"),
                "extends: france-2020-ages\nend: 2020-07-01\nobservations: ~\nestimate: ~\nuncertain: {beta*: {uniform: [0.97, 1.03]}}");
        open("tab=plans&scenario=base.yaml&from=2020-03-01", "#tolls figure");
        browser.one("[data-kind='fewer contacts']").click();
        browser.one("#remove-measure");
        browser.one("#difference path[data-place='"
                        + France.regions().gazetteer().find("Bretagne") + "']")
                .click();
        double share = France.regions()
                        .place(France.regions().gazetteer().find("Bretagne"))
                        .population()
                / StatUtils.sum(France.regions().populations());
        browser.await(() -> Math.abs(figure(2, "cost") - figure(1, "cost") - 0.45 * 42 * share) < 1e-6);

        browser.one("[aria-label='End of fewer contacts']").sendKeys(Keys.PAGE_UP, Keys.ARROW_LEFT);
        browser.await(() -> Math.abs(figure(2, "cost") - figure(1, "cost") - 0.45 * 48 * share) < 1e-6);
        String editorsDate = "return document.querySelector('#editor input[type=date]').value";
        Object from = browser.driver.executeScript(editorsDate);
        String before = browser.one("[aria-label='Move fewer contacts']").getDomAttribute("aria-valuenow");
        new Actions(browser.driver)
                .dragAndDropBy(browser.one("[aria-label='Move fewer contacts']"), -80, 0)
                .perform();
        assertThat(Integer.parseInt(
                        browser.one("[aria-label='Move fewer contacts']").getDomAttribute("aria-valuenow")))
                .isLessThan(Integer.parseInt(before));
        // The editor is drawn anew once the move is answered.
        browser.await(() -> !Objects.equals(from, browser.driver.executeScript(editorsDate)));
        browser.one("#editor input[name='0-19']").click();
        browser.one("[aria-label='Move travel ban']").sendKeys(Keys.DELETE);
        browser.await(() -> browser.all("[aria-label='Move travel ban']").isEmpty());
        expect("#figures", "90% interval");
        checkView();

        Cli.ok(
                "compare",
                folder.resolve("base.yaml"),
                download("scenario", "scenario.yaml"),
                "--from",
                "2020-03-01",
                "--draws",
                "0",
                "--out",
                folder.resolve("out"));
        for (String name : List.of("deaths", "hospitalPeak", "infections", "cost")) {
            assertThat(Cli.column(folder.resolve("out/comparison.csv"), name))
                    .containsExactly(new double[] {figure(1, name), figure(2, name)}, within(1e-6));
        }
        double deaths = figure(2, "deaths");
        browser.await(() -> browser.driver.getCurrentUrl().contains("remove"));
        open(browser.driver.getCurrentUrl(), "#tolls figure");
        assertThat(figure(2, "deaths")).isEqualTo(deaths);
    }

    @Test
    void theBestPlanKeepsItsCeilingAndItsSearchCanBeCancelled() throws IOException {
        Files.writeString(
                folder.resolve("town.yaml"),
                "territory: {population: 1000000}\nmodel: seihr-icu\nparameters: {beta: 0.5}\nstart: 2020-01-01\nend: 2020-06-01\nseeds: [{compartment: I, people: 10}]");
        open("tab=plans&scenario=reopening-best", "#tolls figure");
        browser.one("#best summary").click();
        browser.one("#search").click();
        browser.one("#job-optimise progress[value]");
        browser.one("#job-optimise button").click();

        open("tab=plans&scenario=town.yaml", "#tolls figure");
        browser.one("#best summary").click();
        double ceiling = Double.parseDouble(browser.one("[name=best-most]").getDomProperty("value"));
        browser.one("#search").click();
        browser.one("#optimum .calendar");
        browser.await(() -> figure(2, "cost") > 0);
        assertThat(figure(2, "hospitalPeak")).isBetween(0.99 * ceiling, ceiling);
        assertThat(Double.parseDouble(browser.one("[name=best-most]").getDomProperty("value")))
                .isEqualTo(ceiling);
        assertThat(browser.text("#timeline")).contains("cuts of up to");
        assertThat(browser.text("#optimum"))
                .contains("hospital peak at most", "Everywhere")
                .doesNotContain("peak.hospital");
        checkView();

        browser.one("[data-kind='fewer contacts']").click();
        expect("#editing", "Best plan, changed");
        assertThat(browser.text("#optimum")).isEmpty();
        browser.one("[data-tab=measures]").click();
        browser.one("input[name='parameters.beta']").sendKeys(Keys.PAGE_UP);
        browser.one("[data-tab=plans]").click();
        expect("#plan-warnings", "lacks the changes");
        browser.await(() -> browser.driver.getCurrentUrl().contains("tab=plans"));
        open(browser.driver.getCurrentUrl(), "#tolls figure");
        expect("#plan-warnings", "cannot hold a best plan");
    }

    @Test
    void theMapIsPredictedAndItsCutOffMovesBack() {
        ask("map", "#fans figure");
        assertThat(browser.text("#forecast"))
                .contains("Chance of red on 7", "Official map of 7 May 2020", "Brier", "fell in the 95% band");
        checkView();
        browser.one("#until").sendKeys(Keys.ARROW_LEFT);
        expect("#forecast-maps", "Keeping the tension of 14");

        browser.one("[data-tab=measures]").click();
        browser.driver.executeScript(MOVE_SLIDER);
        browser.driver.executeScript(
                "document.querySelector('[data-tab=forecast]').click(); document.querySelector('#job-predict button').click()");
        browser.one("#retry");
        assertThat(browser.text("#forecast")).doesNotContain("Brier");
        browser.one("#retry").click();
        expect("#forecast-maps", "Brier");
    }

    @Test
    void originsComeWithProbabilitiesAndCaveats() {
        ask("origin", "#job-clusters:not([hidden])");
        expect("#title", "The first clusters in France");
        browser.one("#job-clusters button").click();

        // With nothing to refit, the same search is far quicker.
        open("tab=origin&scenario=france-2020-clusters&set=estimate%3D", "#charts figure");
        browser.one("#clusters").click();
        browser.one("#findings figure");
        assertThat(browser.text("#findings")).contains("Grand Est", "Probability", "not a person");
        checkView();
        assertThat(browser.one("#outdated").isDisplayed()).isFalse();
        browser.driver.executeScript(MOVE_SLIDER);
        browser.await(() -> browser.one("#outdated").isDisplayed());
    }

    @Test
    void theUserSaysWhatAGrowingSeriesCoversAndSeesItsLastWeek(@TempDir Path own) throws IOException {
        Path series = Files.writeString(
                own.resolve("cases_by_area.csv"),
                IntStream.range(0, 12)
                        .mapToObj(week ->
                                LocalDate.of(2021, 1, 4).plusWeeks(week) + "," + (100 + week) + "," + (200 + week))
                        .collect(Collectors.joining("\n", "week,Ain,Aube\n", "")));
        ask("data", "#drop");
        browser.await(() -> browser.one("#drop").isDisplayed());
        browser.one("#own").sendKeys(series.toString());
        expect("#error", "may be a running total");
        browser.one("[name=counts] [value=ahead]").click();
        browser.one("#confirm");
        assertThat(browser.text("#read")).contains("counts: cases", "to 28 March 2021", "add up to 322");

        browser.one("[name=meaning] [value=deaths]").click();
        browser.one("#own")
                .sendKeys(Files.writeString(own.resolve("areas.csv"), "name,population\nAin,9e6\nAube,8e6")
                        .toString());
        expect("#read", "17,000,000");
        assertThat(browser.text("#read")).contains("counts: deaths", "to 28 March 2021");
    }

    /** 700 a week, then 1,400 in the last week known and in the next, then 2,800: keeping 1,400 misses a third of those two. */
    @Test
    void weeklyRowsAreScoredByTheWeek() throws IOException {
        Files.writeString(
                folder.resolve("weeks.csv"),
                IntStream.range(0, 12)
                        .mapToObj(week -> LocalDate.of(2021, 1, 10).plusWeeks(week) + ","
                                + (week < 9 ? 700 : week < 11 ? 1400 : 2800))
                        .collect(Collectors.joining("\n", "date,n\n", "")));
        Files.writeString(
                folder.resolve("weeks.yaml"),
                "territory: {population: 1e7}\nmodel: seihr-icu\nstart: 2021-01-01\nend: 2021-04-01\nobservations: [{file: weeks.csv, column: n, matches: admission, counts: weekly}]");
        open("tab=forecast&scenario=weeks.yaml&until=2021-03-15", "#fans figure");
        assertThat(browser.text("#fans")).contains("against 33.3% for", "of 2 values");
    }

    /** Counts that hold steady at 20 and 40 a day must be predicted near 60 in all. */
    @Test
    void ownTablesBecomeAMapAndAForecastInFrench(@TempDir Path own) throws IOException {
        Path places = Files.writeString(
                own.resolve("villes.csv"),
                "Ville;Habitants;Latitude;Longitude\n<b>Aix</b>;100 000;43,5;5,4\nBex;400 000;46,2;7,0\n");
        Path series = Files.writeString(
                own.resolve("suivi.csv"),
                LocalDate.of(2021, 1, 1)
                        .datesUntil(LocalDate.of(2021, 4, 1))
                        .map(DateTimeFormatter.ofPattern("dd/MM/uuuu")::format)
                        .map(date -> date + ";<b>Aix</b>;20\n" + date + ";Bex;40\n")
                        .collect(Collectors.joining("", "Quand;Lieu;Admissions\n", "")));
        open("lang=fr", "#ask-data");
        browser.one("#ask-data").click();
        browser.await(() -> browser.one("#drop").isDisplayed());
        browser.one("#own").sendKeys(places + "\n" + series);
        browser.one("#confirm");
        assertThat(browser.text("#read").replaceAll("\\h", " "))
                .contains("2 territoires, pour 500 000 habitants", "180 valeurs en 2 séries");
        assertThat(browser.all("#guesses b")).isEmpty();
        checkView();
        browser.one("#confirm").click();
        browser.one("#fans figure");
        assertThat(browser.all("#forecast-maps .map")).hasSize(2);
        checkView();

        Path scenario = Files.copy(download("scenario", "scenario.yaml"), own.resolve("s.yaml"));
        Cli.ok("predict", scenario, "--out", own.resolve("out"));
        assertThat(Files.readAllLines(own.resolve("out/prediction.csv")))
                .filteredOn(row -> row.contains("2021-04-07,all"))
                .singleElement()
                .satisfies(row ->
                        assertThat(Double.parseDouble(row.split(",", -1)[6])).isCloseTo(60, withinPercentage(10)));
    }
}
