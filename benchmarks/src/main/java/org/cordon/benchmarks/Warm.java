package org.cordon.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.cordon.engine.Solver;

/**
 * Times one workload of the engine once it is warm, in a process of its own. It runs on release 0.1 too, so unless it is
 * asked for groups it uses nothing newer.
 */
public final class Warm {
    private static final long WARM_UP_NANOS = 14_000_000_000L;
    private static final int ROUNDS = 7;
    private static final long ROUND_NANOS = 700_000_000;

    /** A time, with the error of the runs that took it and the setting that gave that. */
    record Measured(double milliseconds, double error, double tolerance) {
        static Measured parse(String output) {
            String[] words = output.strip().replaceAll("(?s).*\n", "").split(" ", -1);
            return new Measured(
                    Double.parseDouble(words[0]), Double.parseDouble(words[1]), Double.parseDouble(words[2]));
        }

        @Override
        public String toString() {
            return String.format("%.2f ms (tolerance %.0e, error %.1e)", milliseconds, tolerance, error);
        }
    }

    /** Runs at a tolerance, and gives every value that it stores. */
    interface Workload {
        double[] run(double tolerance);

        /** What the error of the n-th value is a share of. */
        default double scale(int n) {
            return 1;
        }

        /** The largest, against a far smaller tolerance. */
        default double error(double tolerance) {
            double[] exact = run(1e-12);
            double[] values = run(tolerance);
            return IntStream.range(0, exact.length)
                    .mapToDouble(n -> Math.abs(values[n] - exact[n]) / scale(n))
                    .max()
                    .orElseThrow();
        }
    }

    private Warm() {}

    /** Takes {@code default}, or the largest error allowed; then the name of a workload and its own arguments. */
    public static void main(String[] arguments) throws IOException {
        Workload work =
                switch (arguments[1]) {
                    case "paper" -> new LinkedYear(Path.of(arguments[2]));
                    case "villages" -> new Villages();
                    default ->
                        new AgedYear(
                                arguments[1].equals("groups"), Integer.parseInt(arguments[2]), Path.of(arguments[3]));
                };
        double tolerance = arguments[0].equals("default")
                ? Solver.DEFAULT_TOLERANCE
                : IntStream.rangeClosed(8, 48)
                        .mapToDouble(n -> Math.pow(10, -n / 4.0))
                        .filter(each -> work.error(each) <= Double.parseDouble(arguments[0]))
                        .findFirst()
                        .orElseThrow();
        double measured = work.error(tolerance);
        milliseconds(() -> work.run(tolerance), WARM_UP_NANOS);
        double[] rounds = IntStream.range(0, ROUNDS)
                .mapToDouble(round -> milliseconds(() -> work.run(tolerance), ROUND_NANOS))
                .sorted()
                .toArray();
        System.out.println(rounds[ROUNDS / 2] + " " + measured + " " + tolerance);
    }

    private static double milliseconds(Runnable task, long nanos) {
        long start = System.nanoTime();
        int runs = 0;
        do {
            task.run();
            runs++;
        } while (System.nanoTime() - start < nanos);
        return (System.nanoTime() - start) / 1e6 / runs;
    }
}
