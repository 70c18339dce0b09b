package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where sums, expressions and running totals meet. */
class SumsAndTotalsTest extends Commands {
    /** A table of 40 days from 1 January 2021. In the rows of each day, @ stands for its date. */
    private String table(String header, IntFunction<String> rows) throws IOException {
        String text = IntStream.range(0, 40)
                .mapToObj(day -> rows.apply(day)
                        .replace("@", LocalDate.of(2021, 1, 1).plusDays(day).toString()))
                .collect(Collectors.joining("\n", header + "\n", "\n"));
        return " '" + Files.writeString(out.resolve("t.csv"), text) + "'";
    }

    private String places() throws IOException {
        return " --places '"
                + Files.writeString(out.resolve("p.csv"), "code,name,population\na,Alpha,100000\nb,Beta,100000\n")
                + "'";
    }

    @Test
    void aRatioIsThatOfTheSums() throws IOException {
        ok("forecast" + table("date,place,p,t", day -> "@,a,10,100\n@,b,90,300") + " --column 'p / t'");
        assertThat(column("forecast.csv", "value")).containsOnly(0.25);
    }

    @Test
    void aSumThatLacksARowHasNoValue() throws IOException {
        String file =
                table("date,age,cases", day -> "@,young," + 100 * day + (day == 30 ? "" : "\n@,old," + 200 * day));
        assertThat(ok("forecast" + file + " --sum --counts cumulative").err()).contains("fewer rows", "2021-01-31");
        assertThat(column("forecast.csv", "value")[0]).isCloseTo(12_000, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 99_999})
    void aSlipInARunningTotalIsLeftOut(int typed) throws IOException {
        String file = table("date,place,cases", day -> "@,a," + (day == 32 ? typed : 1000 + 100 * day));
        assertThat(ok("forecast" + file + " --counts cumulative --capacity 2000")
                        .err())
                .contains("correction");
        assertThat(column("forecast.csv", "value")[0]).isCloseTo(5000, within(1e-6));
        assertThat(column("forecast.csv", "beds")[0]).isCloseTo(1400, within(1e-6));
        ok("indicators" + file + " --counts cumulative" + places());
        assertThat(Cli.rows(out.resolve("indicators.csv")))
                .extracting(row -> row.get("incidence"))
                .containsOnly("", "700");
    }

    @Test
    void theLowBoundOfARunningTotalNeverFalls() throws IOException {
        ok("forecast" + table("date,cases", day -> "@," + 700 * (day / 7)) + " --counts cumulative");
        assertThat(column("forecast.csv", "low")).isSorted();
        assertThat(column("forecast.csv", "low")[0]).isGreaterThanOrEqualTo(3500);
    }

    @Test
    void aWeeklyRunningTotalHasNoGaps() throws IOException {
        assertThat(ok("forecast" + table("date,cases", day -> day % 7 == 0 ? "@," + 10 * day : "")
                                + " --counts cumulative")
                        .err())
                .isEmpty();
        assertThat(column("forecast.csv", "value")).containsExactly(new double[] {420, 490}, within(1e-6));
    }

    @Test
    void aSumSaysThatItHidesACorrection() throws IOException {
        String file = table("date,place,cases", day -> "@,a,100\n@,b," + (day == 30 ? -20 : 50));
        assertThat(ok("indicators" + file + " --by nation" + places()).err())
                .contains("net of the corrections in Beta");
    }

    @Test
    void aDailyMeasureSaysWhenItCopiesACountOrAddsPlaces() throws IOException {
        String check = "check paper-regions --set 'measures=[{daily: {file: " + out.resolve("t.csv") + ", %s}}]'";
        table("date,n", day -> "@," + day);
        assertThat(ok(check.formatted("counts: cumulative, set: {beta: n}")).err())
                .contains("given the whole");
        table("date,place,n", day -> "@,2A,0.5\n@,2B,0.5");
        assertThat(ok(check.formatted("recode: {2A: Corse, 2B: Corse}, multiply: {beta: n}"))
                        .err())
                .contains("are added");
    }
}
