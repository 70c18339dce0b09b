package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cordon.engine.Solver;
import org.cordon.scenarios.Result;
import org.cordon.scenarios.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program written against a release goes on working. Never edit these resources; add a folder with {@link Surface}. */
class ReleasedTest {
    private static final List<String> RELEASES = List.of("0.1", "0.2");

    /** From these days on, the release was wrong: see docs/upgrading.md. */
    private static final Map<String, Integer> CORRECTED_FROM = Map.of("0.1 deconfinement-green-first", 78);

    @TempDir
    Path folder;

    private static List<String> released(String file) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String release : RELEASES) {
            lines.addAll(Files.readAllLines(resource(release, file)));
        }
        return lines;
    }

    private static Path resource(String release, String file) {
        return Path.of("src/test/resources/release-" + release, file);
    }

    static Stream<String> scenarios() throws IOException {
        return released("results.csv").stream()
                .filter(row -> !row.startsWith("scenario,"))
                .map(row -> row.substring(0, row.indexOf(',')))
                .distinct();
    }

    @Test
    void publicClassesKeepTheirMembers() throws IOException {
        assertThat(Surface.classes()).containsAll(released("classes.txt"));
    }

    @Test
    void commandsKeepTheirFlagsAndRequireNoMore() throws IOException {
        assertThat(Surface.flags()).containsAll(released("flags.txt"));
        List<String> commands = released("flags.txt").stream()
                .map(flag -> flag.split(" ", 2)[0])
                .toList();
        assertThat(Surface.flags())
                .filteredOn(flag -> flag.endsWith("required") && commands.contains(flag.split(" ", 2)[0]))
                .isSubsetOf(released("flags.txt"));
    }

    @Test
    void bundledNamesStay() throws IOException {
        assertThat(Surface.bundled()).containsAll(released("bundled.txt"));
    }

    @Test
    void filesKeepTheirNamesColumnsAndKeys() throws IOException {
        assertThat(Surface.files(folder)).containsAll(released("files.txt"));
    }

    @Test
    void routesKeepTheirAnswers() throws Exception {
        assertThat(Surface.routes(folder)).containsAll(released("routes.txt"));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void aBundledScenarioKeepsItsResultsWithinTheSolversTolerance(String name) throws IOException {
        Result result = Scenario.load(name).run();
        for (String release : RELEASES) {
            assertKept(result, name, release);
        }
    }

    private static void assertKept(Result result, String name, String release) throws IOException {
        for (Map<String, String> row : Cli.rows(resource(release, "results.csv"))) {
            int day = Integer.parseInt(row.get("day"));
            if (row.get("scenario").equals(name)
                    && day < CORRECTED_FROM.getOrDefault(release + " " + name, Integer.MAX_VALUE)) {
                String place = row.get("place");
                Function<String, double[]> series =
                        column -> place.isEmpty() ? result.total(column) : result.series(column, place);
                double expected = Double.parseDouble(row.get("value"));
                // Never looser than a share of the population: the first compartment starts with nearly everyone.
                double scale = Math.min(series.apply(result.columns().get(0))[0], Math.max(1, 10 * expected));
                assertThat(series.apply(row.get("column"))[day])
                        .as("%s", row)
                        .isCloseTo(expected, within(Solver.DEFAULT_TOLERANCE * scale));
            }
        }
    }
}
