package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.series.Tally;
import org.cordon.regions.internal.series.Timing;
import org.cordon.regions.internal.table.Table;
import org.cordon.regions.internal.table.TableOptions;
import org.cordon.scenarios.internal.forecast.Beds;
import org.cordon.scenarios.internal.forecast.Extrapolation;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.indicators.Cori;
import org.cordon.scenarios.internal.indicators.Indicator;
import org.cordon.scenarios.internal.indicators.IndicatorSeries;
import org.cordon.scenarios.internal.question.History;
import org.cordon.scenarios.internal.read.HistoryReader;
import org.cordon.scenarios.internal.read.SurveillanceReader;
import org.cordon.scenarios.internal.show.Tables;
import org.junit.jupiter.api.Test;

class IndicatorsTest {
    private static Table table(InputFile file) {
        return new Table(file, TableOptions.NONE, warning -> {});
    }

    private static Table table(String text) {
        return table(new InputFile("t.csv", text.getBytes(StandardCharsets.UTF_8)));
    }

    private static IndicatorSeries indicators(List<Table> tables, Territory places, Territory.Grouping results) {
        SurveillanceReader reader =
                new SurveillanceReader(places, results, new Timing(Tally.UNSTATED, 0), warning -> {});
        return new IndicatorSeries(reader.read(tables, false), new Cori(7, 5.2), Map.of());
    }

    private static IndicatorSeries official(Territory places, Territory.Grouping results) {
        List<Table> tables = Stream.of("sp-pos-quot-dep.csv", "donnees-hospitalieres-covid19-2020-11-03-19h00.csv")
                .map(name -> table(InputFile.read(Fixtures.data().resolve(name))))
                .toList();
        return indicators(tables, places, results);
    }

    @Test
    void theEffectiveRAgreesWithEpiEstim() {
        double[] cases =
                table(Bundled.FOLDER.find("algeria-2020.csv").orElseThrow()).numbers(1);
        // EpiEstim supposes that there was no case before a series begins. Cordon must be told.
        int before = 40;
        double[][] estimates = new Cori(7, 5.2)
                .estimate(IntStream.range(33 - before, cases.length)
                        .mapToDouble(day -> day < 33 ? 0 : cases[day] - cases[day - 1])
                        .toArray());
        Table expected = table(InputFile.resource(IndicatorsTest.class, "/epiestim.csv"));
        double[] days = expected.numbers(0);
        assertThat(days).hasSize(52);
        for (int column = 0; column < 3; column++) {
            for (int row = 0; row < days.length; row++) {
                int day = (int) days[row];
                double estimate = estimates[column][before + day];
                if (cases[33 + day] - cases[33 + day - 7] < 11) {
                    assertThat(estimate).isNaN();
                } else {
                    assertThat(estimate).isCloseTo(expected.numbers(column + 1)[row], withinPercentage(0.01));
                }
            }
        }
    }

    @Test
    void aWeekGivesIncidenceAndPositivityUnlessADayIsMissing() {
        String rows = IntStream.rangeClosed(10, 18)
                .mapToObj(day -> "01;2020-05-" + day + ";" + (day == 18 ? "" : "10") + ";125\n")
                .collect(Collectors.joining());
        IndicatorSeries series = indicators(
                List.of(table("dep;jour;P;T\n" + rows)),
                France.departments(),
                Territory.Grouping.itself(France.departments()));
        IndicatorSeries.Curves ain = series.curves(0);
        assertThat(ain.of(Indicator.INCIDENCE)[6]).isCloseTo(70e5 / 657_417, within(1e-9));
        assertThat(series.zone(Indicator.POSITIVITY, 0, 7)).hasValue(Zone.ORANGE);
        assertThat(new double[] {ain.of(Indicator.INCIDENCE)[5], ain.of(Indicator.INCIDENCE)[8]})
                .containsOnly(Double.NaN);
    }

    @Test
    void nationalTensionAgreesWithTheOfficialTable() {
        IndicatorSeries nation = official(France.regions(), Territory.Grouping.whole("France", France.regions()));
        Table table = table(
                InputFile.read(Fixtures.data().resolve("table-indicateurs-open-data-france-2023-06-30-17h59.csv")));
        Map<LocalDate, Double> official = new DailyTable(table, nation.territory(), warning -> {})
                .series(table.require("TO"), Tally.LEVEL)
                .get(0)
                .values();
        LocalDate.of(2020, 4, 1)
                .datesUntil(LocalDate.of(2020, 11, 1))
                .forEach(date -> assertThat(nation.curves(0)
                                .of(Indicator.TENSION)[nation.calendar().day(date)])
                        .as("%s", date)
                        .isCloseTo(official.get(date), within(0.02)));
    }

    @Test
    void aDepartmentShowsTheTensionOfItsRegionOnTheSeventhOfMay() {
        IndicatorSeries departments = official(France.departments(), Territory.Grouping.itself(France.departments()));
        Map.of("976", 1.33, "75", 1.09, "68", 0.82, "21", 0.57, "59", 0.55)
                .forEach((code, tension) -> assertThat(departments.curves(
                                        France.departments().gazetteer().find(code))
                                .of(Indicator.TENSION)[departments.calendar().day(LocalDate.of(2020, 5, 7))])
                        .isCloseTo(tension, within(0.005)));
    }

    @Test
    void holtCarriesALineOnAcrossAGapAndBedsFollowTheStay() {
        History history = new HistoryReader(
                        table("date,place,cases\n"
                                + IntStream.of(10, 11, 12, 14, 15, 16)
                                        .mapToObj(
                                                day -> "2020-03-%d,a,%d\n2020-03-%d,b,1\n".formatted(day, 2 * day, day))
                                        .collect(Collectors.joining())),
                        Optional.empty(),
                        warning -> {})
                .read("cases", "", new Timing(Tally.DAILY, 0), true);
        Extrapolation forecast =
                new Extrapolation(history, "holt", 3, 0.95, Optional.of(new Beds(Tally.DAILY, 0.5, 2, 36)));
        assertThat(forecast.values(0)).endsWith(new double[] {35, 37, 39}, within(1e-9));
        assertThat(forecast.bedsNeeded(0)).endsWith(new double[] {34, 36, 38}, within(1e-9));
        assertThat(Tables.of(forecast).get(2).stream().map(Object::toString)).endsWith("38", "2020-03-19");
    }
}
