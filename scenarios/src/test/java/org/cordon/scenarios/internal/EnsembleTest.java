package org.cordon.scenarios.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.scenarios.internal.Fixtures.document;
import static org.cordon.scenarios.internal.Fixtures.open;
import static org.cordon.scenarios.internal.Fixtures.plan;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.ensemble.EnsembleStudy;
import org.cordon.scenarios.internal.ensemble.Spread;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.GridReader;
import org.cordon.scenarios.internal.read.UncertaintyReader;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.study.Progress;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.sweep.SweepStudy;
import org.cordon.scenarios.internal.write.Journal;
import org.cordon.scenarios.internal.write.LargeTables;
import org.cordon.scenarios.internal.write.OutputFolder;
import org.cordon.scenarios.internal.write.StudyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnsembleTest {
    private static final String FORMULA = """
            territory: {population: 1}
            model:
              compartments: [S]
              parameters: {a: 0, b: 0, c: 0}
              indicators: {ishigami: sin(a) + 7 * sin(b)^2 + 0.1 * c^4 * sin(a), plain: a}
            start: 2020-01-01
            end: 2020-01-02
            zones: {by: plain, red: 0.75}
            """;

    @TempDir
    Path folder;

    private final Map<EnsembleStudy, byte[]> fingerprints = new HashMap<>();

    private Spread run(EnsembleStudy study, Runner runner) {
        try (Journal journal = new Journal(folder.resolve("journal"), fingerprints.get(study), runner);
                OutputFolder out = new OutputFolder(folder, "ensemble")) {
            Spread ensemble = new Spread(study, journal);
            StudyFiles.write(ensemble, new LargeTables(out, false, 2));
            out.commit();
            return ensemble;
        }
    }

    private EnsembleStudy study(
            Document scenario, int runs, boolean latin, double step, boolean sensitivity, String... vary) {
        EnsembleStudy.Options options = new EnsembleStudy.Options(runs, 1, latin, step, sensitivity, List.of());
        EnsembleStudy study = new EnsembleStudy(UncertaintyReader.read(scenario, List.of(vary), sensitivity), options);
        fingerprints.put(
                study,
                Arrays.copyOf(
                        ByteBuffer.allocate(Integer.BYTES)
                                .putInt(Objects.hash(scenario.root(), options, List.of(vary)))
                                .array(),
                        32));
        return study;
    }

    @Test
    void sobolIndicesMatchThoseOfTheIshigamiFunction() {
        String range = "=" + -Math.PI + ":" + Math.PI;
        Spread ensemble = run(
                study(document(FORMULA), 2048, false, 0, true, "a" + range, "b" + range, "c" + range),
                Runner.local(Workers.ONE));
        double[] found = IntStream.range(0, 3)
                .mapToObj(input -> ensemble.sensitivity(new Figure(Figure.Kind.FINAL_MEAN, "ishigami"), input))
                .flatMapToDouble(each -> DoubleStream.of(each.first(), each.total()))
                .toArray();
        assertThat(found).containsExactly(new double[] {0.3139, 0.5576, 0.4424, 0.4424, 0, 0.2437}, within(0.015));
    }

    @ParameterizedTest
    @CsvSource({
        "false, 0:1, 0.05, 0.5, 0.25",
        "true, 0:1, 0.05, 0.5, 0.25",
        "false, normal:0.75:2, -2.5397, 0.75, 0.5",
        "true, lognormal:0.75:1, 0.1448, 0.75, 0.5",
        "false, loguniform:0.01:1, 0.0126, 0.1, 0.0625",
        "false, triangular:0:0.5:1, 0.1581, 0.5, 0.125"
    })
    void quantilesAndTheChanceOfRedAreThoseOfTheDistribution(
            boolean latin, String distribution, double low, double median, double red) {
        Spread ensemble =
                run(study(document(FORMULA), 2048, latin, 0, false, "a=" + distribution), Runner.local(Workers.ONE));
        double[][] band = ensemble.bands(0, "plain").orElseThrow().quantiles();
        assertThat(new double[] {band[0][1], band[2][1], ensemble.redChance()[0]})
                .containsExactly(new double[] {low, median, red}, within(0.01));
    }

    @Test
    void run37IsTheSameAloneAndWithOtherThreadOrRunCounts() {
        Document plan = open("paper-regions", "population=real", "seeds.people=5");
        double[] alone = study(plan, 37, false, 0.25, false, "beta=0.6:0.8").run(36);
        List<double[]> all = new ArrayList<>();
        Runner.local(new Workers(3, Progress.NONE))
                .run(study(plan, 50, false, 0.25, false, "beta=0.6:0.8"), 0, (result, index) -> all.add(result));
        assertThat(all.get(36)).isEqualTo(alone).isNotEqualTo(all.get(35));
    }

    @Test
    void anInterruptedStudyResumesWithoutRedoingRunsAndOnlyIfItIsTheSame() throws IOException {
        EnsembleStudy study = study(open("paper-single", "end=2020-04-01"), 30, false, 0, false, "beta=0.6:0.8");
        run(study, Runner.local(Workers.ONE));
        String whole = Files.readString(folder.resolve("quantiles.csv"));
        try (FileChannel journal = FileChannel.open(folder.resolve("journal"), StandardOpenOption.WRITE)) {
            journal.truncate(journal.size() * 41 / 60);
        }
        List<Integer> starts = new ArrayList<>();
        Runner watched = (each, from, sink) -> {
            starts.add(from);
            Runner.local(Workers.ONE).run(each, from, sink);
        };
        run(study, watched);
        assertThat(folder.resolve("quantiles.csv")).hasContent(whole);
        run(study(open("paper-single", "end=2020-04-01", "q=0.3"), 30, false, 0, false, "beta=0.6:0.8"), watched);
        assertThat(starts).containsExactly(20, 0);
    }

    @Test
    void aSweepCoversEveryCombinationOfRangesListsAndDates() {
        SweepStudy study = new SweepStudy(GridReader.read(
                open("paper-single"),
                List.of("lockdown.from=2020-03-16:2020-03-17", "lockdown.cS=0.4", "lockdown.cI=0.4:0.6:0.1")));
        double[] spared = study.sweep(Runner.local(Workers.all())).column(new Figure(Figure.Kind.FINAL, "S"));
        assertThat(spared).hasSize(6);
        assertThat(new double[] {spared[2], spared[5]}).containsExactly(new double[] {0.6625, 0.6109}, within(5e-5));
    }
}
