package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.table.Table;
import org.cordon.regions.internal.table.TableOptions;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.reproduction.RunResult;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.show.Timeline;
import org.cordon.scenarios.internal.study.Streams;
import org.cordon.scenarios.internal.write.ScenarioText;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged input gives a result or a clear error, and nothing else. */
class MutationTest {
    private static final List<String> PIECES = List.of(
            "",
            "\n",
            " ",
            "\t",
            ",",
            ";",
            ":",
            "-",
            "[",
            "]",
            "{",
            "}",
            "\"",
            "'",
            "(",
            ")",
            "*",
            "&a ",
            "*a",
            "#",
            "~",
            "0",
            "-1",
            "1e999",
            "1e-320",
            "99999999999",
            "NaN",
            "é",
            "\0",
            ".",
            "all",
            "2020-02-30",
            "9999-01-01",
            "null",
            "[]",
            "{}",
            "S",
            "t",
            "/",
            "^",
            "!!x ",
            "%");
    private static final Pattern TOKEN = Pattern.compile("[\\w.-]+|.", Pattern.DOTALL);

    private static final Map<String, String> FILES = Map.of(
            "test.yaml",
            """
            territory: {places: places.csv, boundaries: shapes.geojson}
            model: model.yaml
            parameters: {beta: {default: 0.5, west: 0.1 * beds}}
            start: 2020-01-01
            end: 2020-01-09
            mobility:
              - {kind: travel, between: neighbours, rate: 0.01, speed: 20, balance: true}
              - {kind: commuting, gravity: {distance: 2}, rate: 0.1, within: 500}
              - {file: links.csv, delay: 1}
            seeds: [{name: first, place: a, compartment: I, people: 5, date: 2020-01-02}]
            measures:
              - {name: one, from: 2020-01-03, until: 2020-01-07, ramp: 2, places: [a], links: crossing, set: {beta: 0.1}, multiply: {mobility: 0.5}}
              - {trigger: {by: attack, above: 0.001, minDays: 2}, daily: {file: days.csv, multiply: {beta: n}}}
              - {from: one.from + 2, zone: {is: [red], date: 2020-01-04}, multiply: {beta: 0.5}, cost: 1 - beta}
              - {from: one.until, set: {beta: under one}}
            zones: {by: attack, orange: 0.001, red: 0.01, reference: {file: days.csv, date: 2020-01-02}}
            observations: [{file: days.csv, column: n, matches: infection, noise: poisson}]
            """,
            "model.yaml",
            """
            compartments: [S, I, R]
            parameters: {beta: 0.5, gamma: 0.2}
            flows:
              infection: S -> I at beta * S * prevalence(I) * min(1, exp(-t / 100))
              recovery: I -> R at gamma * vacancy(R, 2 * N, 0.5) * I^1
            travel: {S: 1, I: 0.5}
            indicators: {attack: 1 - S / (S + I + R)}
            """,
            "places.csv",
            "code,name,population,parent,beds\na,A,1000,west,2\nb,\"B, b\",2 000,west,3\nc,C,4000,east,4\n",
            "links.csv",
            "from;to;people;delay\na;c;10,5;0,5\nc;a;10;2\n",
            "days.csv",
            "date,place,n,zone\n2020-01-02,a,1,red\n2020-01-02,b,2,vert\n14/01/2020,c,3,orange\n",
            "shapes.geojson",
            IntStream.range(0, 3)
                    .mapToObj(n ->
                            "{\"properties\":{\"code\":\"%s\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[%d,0],[%d,0],[%d,1],[%d,1],[%d,0]]]}}"
                                    .formatted("abc".charAt(n), n, n + 1, n + 1, n, n))
                    .collect(Collectors.joining(",\n", "{\"type\":\"FeatureCollection\",\"features\":[", "]}")));

    private static String mutate(String text, Random random) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(tokens.size());
            String piece = random.nextInt(3) == 0
                    ? tokens.get(random.nextInt(tokens.size()))
                    : PIECES.get(random.nextInt(PIECES.size()));
            tokens.set(at, random.nextInt(4) == 0 ? tokens.get(at) + piece : piece);
        }
        return String.join("", tokens);
    }

    /** Whether it ran. */
    private static boolean attempt(Map<String, String> files) {
        try {
            Document document = Fixtures.document(
                    files.get("test.yaml"),
                    files.entrySet().stream()
                            .flatMap(file -> Stream.of(file.getKey(), file.getValue()))
                            .toArray(String[]::new));
            Plan plan = document.plan();
            RunResult.of(plan, 3, (day, values) -> {}, 1, true).run().zoning().ifPresent(Zoning::explanations);
            new Timeline(plan).periods();
            plan.shown().atlas();
            plan.warnings();
            Fixtures.evidence(document);
            ScenarioText.yaml(document, Path.of(""));
            return true;
        } catch (InputException e) {
            assertThat(e.getMessage()).doesNotContain("Exception");
            return false;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"test.yaml", "model.yaml", "places.csv", "links.csv", "days.csv", "shapes.geojson"})
    @Timeout(300)
    void aDamagedFileGivesAResultOrAClearError(String name) {
        assertThat(attempt(FILES)).isTrue();
        int tries = Integer.getInteger("cordon.mutations", 400);
        int ran = 0;
        for (int seed = 0; seed < tries; seed++) {
            Map<String, String> files = new HashMap<>(FILES);
            files.put(name, mutate(FILES.get(name), new Random(Streams.of(1, seed))));
            try {
                ran += attempt(files) ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + seed + ": " + e + "\n" + files.get(name), e);
            }
        }
        assertThat(ran).isStrictlyBetween(0, tries);
    }

    @Test
    void aDamagedWorkbookGivesATableOrAClearError() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            var sheet = book.newWorksheet("s");
            IntStream.range(0, 6).forEach(n -> sheet.value(n / 2, n % 2, "c" + n));
        }
        Random random = new Random(1);
        int refused = 0;
        for (int n = 0; n < 200; n++) {
            byte[] damaged = bytes.toByteArray();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            try {
                assertThat(new Table(new InputFile("t.xlsx", damaged), TableOptions.NONE, warning -> {}).rows())
                        .isNotEmpty();
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, 200);
    }
}
