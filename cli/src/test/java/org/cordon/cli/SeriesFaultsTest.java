package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Series with gaps, corrections, periods and totals. Release 0.1 got each of these wrong. */
class SeriesFaultsTest extends Commands {
    private Map<String, String> indicators(String place, String date) throws IOException {
        return Cli.rows(out.resolve("indicators.csv")).stream()
                .filter(row -> row.get("place").equals(place) && row.get("date").equals(date))
                .findFirst()
                .orElseThrow();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(Files.createDirectories(out.resolve("in")).resolve(name), text);
    }

    @Test
    void aMissingDayDoesNotRaiseR() throws IOException {
        assertThat(ok("indicators r-after-gap/tests.csv --date 2020-10-19").err())
                .contains("Ain on 2020-10-11");
        assertThat(Double.parseDouble(indicators("01", "2020-10-19").get("R"))).isCloseTo(1, within(0.01));
        assertThat(indicators("01", "2020-10-17"))
                .containsEntry("R", "")
                .containsEntry("RLevel", "")
                .containsEntry("incidenceLevel", "");
        assertThat(text("report.html")).contains("Ain on 11 October 2020");
    }

    @ParameterizedTest
    @CsvSource({"nation-partial/paris.csv, 75", "r-prior-red/adm.csv, 01"})
    void rHasNoValueInAYoungSeriesOrFromFewCases(String file, String place) throws IOException {
        assertThat(ok("indicators " + file).err()).contains("R has no value");
        assertThat(Cli.rows(out.resolve("indicators.csv")))
                .filteredOn(row -> row.get("place").equals(place))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.get("R") + row.get("RLevel")).isEmpty());
    }

    @Test
    void aNationNeedsAllItsParts() throws IOException {
        assertThat(refusal("indicators nation-partial/paris.csv --by nation")).contains("cannot be summed");
        assertThat(refusal("indicators '" + write("r.csv", "reg,jour,P\n11,2020-10-01,5\n") + "' --by nation"))
                .contains("Guadeloupe", "France cannot be summed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "forecast-stale-end/cases.csv|150|South after 2021-01-12",
                "forecast-total-twice/nation.csv|150|left out France",
                "emergency-headers/visits.csv --column nbre_pass_corona --columns date=date_de_passage|30|",
                "where-empty/cases.csv --where place=|170|",
                "where-empty/cases.csv|150|with no place",
                "iso-weeks/weeks.csv|160|",
                "xlsx-hidden-sheet/hidden.xlsx --days 1|17|",
                "xlsx-iso-date/isod.xlsx --days 1|17|"
            })
    void aForecastReadsWhatWasMeant(String arguments, double first, String warning) throws IOException {
        String warnings = ok("forecast " + arguments).err();
        assertThat(warnings).contains(Objects.requireNonNullElse(warning, ""));
        assertThat(warnings.isEmpty()).isEqualTo(warning == null);
        assertThat(column("forecast.csv", "value")[0]).isCloseTo(first, within(1e-6));
    }

    @Test
    void aWorkbookOf1904HasItsOwnDates() throws IOException {
        ok("forecast xlsx-1904/d1904.xlsx --days 1");
        assertThat(text("forecast.csv")).contains("2020-03-24");
    }

    @Test
    void aCorrectionDoesNotEmptyTheBeds() throws IOException {
        assertThat(ok("forecast beds-cumulative-correction/total.csv --counts cumulative --capacity 1000 --stay 14")
                        .err())
                .contains("correction");
        assertThat(column("forecast.csv", "beds")[0]).isCloseTo(1400, within(1e-6));
        assertThat(column("forecast.csv", "value")).isSorted();
    }

    /** The weeks to come have 160 and 170 cases, and the last known had 150. */
    @Test
    void bedsFollowWeeklyCounts() throws IOException {
        ok("forecast iso-weeks/weeks.csv --capacity 100 --stay 10");
        assertThat(column("forecast.csv", "beds"))
                .containsExactly(new double[] {160 + 150 * 3 / 7.0, 170 + 160 * 3 / 7.0}, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"daily, daily, ''", "weekly, weekly, looks weekly", "running, cumulative, looks cumulative"})
    void eachPeriodGivesTheTruth(String file, String counts, String warning) throws IOException {
        String fit =
                "fit weekly-counts/fit.yaml --set 'obs.file=" + FAULTS.resolve("weekly-counts/" + file + ".csv") + "'";
        assertThat(ok(fit + " --set obs.counts=" + counts + " --set obs.lag=1").err())
                .doesNotContain("looks");
        assertThat(number("fit.json", "/estimates/beta/value")).isCloseTo(0.35, within(1e-3));
        assertThat(number("fit.json", "/estimates/first.people/value")).isCloseTo(20, within(0.2));
        String unstated = ok(fit).err();
        assertThat(unstated).contains(warning);
        assertThat(unstated.contains("looks")).isEqualTo(!warning.isEmpty());
    }

    @Test
    void aBaselineOfWeeklyCountsIsAWeeksWorth() throws IOException {
        ok("fit weekly-counts/fit.yaml --set obs.counts=weekly --set obs.lag=1 --until 2021-01-23 --horizon 7");
        double[] weeks = Cli.column(FAULTS.resolve("weekly-counts/weekly.csv"), "cases");
        assertThat(number("fit.json", "/observations/obs/errors/noChange"))
                .isCloseTo(1 - weeks[2] / weeks[3], within(1e-9));
    }

    @Test
    void aDailyCountCoversItsOwnDay() throws IOException {
        assertThat(ok("fit day-alignment/fit.yaml --set observations.counts=daily")
                        .out())
                .containsPattern("lockdown.from +2020-03-17 ");
        assertThat(number("fit.json", "/estimates/first.people/value")).isCloseTo(100, within(0.5));
        assertThat(ok("fit day-alignment/fit.yaml").out()).containsPattern("lockdown.from +2020-03-16 ");
        assertThat(refusal("check day-alignment/fit.yaml --set observations.counts=daily --set observations.matches=I"))
                .contains("must name flows");
    }

    @Test
    void theFiftyThirdWeekBeginsOnThe28thOfDecember() throws IOException {
        assertThat(ok("check '" + write("w.csv", "semaine;n\n2020-S53;4\n") + "'")
                        .out())
                .contains("from 2021-01-03 to 2021-01-03");
    }

    @Test
    void aClashNamesTheColumnThatTellsRowsApart() throws IOException {
        String table = "'" + write("a.csv", "date,band,n\n2021-01-01,young,1\n2021-01-01,old,2\n") + "'";
        assertThat(refusal("check " + table)).contains("'band' tells them apart", "sum: true");
        assertThat(ok("check " + table + " --sum").out()).contains("total 3");
    }

    @Test
    void rowsAreAddedAndCodesJoinedAsTheMessagesOffer() {
        assertThat(refusal("check population-by-age/s.yaml")).contains("'age'", "sum: true");
        assertThat(ok("check population-by-age/s.yaml --set territory.sum=true").out())
                .containsPattern("Places +2, ");
        assertThat(ok("check split-region/s.yaml").err()).contains("'21', '22'", "Twin Valleys", "recode");
        Cli joined = ok("check split-region/s.yaml --set 'observations.recode={21: 04, 22: 04}'");
        assertThat(joined.out()).contains("2 of 2 places matched");
        assertThat(joined.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "prefixed-codes, iso.csv, 0.25, 0.5",
        "prefixed-codes, dep.csv, 0.25, 0.5",
        "percent-change, change.csv, 0.3, 0.525"
    })
    void aDailyMeasureReachesAin(String folder, String file, double second, double third) throws IOException {
        ok("run " + folder + "/s.yaml --set 'm.daily.file="
                + FAULTS.resolve(folder).resolve(file) + "' --set 'model={extends: sir, indicators: {b: beta}}'");
        double[] beta = Cli.rows(out.resolve("series.csv")).stream()
                .filter(row -> row.get("place").equals("01"))
                .mapToDouble(row -> Double.parseDouble(row.get("b")))
                .toArray();
        assertThat(beta).startsWith(new double[] {0.5, second, third}, within(1e-9));
    }

    @Test
    void anAmbiguousNameGivesItsCodes() {
        assertThat(refusal("check ambiguous-name/dup.yaml")).contains("fits several", "101, 202");
    }

    @Test
    void foreignCodesAreNotSilentlyFrench() throws IOException {
        assertThat(ok("indicators indicators-foreign-codes/beds.csv --by department")
                        .err())
                .contains("read as French", "--places");
        Path places = write(
                "p.csv",
                IntStream.rangeClosed(1, 15)
                        .mapToObj(n -> "%02d,Province%d,1000\n".formatted(n, n))
                        .collect(Collectors.joining("", "code,name,population\n", "")));
        Cli own = ok("indicators indicators-foreign-codes/beds.csv --places '" + places + "'");
        assertThat(own.err() + text("indicators.csv") + text("report.html"))
                .contains("Province1")
                .doesNotContain("Aisne", "French", "INSEE");
    }

    @Test
    void spellingsOfOnePlaceAreOneAndALastRowOfTotalsIsLeftOut() throws IOException {
        String rows =
                "date,place,cases\n2021-01-01,Orléans,5\n2021-01-02,orléans,5\n2021-01-03,Orle\u0301ans,5\n2021-01-04,ORLEANS,5\n2021-01-05,Orléans,5\nTotal,,25\n";
        assertThat(ok("forecast '" + write("c.csv", rows) + "'").err()).contains("row(s) of totals");
        assertThat(column("forecast.csv", "value")).containsOnly(5);
    }

    @Test
    void tensionHasTheLevelsOfItsDateOrThoseChosen() throws IOException {
        String beds = "indicators '" + write("b.csv", "reg,jour,rea\n11,2020-05-27,614\n11,2020-05-28,614\n")
                + "' --by region";
        ok(beds);
        assertThat(indicators("11", "2020-05-27")).containsEntry("tensionLevel", "green");
        assertThat(indicators("11", "2020-05-28")).containsEntry("tensionLevel", "orange");
        ok(beds + " --levels tension=0.2,0.5");
        assertThat(indicators("11", "2020-05-27")).containsEntry("tensionLevel", "red");
    }

    @Test
    void officialFilesAreFoundUnderTheirLaterNamesAndNoOthers() throws IOException {
        Path folder = write("covid-hospit-clage10-2023-03-31-18h01.csv", "reg;jour;hosp;rea\n94;2020-04-01;1;1\n")
                .getParent();
        write("covid-hospit-incid-reg-2023-03-31-18h01.csv", "nothing");
        String check = "check france-2020 --data '" + folder + "'";
        assertThat(ok(check).out()).contains("not checked");
        write("covid-hospit-2023-03-31-18h01.csv", "reg;jour;hosp;rea\n94;2020-04-02;9;3\n");
        write("covid-hospit-incid-2023-03-31-18h01.csv", "reg;jour;incid_hosp;incid_dc\n94;2020-04-03;2;1\n");
        assertThat(ok(check).out())
                .contains(
                        "in hospital: 1 values in 1 series, from 2020-04-02",
                        "admissions: 1 values in 1 series, from 2020-04-03");
    }
}
