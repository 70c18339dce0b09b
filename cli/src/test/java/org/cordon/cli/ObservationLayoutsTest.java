package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ObservationLayoutsTest {

    @TempDir
    Path folder;

    private Path predict(String name, String keys, String header, IntFunction<String> rows) throws IOException {
        return predictWith("", name, keys, header, rows);
    }

    private Path predictWith(String more, String name, String keys, String header, IntFunction<String> rows)
            throws IOException {
        Files.writeString(
                folder.resolve(name + ".csv"),
                IntStream.range(0, 40).mapToObj(rows).collect(Collectors.joining("\n", header + "\n", "\n")));
        Path scenario = Files.writeString(
                folder.resolve(name + ".yaml"),
                more + "territory: france-regions\nmodel: seihr-icu\nstart: 2020-12-25\nend: 2021-03-01\n"
                        + "observations: [{file: " + name + ".csv, column: patients, matches: H" + keys + "}]");
        Cli.ok("predict", scenario, "--until", "2021-02-05", "--out", folder.resolve(name));
        return folder.resolve(name).resolve("prediction.csv");
    }

    private static LocalDate date(int day) {
        return LocalDate.of(2021, 1, 1).plusDays(day);
    }

    private static String corse(int day) {
        return day == 9 ? "" : String.valueOf(10 + day);
    }

    @Test
    void aColumnForEachPlaceIsReadAsARowForEach() throws IOException {
        Path wide = predict(
                "wide",
                ", wide: true",
                "date;Bretagne;note;Corse;Total",
                day -> date(day) + ";" + (200 - day) + ";checked;" + corse(day) + ";210");
        Path tall = predict(
                "tall",
                "",
                "date,place,patients",
                day -> date(day) + ",Bretagne," + (200 - day) + "\n" + date(day) + ",Corse," + corse(day));
        assertThat(wide).hasSameTextualContentAs(tall);
    }

    @Test
    void aWideTableKeepsItsGroups() throws IOException {
        String groups = "groups: {names: [0-64, 65+], shares: [0.8, 0.2]}\n";
        IntFunction<String> young = day -> date(day) + ",0-64,";
        IntFunction<String> old = day -> "\n" + date(day) + ",65+,";
        assertThat(predictWith(
                        groups,
                        "wide",
                        ", wide: true",
                        "date,group,Corse",
                        day -> young.apply(day) + day + old.apply(day) + 90))
                .hasSameTextualContentAs(predictWith(
                        groups,
                        "tall",
                        "",
                        "date,group,place,patients",
                        day -> young.apply(day) + "Corse," + day + old.apply(day) + "Corse,90"));
    }

    @Test
    void aPlaceWhoseCountsAreMaskedIsNotLeftOutInSilence() {
        assertThatThrownBy(() -> predict("masked", ", wide: true", "date,Bretagne,Corse", day -> date(day) + ",20,<5"))
                .hasMessageContaining("line 2: '<5' in column 'Corse' is not a number");
    }

    /** The cut-off goes by the shifted dates, so that no later day leaks in. */
    @Test
    void aShiftedTableIsReadAsOneWithLaterDates() throws IOException {
        assertThat(predict("early", ", shift: 6", "date,patients", day -> date(day - 6) + "," + day * day))
                .hasSameTextualContentAs(predict("late", "", "date,patients", day -> date(day) + "," + day * day));
    }
}
