package org.cordon.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.hipparchus.stat.descriptive.rank.Median;

/** Release 0.1, built from this repository's history, and the processes that compare with it. */
final class Release {
    static final Path WORK = Path.of("benchmarks", "target", "release").toAbsolutePath();

    private static final Path LOG = WORK.resolve("log.txt");
    private static final String COMMIT = "73f4a6e";
    private static final List<Path> CHECKOUTS =
            List.of(WORK.resolve(COMMIT), Path.of("").toAbsolutePath());

    /** Which Cordon. */
    enum Side {
        BEFORE,
        NOW;

        Path checkout() {
            return CHECKOUTS.get(this == BEFORE ? 0 : 1);
        }

        Path out() {
            return WORK.resolve("out-" + this);
        }
    }

    /** Median seconds. */
    record Times(double before, double now) {
        @Override
        public String toString() {
            return String.format("0.1 takes %.2f s and this %.2f s, %.2f times faster", before, now, before / now);
        }
    }

    /** What a process took. Its peak resident memory is known on Linux alone. */
    record Usage(double seconds, double megabytes) {}

    private Release() {}

    static void build() throws IOException, InterruptedException {
        String released = Side.BEFORE.checkout().toString();
        if (!Files.exists(Side.BEFORE.checkout())) {
            Files.createDirectories(WORK);
            execute(List.of("git", "clone", "--quiet", "--no-checkout", ".", released));
            execute(List.of("git", "-C", released, "checkout", "--quiet", COMMIT));
        }
        for (Side side : Side.values()) {
            execute(List.of(side.checkout().resolve("cordon").toString(), "--version"));
        }
    }

    /** Times a command of each side. They take turns, so both meet the same load. */
    static Times compare(int times, Function<Side, List<String>> arguments) throws IOException, InterruptedException {
        double[][] seconds = new double[2][times];
        for (int turn = 0; turn < 2 * times; turn++) {
            int which = (turn + turn / 2) % 2;
            Side side = Side.values()[which];
            seconds[which][turn / 2] = time(side, arguments.apply(side)).seconds();
        }
        return new Times(new Median().evaluate(seconds[0]), new Median().evaluate(seconds[1]));
    }

    /** The command writes to the side's own folder. */
    static Usage time(Side side, List<String> arguments) throws IOException, InterruptedException {
        List<String> words =
                new ArrayList<>(List.of(side.checkout().resolve("cordon").toString()));
        words.addAll(arguments);
        words.addAll(List.of("--out", side.out().toString()));
        return execute(words);
    }

    /** Runs {@link Warm} on a side's own engine, with the options of its command. */
    static Warm.Measured warm(Side side, String... arguments) throws IOException, InterruptedException {
        Path lib = side.checkout().resolve("target/launcher/lib");
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "@" + lib.resolve("java.options"),
                "-cp",
                lib.resolve("cordon.jar") + File.pathSeparator + Path.of("benchmarks", "target", "classes"),
                Warm.class.getName()));
        words.addAll(List.of(arguments));
        execute(words);
        return Warm.Measured.parse(Files.readString(LOG));
    }

    private static Usage execute(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
        double megabytes = 0;
        while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
            megabytes = Math.max(megabytes, peak(process));
        }
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " failed.\n" + Files.readString(LOG));
        }
        return new Usage((System.nanoTime() - start) / 1e9, megabytes);
    }

    private static double peak(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException gone) {
            return 0;
        }
    }
}
