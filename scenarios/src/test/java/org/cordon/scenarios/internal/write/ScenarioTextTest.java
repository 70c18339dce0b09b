package org.cordon.scenarios.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.scenarios.Ensemble;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Fit;
import org.cordon.scenarios.Optimum;
import org.cordon.scenarios.Scenario;

/** Whatever the measures are called, the files of a study give what they give with plain names. */
class ScenarioTextTest {
    private static final List<String> PIECES = List.of(
            "a",
            "A",
            "é",
            "学",
            "😀",
            " ",
            "\"",
            "'",
            "\": ",
            ",",
            ", \"",
            ";",
            "|",
            ":",
            "# ",
            "=",
            "+",
            "-",
            "@",
            "*",
            "&",
            "!",
            "%",
            "{",
            "]",
            "\\",
            "\t",
            "\n",
            ".",
            "?",
            "~",
            "null",
            "007",
            "1e3",
            "sep=",
            "week 2020-01-01",
            " week 2020-01-08",
            " (removed)",
            "long".repeat(40));

    /** Two measures, the second of which takes its date from the first. */
    private static final String SCENARIO = """
            territory: {population: 1000000}
            model: {compartments: [S, I, D], parameters: {k: 0.1}, flows: {death: I -> D at k * I}, roles: {deaths: [D]}}
            start: 2020-01-01
            end: 2020-01-15
            seeds: [{compartment: I, people: 1000}]
            observations: [{file: o.csv, column: n, matches: I, noise: poisson}]
            measures:
              - {name: <1>, from: 2020-01-01, until: 2020-01-10, restrictive: false, multiply: {k: 0.5}, cost: 1 - k}
              - {name: <2>, from: <1.until>, multiply: {k: 2}}
            estimate:
              <1.k>: {min: 0.1, max: 1}
              <2.k>: {min: 1, max: 4}
            """;

    private static final String OPTIMISE = """
            optimise: {vary: {<1.k>: {min: 0.5, max: 1, varies: weekly}}, minimise: deaths}
            """;

    private static final Lazy<List<Double>> PLAIN = new Lazy<>(() -> figures("one", "two"));

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of(PIECES)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(pieces -> String.join("", pieces).strip())
                .filter(name -> !name.isEmpty());
    }

    @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
    void anyNameComesBack(@ForAll("names") String first, @ForAll("names") String second) {
        assertThat(figures(first, first.equals(second) ? "two" : second)).isEqualTo(PLAIN.get());
    }

    @Example
    void namesThatLookAlikeOrLikeCordonsOwnComeBack() {
        for (List<String> pair : List.of(
                List.of("Plan \"B\": schools", "# 2"),
                List.of("# 1", "=2"),
                List.of("a b", "A-b"),
                List.of("a.b", "a.b.c"),
                List.of("old (removed)", "old"),
                List.of("curb", "curb (removed)"),
                List.of("curb", "curb week 2020-01-08"))) {
            assertThat(figures(pair.get(0), pair.get(1))).as("%s", pair).isEqualTo(PLAIN.get());
        }
    }

    /** The deaths in each draw of {@code fitted.yaml}, then those of {@code optimal.yaml}. */
    private static List<Double> figures(String first, String second) {
        try {
            Path folder = Files.createTempDirectory("names");
            try {
                return figures(folder, first, second);
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Double> figures(Path folder, String first, String second) throws IOException {
        Files.writeString(folder.resolve("o.csv"), "date,n\n2020-01-05,820\n2020-01-09,670\n2020-01-14,290");
        Execution execution = new Execution().threads(1).writeTo(folder.resolve("out"));
        load(folder, SCENARIO, first, second)
                .fit(new Fit.Options().starts(1).draws(3).approximate(true), execution);
        Scenario fitted = Scenario.load(folder.resolve("out/fitted.yaml").toString());
        Ensemble draws = fitted.ensemble(new Ensemble.Options().runs(3), new Execution().threads(1));
        assertThat(draws.output().warnings()).isEmpty();
        List<Double> figures = new ArrayList<>();
        draws.rows().forEach(run -> figures.add(run.get("final.D")));
        assertThat(figures).doesNotHaveDuplicates();

        Optimum optimum = load(folder, SCENARIO.replaceAll("(?s)estimate:.*", OPTIMISE), first, second)
                .optimise(new Optimum.Options().starts(1), execution);
        Scenario optimal = Scenario.load(folder.resolve("out/optimal.yaml").toString());
        assertThat(optimal.warnings()).isEmpty();
        figures.add(optimal.run().total("D")[14]);
        assertThat(figures.get(3))
                .isCloseTo(optimum.objective(), within(1e-9))
                .isCloseTo(1000 * (1 - Math.exp(-0.05 * 9 - 0.2 * 5)), within(0.01));
        return figures;
    }

    private static Scenario load(Path folder, String template, String first, String second) throws IOException {
        String yaml = Pattern.compile("<([12])(.*?)>")
                .matcher(template)
                .replaceAll(name ->
                        Matcher.quoteReplacement(Json.text((name.group(1).equals("1") ? first : second) + name.group(2))
                                .strip()));
        return Scenario.load(Files.writeString(folder.resolve("s.yaml"), yaml).toString());
    }
}
