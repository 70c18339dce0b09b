package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.cordon.scenarios.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published files, untouched, against the totals that their publishers' copies state. */
class PublishedDataTest extends Commands {
    private static final Path ITALY = Path.of("../examples/italy.yaml");

    private String italy() {
        return " '" + ITALY.toAbsolutePath() + "' --data '" + Cli.data().resolve("italy") + "'";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "covid-hospit-incid-2023-03-31-18h01.csv|total 1,052,616|not matched: '978'",
                "covid-hosp-ad-age-2023-06-30-16h29.csv|total 999,152|ISO weeks",
                "2020_FR_Region_Mobility_Report.csv|from 2020-02-15 to 2021-01-10|96 of 101 departments"
            })
    void laterFilesHaveTheirTotals(String file, String total, String remark) {
        assertThat(Cli.ok("check", Cli.data().resolve("later").resolve(file)).out())
                .contains(total, remark);
    }

    @Test
    void italyRunsAndEveryNameLiesInItsOwnRegion() throws IOException {
        assertThat(ok("check" + italy()).out()).contains("20, with a population of 59,210,972");
        ok("run" + italy());
        assertThat(Labels.checked(text("map.svg"))).hasSizeGreaterThan(18).contains("Lombardia", "Molise", "Sicilia");
        assertThat(text("report.html")).doesNotContain("INSEE", "France");
    }

    @Test
    @Tag("long")
    void italyIsFittedToItsPublishedCounts() throws IOException {
        ok("fit" + italy() + " --starts 1");
        List<Map<String, String>> day = Cli.rows(out.resolve("fitted.csv")).stream()
                .filter(row -> row.get("date").equals("2020-04-04"))
                .toList();
        ToDoubleBiFunction<String, String> observed = (name, place) -> day.stream()
                .filter(row ->
                        row.get("observations").equals(name) && row.get("place").startsWith(place))
                .mapToDouble(row -> Double.parseDouble(row.get("observed")))
                .sum();
        assertThat(observed.applyAsDouble("in hospital", "")).isEqualTo(33_004);
        assertThat(observed.applyAsDouble("in hospital", "04")).isEqualTo(786);
        assertThat(observed.applyAsDouble("in intensive care", "")).isEqualTo(3_994);
        assertThat(number("fit.json", "/observations/in hospital/errors/fitted"))
                .isLessThan(0.1);
    }

    /** Those who leave a place in a day are its rate, times the factor of that day, times its people. */
    @Test
    void googlesFileDrivesTravelByDepartment() throws IOException {
        Path file = Cli.data().resolve("later/2020_FR_Region_Mobility_Report.csv");
        Path scenario = Files.writeString(out.resolve("g.yaml"), """
                territory: france-departments
                model: {compartments: [S, I], travel: {I: 1}}
                start: 2020-04-01
                end: 2020-04-02
                mobility: [{between: [[Paris, Nord]], rate: 0.0001}]
                seeds: [{place: Paris, compartment: I, people: 1000000}]
                measures:
                  - daily:
                      file: %s
                      multiply: {mobility: 1 + workplaces_percent_change_from_baseline / 100}
                """.formatted(file));
        double least = Cli.rows(file).stream()
                .filter(row -> row.get("date").equals("2020-04-01")
                        && List.of("FR-75", "FR-59").contains(row.get("iso_3166_2_code")))
                .mapToDouble(row -> 1 + Double.parseDouble(row.get("workplaces_percent_change_from_baseline")) / 100)
                .min()
                .orElseThrow();
        assertThat(Scenario.load(scenario.toString()).run().series("I", "Nord")[1])
                .isCloseTo(100 * least, within(0.01));
        assertThat(least).isLessThan(0.4);
    }
}
