package org.cordon.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the time and the peak memory of whole commands grow with ten times the places, days, runs or estimated values. */
final class Growth {
    private static final int GRID_WIDTH = 50;

    /** A tenth of the 467 values of {@code france-2020-departments}: 45, of which the rest keep their fitted values. */
    private static final String FEW =
            "estimate={beta: {min: 0.5, max: 1.6, by: parent, spread: 0.1}, first.share: {min: 1e-8, max: 0.003, by: parent, spread: 1.2},"
                    + " lockdown.beta: {min: 0.05, max: 1}, lockdown.ramp: {min: 2, max: 30}, critical: {min: 0.05, max: 0.5}, wardDays: {min: 3, max: 30},"
                    + " icuDays: {min: 4, max: 40}, longShare: {min: 0.02, max: 0.6}, wardFatality: {min: 0.02, max: 0.4}}";

    private Growth() {}

    static void run(String data) throws IOException, InterruptedException {
        Release.build();
        List<String> small = List.of("run", grid(3000, 180).toString());
        compare("places, from 3,000", small, List.of("run", grid(30_000, 180).toString()));
        compare("days, from 180", small, List.of("run", grid(3000, 1800).toString()));
        List<String> ensemble = List.of("ensemble", "france-2020-departments", "--stochastic", "--runs");
        compare("runs, from 100", with(ensemble, "100"), with(ensemble, "1000"));
        List<String> fit = List.of("fit", "france-2020-departments", "--starts", "1", "--data", data);
        compare("estimated values, from 45", with(fit, "--set", FEW), fit);
    }

    private static List<String> with(List<String> words, String... more) {
        return Stream.concat(words.stream(), Stream.of(more)).toList();
    }

    private static void compare(String what, List<String> small, List<String> large)
            throws IOException, InterruptedException {
        Release.Usage few = Release.time(Release.Side.NOW, small);
        Release.Usage many = Release.time(Release.Side.NOW, large);
        System.out.printf(
                "10 times the %s: %.1f s to %.1f s, %.1f times; %.0f MB to %.0f MB, %.1f times%n",
                what,
                few.seconds(),
                many.seconds(),
                many.seconds() / few.seconds(),
                few.megabytes(),
                many.megabytes(),
                many.megabytes() / few.megabytes());
    }

    /** Writes the paper's scenario on a grid of places, with one seed in fifty and a lockdown that is never lifted. */
    static Path grid(int places, int days) throws IOException {
        Path folder = Files.createDirectories(Release.WORK.resolve("grid-" + places + "-" + days));
        StringBuilder table = new StringBuilder("code,population\n");
        StringBuilder links = new StringBuilder("from,to\n");
        for (int place = 0; place < places; place++) {
            table.append(place).append(",1\n");
            links.append(place % GRID_WIDTH > 0 ? place + "," + (place - 1) + "\n" : "")
                    .append(place >= GRID_WIDTH ? place + "," + (place - GRID_WIDTH) + "\n" : "");
        }
        Files.writeString(folder.resolve("places.csv"), table);
        Files.writeString(folder.resolve("links.csv"), links);
        List<String> seeded = IntStream.range(0, places)
                .filter(place -> place % (GRID_WIDTH + 3) == 0)
                .mapToObj(place -> place + ": 0.001")
                .toList();
        return Files.write(
                folder.resolve("grid.yaml"),
                List.of(
                        "territory: {places: places.csv}",
                        "model: seihr",
                        "start: 2020-02-26",
                        "end: " + LocalDate.of(2020, 2, 26).plusDays(days),
                        "mobility: [{file: links.csv, both: true, rate: 0.01, delay: 1}]",
                        "seeds: [{compartment: I, share: {" + String.join(", ", seeded) + "}}]",
                        "measures: [{name: lockdown, from: 2020-03-17, set: {cS: 0.4, cI: 0.5}}]"));
    }
}
