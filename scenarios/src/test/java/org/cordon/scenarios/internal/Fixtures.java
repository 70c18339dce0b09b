package org.cordon.scenarios.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.ObservationsReader;
import org.cordon.scenarios.internal.run.Trajectory;

/** Scenarios from text, for tests. */
public final class Fixtures {
    /** Three places on the equator, 111 km apart, in which nothing happens but travel. */
    public static final String STILL = """
            territory: {places: places.csv}
            model: {compartments: [S, I], parameters: {k: 1, c: 0}, travel: {S: 1}, indicators: {level: k, clock: t}}
            start: 2020-01-01
            end: 2020-01-31
            """;

    private Fixtures() {}

    /** Takes the scenario, then names and contents of files. */
    public static Plan plan(String yaml, String... files) {
        return document(yaml, files).plan();
    }

    public static Document document(String yaml, String... files) {
        Map<String, byte[]> all = new HashMap<>();
        all.put("test.yaml", yaml.getBytes(StandardCharsets.UTF_8));
        all.put(
                "places.csv",
                "code,name,population,lat,lon,parent,beds\na,A,1000,0,0,west,1\nb,B,2000,0,1,west,2\nc,C,4000,0,2,east,8\n"
                        .getBytes(StandardCharsets.UTF_8));
        for (int n = 0; n < files.length; n += 2) {
            all.put(files[n], files[n + 1].getBytes(StandardCharsets.UTF_8));
        }
        return Document.load(
                "test.yaml",
                new Folder.Memory(all),
                yaml.contains("#shared") ? List.of(new Folder.Disk(data())) : List.of(),
                List.of());
    }

    public static Plan bundled(String name, String... settings) {
        return open(name, settings).plan();
    }

    public static ObservationModel evidence(Document document) {
        return new ObservationModel(ObservationsReader.read(document).sources());
    }

    public static Document open(String name, String... settings) {
        return Document.load(
                name,
                new Folder.Memory(Map.of()),
                List.of(new Folder.Disk(Path.of(System.getProperty("cordon.shared"), "data"))),
                List.of(settings));
    }

    /** The folder of real files. The test is skipped without it. */
    public static Path data() {
        Path data = Path.of(System.getProperty("cordon.shared"), "data");
        assumeTrue(Files.isDirectory(data), "needs the shared data");
        return data;
    }

    public static double[] onDay(Trajectory run, String column, int day) {
        return Arrays.stream(run.kept())
                .mapToDouble(place -> run.series(column, place)[day])
                .toArray();
    }
}
