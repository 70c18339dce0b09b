package org.cordon.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Median;

/** Whole commands, against release 0.1 built from this repository's history. The two take turns, so both meet the same load. */
final class AgainstRelease {
    private static final String COMMIT = "73f4a6e";
    private static final Path WORK = Path.of("benchmarks", "target", "release").toAbsolutePath();

    /** A command line, and how many times to time it. */
    private record Work(String command, int times) {}

    private static final List<Work> ALL = List.of(
            new Work("run paper-regions", 15),
            new Work("run deconfinement-triggered", 7),
            new Work("sweep paper-regions --vary beta=0.5:0.8:0.00001", 5),
            new Work("sweep deconfinement-reopen --vary distancing.beta=0.3:0.5:0.001", 5),
            new Work("fit cuchot-sihr --data DATA", 9),
            new Work("fit france-2020 --starts 1 --data DATA", 3));

    private AgainstRelease() {}

    static void run(String data) throws IOException, InterruptedException {
        Path released = WORK.resolve(COMMIT);
        if (!Files.exists(released)) {
            Files.createDirectories(WORK);
            execute("git", "clone", "--quiet", "--no-checkout", ".", released.toString());
            execute("git", "-C", released.toString(), "checkout", "--quiet", COMMIT);
        }
        List<Path> launchers =
                List.of(released.resolve("cordon"), Path.of("cordon").toAbsolutePath());
        for (Path launcher : launchers) {
            execute(launcher.toString(), "--version");
        }
        for (Work work : ALL) {
            double[][] seconds = new double[launchers.size()][work.times()];
            for (int turn = 0; turn < work.times(); turn++) {
                for (int n = 0; n < launchers.size(); n++) {
                    int which = (n + turn) % launchers.size();
                    seconds[which][turn] = time(launchers.get(which), work.command(), data);
                }
            }
            double before = new Median().evaluate(seconds[0]);
            double now = new Median().evaluate(seconds[1]);
            System.out.printf(
                    "%s: 0.1 takes %.2f s and this %.2f s, %.2f times faster (medians of %d)%n",
                    work.command(), before, now, before / now, work.times());
        }
    }

    private static double time(Path launcher, String command, String data) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(launcher.toString()));
        Stream.of(command.split(" "))
                .map(word -> word.equals("DATA") ? data : word)
                .forEach(words::add);
        words.addAll(List.of("--out", WORK.resolve("out").toString()));
        long start = System.nanoTime();
        execute(words.toArray(String[]::new));
        return (System.nanoTime() - start) / 1e9;
    }

    private static void execute(String... command) throws IOException, InterruptedException {
        Path log = WORK.resolve("log.txt");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed.\n" + Files.readString(log));
        }
    }
}
