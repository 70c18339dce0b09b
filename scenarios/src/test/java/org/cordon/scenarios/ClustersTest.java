package org.cordon.scenarios;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.cordon.regions.Place;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClustersTest {

    private static final String TOWNS = """
        territory: {places: places.csv}
        model: sir
        parameters: {beta: 0.45, gamma: 0.2}
        start: 2020-01-01
        end: 2020-02-26
        mobility: [{between: all, people: 200}]
        seeds: [{name: first, place: a, compartment: I, people: 20}]
        observations: [{file: cases.csv, column: cases, matches: infection}]
        estimate: {beta: {min: 0.25, max: 0.8}}
        """;

    private static final List<String> CODES = List.of("a", "b", "c", "d", "e");

    @TempDir
    Path folder;

    /** Euler steps of the linear model, from so many cases in each place on 11 January, with no use of Cordon. */
    private Scenario outbreak(String yaml, double imports, double... first) throws IOException {
        Files.writeString(
                folder.resolve("places.csv"),
                CODES.stream().map(code -> code + ",1000000\n").collect(joining("", "code,population\n", "")));
        StringBuilder table = new StringBuilder("date,place,cases\n");
        double[] infectious = first.clone();
        for (int day = 11; day <= 36; day++) {
            double[] cases = new double[first.length];
            for (int step = 0; step < 100; step++) {
                double all = StatUtils.sum(infectious);
                for (int place = 0; place < first.length; place++) {
                    cases[place] += 0.01 * 0.5 * infectious[place];
                    infectious[place] += 0.01
                            * (0.3 * infectious[place] + imports + 2e-4 * (all - first.length * infectious[place]));
                }
            }
            for (int place = 0; place < first.length; place++) {
                table.append(LocalDate.of(2020, 1, 1).plusDays(day) + "," + CODES.get(place) + ","
                        + Math.round(cases[place]) + "\n");
            }
        }
        Files.writeString(folder.resolve("cases.csv"), table);
        return Scenario.load(Files.writeString(folder.resolve("s.yaml"), yaml).toString());
    }

    private static Origins search(Scenario scenario, int clusters, int threads) {
        return scenario.origins(
                new Origins.Options().imports(true).refit(true).origins(clusters), new Execution().threads(threads));
    }

    @Test
    void aClusterIsFoundAmongImportsWithItsDateOnAnyThreads() throws IOException {
        Scenario scenario = outbreak(TOWNS, 0.02, 0, 0, 0, 20, 0);
        Origins origins = search(scenario, 1, 1);
        Origins.Suspect first = origins.places().get(0);
        assertThat(first.place().code()).isEqualTo("d");
        assertThat(first.probability()).isGreaterThan(0.9);
        assertThat(LocalDate.of(2020, 1, 11)).isBetween(first.earliest(), first.latest());
        assertThat(origins.places().stream()
                        .mapToDouble(Origins.Suspect::probability)
                        .sum())
                .isCloseTo(1, within(1e-9));
        assertThat(search(scenario, 1, 3).places()).isEqualTo(origins.places());
    }

    @Test
    void twoClustersAreFound() throws IOException {
        assertThat(search(outbreak(TOWNS, 0.02, 0, 20, 0, 0, 10), 2, 2)
                        .candidates()
                        .get(0)
                        .places())
                .extracting(Place::code)
                .containsExactly("b", "e");
    }

    @Test
    void evenIntroductionsAreSaidToTellNothing() throws IOException {
        Origins origins = search(outbreak(TOWNS, 2, 0, 0, 0, 0, 0), 1, 2);
        assertThat(origins.verdict()).contains("cannot");
        assertThat(origins.places())
                .allSatisfy(place -> assertThat(place.probability()).isCloseTo(0.2, within(0.05)));
    }

    @Test
    void valuesByPlaceFromAnotherFitGetAWarningUnlessTheyAreRefitted() throws IOException {
        Scenario fitted = outbreak(
                TOWNS.replace("beta: 0.45", "beta: {default: 0.5, a: 0.6}").replace("max: 0.8", "max: 0.8, by: place"),
                0.02,
                0,
                0,
                0,
                20,
                0);
        Origins.Options options = new Origins.Options().imports(true).only(List.of("d"));
        assertThat(fitted.origins(options, new Execution()).output().warnings())
                .anyMatch(text -> text.contains("with other seeds"));
        assertThat(fitted.origins(options.refit(true), new Execution()).output().warnings())
                .noneMatch(text -> text.contains("with other seeds"));
    }
}
