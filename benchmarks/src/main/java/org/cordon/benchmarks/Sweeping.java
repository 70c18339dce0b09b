package org.cordon.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.read.GridReader;
import org.cordon.scenarios.internal.study.Progress;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.sweep.SweepStudy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A sweep of the paper's year over beta from 0.6 to 0.8, as {@code cordon sweep} computes it. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Sweeping {
    @Param("regions")
    public String territory;

    @Param("1e-6")
    public double tolerance;

    @Param("1000")
    public int runs;

    @Param("1")
    public int threads;

    private SweepStudy study;

    private static SweepStudy study(String territory, double tolerance, int runs) {
        return new SweepStudy(GridReader.read(
                PaperYear.scenario(territory, tolerance, 1),
                List.of("beta=0.6:" + (0.8 - 0.1 / runs) + ":" + 0.2 / runs)));
    }

    /** The largest error of 20 of the runs, against the same at a tolerance of 1e-11. */
    static double error(String territory, double tolerance) {
        SweepStudy loose = study(territory, tolerance, 20);
        SweepStudy tight = study(territory, 1e-11, 20);
        return IntStream.range(0, 20)
                .mapToDouble(n -> PaperYear.error(PaperYear.solve(loose.variant(n)), PaperYear.solve(tight.variant(n))))
                .max()
                .orElseThrow();
    }

    @Setup
    public void load() {
        study = study(territory, tolerance, runs);
    }

    @Benchmark
    public List<double[]> sweep() {
        return study.sweep(Runner.local(new Workers(threads, Progress.NONE))).results();
    }
}
