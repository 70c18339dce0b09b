package org.cordon.benchmarks;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.run.Run;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The paper's model for 365 days, with the lockdown never lifted, storing every compartment of every place each day. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class PaperYear {
    static final int DAYS = 365;

    @Param("regions")
    public String territory;

    @Param("1e-6")
    public double tolerance;

    @Param("1")
    public double delay;

    private Plan plan;

    static Plan plan(String territory, double tolerance, double delay) {
        return scenario(territory, tolerance, delay).plan();
    }

    static Document scenario(String territory, double tolerance, double delay) {
        return Benchmarks.open(
                "paper-" + territory,
                ".",
                "end=2021-02-25",
                "lockdown.until=",
                "zones=",
                "solver.tolerance=" + tolerance,
                "mobility.delay=" + delay);
    }

    /** By day, then compartment, then place. */
    static double[] solve(Plan plan) {
        List<String> compartments = plan.model().compartments();
        int places = plan.territory().size();
        double[] all = new double[(plan.calendar().days() + 1) * compartments.size() * places];
        new Run(plan, List.of()).go((day, run) -> {
            for (int c = 0; c < compartments.size(); c++) {
                run.simulation().read(compartments.get(c), all, (day * compartments.size() + c) * places);
            }
        });
        return all;
    }

    static double error(double[] values, double[] reference) {
        return IntStream.range(0, reference.length)
                .mapToDouble(i -> Math.abs(values[i] - reference[i]))
                .max()
                .orElseThrow();
    }

    /** The loosest tolerance, in steps of a quarter of a decade, whose measured error is at most 1e-6. */
    static double loosest(DoubleUnaryOperator error) {
        return IntStream.rangeClosed(12, 48)
                .mapToDouble(n -> Math.pow(10, -n / 4.0))
                .filter(tolerance -> error.applyAsDouble(tolerance) <= 1e-6)
                .findFirst()
                .orElseThrow();
    }

    @Setup
    public void load() {
        plan = plan(territory, tolerance, delay);
    }

    @Benchmark
    public double[] cordon() {
        return solve(plan);
    }
}
