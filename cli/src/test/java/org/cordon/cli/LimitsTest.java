package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cordon.regions.internal.input.Limits;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input past each limit of docs/tables.md is refused clearly, in a small heap. */
class LimitsTest {
    private static final String BASE = "extends: paper-single\nseeds: []\n";
    private static final String PLACES = BASE + "territory: {places: big}";

    @TempDir
    Path folder;

    private void lines(String header, int count, IntFunction<String> line) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve("big"))) {
            out.write(header);
            for (int n = 0; n < count; n++) {
                out.write(line.apply(n));
            }
        }
    }

    private String scenario(String limit) throws IOException {
        switch (limit) {
            case "bytes" -> lines("", 65, n -> "x".repeat(1 << 20));
            case "rows" -> {
                lines("place,zone\n", Limits.ROWS + 1, n -> n + ",red\n");
                return BASE + "zones: {by: attack, red: 1, reference: {file: big}}";
            }
            case "columns" -> lines("", 3, n -> "a,".repeat(Limits.COLUMNS) + "b\n");
            case "cells" -> lines("", 5001, n -> "1,".repeat(4000) + "1\n");
            case "places" -> lines("code,population\n", Limits.ROWS - 10, n -> n + "," + n + "\n");
            case "links" -> {
                lines("from,to,rate\n", Limits.LINKS + 1, n -> n % 1500 + "," + n / 1500 + ",0." + n + "\n");
                return BASE + "mobility: [{file: big}]";
            }
            case "features" -> {
                lines("{\"features\":[{}", Limits.PLACES, n -> ",{}");
                Files.writeString(folder.resolve("p.csv"), "code,population\na,1");
                return BASE + "territory: {places: p.csv, boundaries: big}";
            }
            case "bytes once unpacked" -> {
                try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("big")))) {
                    zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
                    for (int n = 0; n < 200; n++) {
                        zip.write(new byte[1 << 20]);
                    }
                }
            }
            default -> {
                return BASE
                        + Map.of(
                                        "bytes in a scenario",
                                        "#".repeat(3 << 20),
                                        "levels of nesting",
                                        "zones: " + "[".repeat(100_000),
                                        "days",
                                        "end: 9999-01-01")
                                .get(limit);
            }
        }
        return PLACES;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bytes",
                "rows",
                "columns",
                "cells",
                "places",
                "links",
                "features",
                "bytes once unpacked",
                "bytes in a scenario",
                "levels of nesting",
                "days"
            })
    void inputPastALimitIsRefused(String limit) throws Exception {
        Files.writeString(folder.resolve("s.yaml"), scenario(limit));
        Cli refusal = Child.finish(Child.start(folder, List.of(), List.of("check", "s.yaml")));
        assertThat(refusal.err())
                .containsPattern("limit of [\\d,]+ " + limit + "\\.")
                .doesNotContain("\tat ");
        assertThat(refusal.status()).isEqualTo(2);
    }
}
