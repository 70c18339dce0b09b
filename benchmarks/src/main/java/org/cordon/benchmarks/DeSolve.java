package org.cordon.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.scenarios.internal.plan.Plan;

/**
 * The paper's year in R's {@code deSolve::dede} with a C right-hand side, at its fastest setting whose error is at most
 * 1e-6.
 *
 * @param reference deSolve's own solution at a tight tolerance, laid out like {@link PaperYear#solve}
 */
record DeSolve(double milliseconds, double error, String setting, double[] reference) {
    static DeSolve run(Plan plan) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("benchmarks", "target", "desolve"));
        for (String name : List.of("seihr.c", "seihr.R")) {
            Files.write(
                    folder.resolve(name),
                    InputFile.resource(DeSolve.class, "/desolve/" + name).bytes());
        }
        List<Link> links = plan.traffic().mobility().travel();
        Files.write(
                folder.resolve("network.txt"),
                Stream.of(
                                Stream.of(
                                        plan.territory().size(),
                                        plan.seeds().get(0).place(),
                                        links.size()),
                                links.stream().map(Link::from),
                                links.stream().map(Link::to))
                        .flatMap(numbers -> numbers)
                        .map(String::valueOf)
                        .toList());
        execute(folder, "R", "CMD", "SHLIB", "seihr.c");
        execute(folder, "Rscript", "seihr.R");
        List<String> best = Files.readAllLines(folder.resolve("best.txt"));
        DoubleBuffer numbers = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("reference.bin")))
                .asDoubleBuffer();
        double[] reference = new double[numbers.remaining()];
        numbers.get(reference);
        return new DeSolve(Double.parseDouble(best.get(0)), Double.parseDouble(best.get(1)), best.get(2), reference);
    }

    private static void execute(Path folder, String... command) throws IOException, InterruptedException {
        Path log = folder.resolve("log.txt");
        if (new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("R failed; it needs r-cran-desolve and r-base-dev.\n" + Files.readString(log));
        }
    }
}
