package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.cordon.scenarios.Comparison;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Result;
import org.cordon.scenarios.Scenario;

/** Scenarios drawn at random, with measures, triggers, ramps, zones, seeds, parents and delays, and then overridden. */
class EquivalenceTest {
    private static final List<String> COMPARTMENTS = List.of("S", "I", "R");

    /** As a share of a population: twice the solver's tolerance. */
    private static final double SAME = 2e-6;

    private static Path folder;
    private static Web web;

    @BeforeContainer
    static void serve() throws IOException {
        folder = Files.createTempDirectory("equivalence");
        web = new Web(folder);
    }

    @AfterContainer
    static void stop() throws IOException {
        web.close();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    /** A drawn scenario, the file that it was before some edits, and the result of one file that says how it ends up. */
    private record Case(Drawn drawn, Path base, List<Drawn.Edit> edits, Path whole, Result expected) {
        static Case of(long seed) throws IOException {
            Drawn drawn = new Drawn(seed);
            DrawnFiles files = new DrawnFiles(drawn, false, false);
            Path base = files.write(folder, "base");
            List<Drawn.Edit> edits = Stream.generate(drawn::edit)
                    .limit(2 + Math.floorMod(seed, 12))
                    .toList();
            Path whole = files.write(folder, "whole");
            return new Case(
                    drawn, base, edits, whole, Scenario.load(whole.toString()).run());
        }

        List<String> settings() {
            return edits.stream().map(Drawn.Edit::setting).toList();
        }

        void assertSame(Result other, IntFunction<String> code) {
            for (int place = 0; place < drawn.size; place++) {
                for (String name : COMPARTMENTS) {
                    assertThat(other.series(name, code.apply(place)))
                            .as("%s in %s after %s", name, place, settings())
                            .containsExactly(
                                    expected.series(name, "p" + place), within(SAME * drawn.population[place]));
                }
            }
            assertThat(other.cost()).isCloseTo(expected.cost(), within(1e-9));
        }

        void assertSame(Scenario other) {
            assertSame(other.run(), drawn::label);
        }

        void assertSame(List<Map<String, String>> series) {
            assertThat(series).hasSize((Drawn.DAYS + 1) * drawn.size).allSatisfy(row -> {
                double infected = expected.series("I", row.get("place"))[Integer.parseInt(row.get("day"))];
                assertThat(Double.parseDouble(row.get("I")))
                        .isCloseTo(infected, within(SAME * drawn.people(place -> true)));
            });
        }
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void filesThatExtendSettingsAndTheJavaApiAgreeWithOneFile(@ForAll long seed) throws IOException {
        Case drawn = Case.of(seed);
        Path last = drawn.base();
        Scenario varied = Scenario.load(last.toString());
        for (int n = 0; n < drawn.edits().size(); n++) {
            Drawn.Edit edit = drawn.edits().get(n);
            last = Files.writeString(
                    folder.resolve("layer" + n + ".yaml"), "extends: " + last.getFileName() + "\n" + edit.yaml());
            varied = varied.with(edit.name(), edit.value());
        }
        drawn.assertSame(Scenario.load(last.toString()));
        drawn.assertSame(Scenario.load(drawn.base().toString(), List.of(), drawn.settings()));
        drawn.assertSame(varied);
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void aSweepOfOneValueAgrees(@ForAll long seed) throws IOException {
        Case drawn = Case.of(seed);
        List<String> settings = drawn.settings();
        int last = settings.size() - 1;
        Drawn.Edit edit = drawn.edits().get(last);
        // A range is written with colons, so a time of day is given as an offset.
        String value = edit.name().endsWith(".from")
                ? "start + " + drawn.drawn().measures.get(0).from
                : edit.value();
        Map<String, Double> row = Scenario.load(drawn.base().toString(), List.of(), settings.subList(0, last))
                .sweep(edit.name() + "=" + value)
                .get(0);
        for (String name : COMPARTMENTS) {
            assertThat(row.get("final." + name))
                    .as("%s", settings)
                    .isCloseTo(
                            drawn.expected().total(name)[Drawn.DAYS],
                            within(SAME * drawn.drawn().people(place -> true)));
        }
        assertThat(row.get("cost")).isCloseTo(drawn.expected().cost(), within(1e-9));
    }

    @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
    void theCommandTheWebRouteAndWhatTheyExportAgree(@ForAll long seed) throws Exception {
        Case drawn = Case.of(seed);
        Path out = folder.resolve("out");
        List<Object> command = new ArrayList<>(List.of("run", drawn.base(), "--out", out));
        drawn.settings().forEach(setting -> command.addAll(List.of("--set", setting)));
        Cli.ok(command.toArray());
        drawn.assertSame(Cli.rows(out.resolve("series.csv")));
        drawn.assertSame(Scenario.load(out.resolve("summary.json").toString()));

        // A page keeps its scenario loaded, and sends every setting each time.
        String client = UUID.randomUUID().toString();
        web.post("run", Map.of("scenario", "base.yaml", "set", List.of("beta=0.9", "l0.rate=0.04"), "client", client));
        Map<String, Object> request = Map.of("scenario", "base.yaml", "set", drawn.settings(), "client", client);
        drawn.assertSame(Cli.rows(web.post("series", request)));
        Path downloaded = Files.writeString(folder.resolve("downloaded.yaml"), web.post("scenario", request));
        drawn.assertSame(Scenario.load(downloaded.toString()));
    }

    @Property(tries = 150, seed = "4", shrinking = ShrinkingMode.OFF)
    void anExportedScenarioReadsBackAsTheSame(@ForAll long seed) throws IOException {
        Case drawn = Case.of(seed);
        String text = Scenario.load(drawn.base().toString(), List.of(), drawn.settings())
                .toYaml(folder);
        Scenario again = Scenario.load(
                Files.writeString(folder.resolve("exported.yaml"), text).toString());
        drawn.assertSame(again);
        assertThat(again.toYaml(folder)).isEqualTo(text);
    }

    @Property(tries = 100, seed = "5", shrinking = ShrinkingMode.OFF)
    void aParentIsTheListOfItsPlacesWhateverTheirNamesAndOrder(@ForAll long seed) throws IOException {
        Case drawn = Case.of(seed);
        for (DrawnFiles files :
                List.of(new DrawnFiles(drawn.drawn(), true, false), new DrawnFiles(drawn.drawn(), false, true))) {
            drawn.assertSame(
                    Scenario.load(files.write(folder, "other").toString()).run(), files::code);
        }
    }

    @Property(tries = 100, seed = "6", shrinking = ShrinkingMode.OFF)
    void theOutputAndTheThreadsLeaveTheEpidemicAsItIs(@ForAll long seed) throws IOException {
        Case drawn = Case.of(seed);
        Result summed = Scenario.load(drawn.whole().toString())
                .with("output.by", "parent")
                .run(new Execution().threads(3));
        for (int parent = 0; parent < 2; parent++) {
            double[] sums = new double[Drawn.DAYS + 1];
            for (int place = 0; place < drawn.drawn().size; place++) {
                double[] own = drawn.expected().series("I", "p" + place);
                int weight = drawn.drawn().parent[place] == parent ? 1 : 0;
                Arrays.setAll(sums, day -> sums[day] + weight * own[day]);
            }
            assertThat(summed.series("I", "R" + parent)).containsExactly(sums, within(1e-6));
        }
        assertThat(summed.cost()).isEqualTo(drawn.expected().cost());
    }

    @Property(tries = 60, seed = "7", shrinking = ShrinkingMode.OFF)
    void aNaiveImplementationAgreesWithRun(@ForAll long seed) throws IOException {
        Case drawn = Case.of(seed);
        Scenario scenario = Scenario.load(drawn.base().toString(), List.of(), drawn.settings());
        Result result = scenario.run();
        Naive coarse = new Naive(drawn.drawn(), 64);
        Naive naive = new Naive(drawn.drawn(), 128);
        for (int place = 0; place < drawn.drawn().size; place++) {
            for (int c = 0; c < COMPARTMENTS.size(); c++) {
                double[] series = result.series(COMPARTMENTS.get(c), "p" + place);
                for (int day = 0; day <= Drawn.DAYS; day++) {
                    // Its error goes as the square of its step, so this takes most of that away.
                    double expected = (4 * naive.days[day][place][c] - coarse.days[day][place][c]) / 3;
                    assertThat(series[day]).isCloseTo(expected, within(1e-5 * drawn.drawn().population[place]));
                }
            }
        }
        Comparison.Entry counted = Comparison.of(List.of(scenario, scenario), new Execution())
                .entries()
                .get(0);
        assertThat(counted.personDays()).isCloseTo(naive.personDays, within(1e-3));
        assertThat(counted.cost()).isCloseTo(naive.cost, within(1e-8));
    }
}
