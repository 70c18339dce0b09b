package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** YAML, shapes and credits. Release 0.1 got each of these wrong. */
class FormatFaultsTest extends Commands {
    @Test
    void anEmojiMayFallAnywhere() {
        assertThat(ok("check yaml-emoji/emoji.yaml").out()).contains(": valid");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NULL", "datetime", "lone", "merge", "nullkey", "nullpop", "nullsolver", "tabsep"})
    void ordinaryYamlIsRead(String name) {
        assertThat(ok("check yaml-and-schema/" + name + ".yaml").out()).contains(": valid");
    }

    @Test
    void aMergeKeyLendsWhatAnItemDoesNotSay() {
        assertThat(ok("check yaml-and-schema/merge.yaml").out()).containsPattern("2020-03-01 to .*a \\+ b +cS = 0.4");
    }

    @Test
    void letterCaseAndSlashesDoNotMatter() throws IOException {
        Files.writeString(out.resolve("p.csv"), "code,name,population,BEDS\na,A,1.500E+03,7\n");
        Path scenario = Files.writeString(
                out.resolve("s.yaml"),
                "territory: {places: p.csv}\nmodel: SEIHR\nparameters: {beta: beds / 10}\nstart: 2020/03/01\nend: 2020-04-01\n");
        assertThat(Cli.ok("check", scenario).out())
                .contains("from 2020-03-01", "population of 1,500")
                .containsPattern("beta +0.7\\n");
    }

    @Test
    void codesThatOtherReadersWouldMisreadAreQuoted() throws IOException {
        ok("fit yaml-unquoted-codes/y.yaml --starts 1");
        assertThat(text("fitted.yaml"))
                .contains("'010'", "'NO'", "'01053'")
                .doesNotContainPattern("[ {](010|NO)[:,}\\n]");
    }

    @Test
    void aBorderAlongTheDateLineIsABorder() throws IOException {
        ok("run geojson/anti360.yaml");
        double[] expected = column("series.csv", "I");
        assertThat(ok("check geojson/anti.yaml").out()).contains("2 one-way");
        ok("run geojson/anti.yaml");
        assertThat(column("series.csv", "I")).containsExactly(expected, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bare", "emptypoly", "idshadow"})
    void shapesAreReadAsTheyAreSaved(String name) throws IOException {
        ok("run geojson/" + name + ".yaml");
        assertThat(text("map.svg")).contains("<title>Aa");
    }

    @Test
    void namesLieInsideTheirShapesAndNothingFrenchIsCredited() throws IOException {
        ok("run map-labels/s.yaml");
        assertThat(Labels.checked(text("map.svg"))).contains("Northland", "Southland");
        assertThat(text("report.html")).doesNotContain("INSEE");
        ok("run paper-regions");
        assertThat(text("report.html")).contains("INSEE");
    }

    @Test
    void creditsNameWhatTheMapLibraryHoldsAndTheNoticesShip() throws IOException {
        assertThat(Files.readString(Path.of("../CREDITS.md"))).contains("GeoTools", "EJML", "Indriya", "NOTICES.txt");
        assertThat(Files.readString(Path.of("src/dist/licenses/NOTICES.txt")))
                .contains(
                        "ASM", "FastCSV", "Apfloat", "uPlot", "Permission is hereby granted", "Redistribution and use");
    }
}
