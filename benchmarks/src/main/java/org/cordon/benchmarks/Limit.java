package org.cordon.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cordon.engine.internal.code.Loop;
import org.cordon.engine.internal.code.Program;
import org.cordon.engine.internal.code.Row;
import org.cordon.engine.internal.code.Value;
import org.cordon.engine.internal.expression.Equations;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.step.Kernel;
import org.cordon.engine.internal.step.Tableau;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * What this processor can do through the engine's own compiler, and how near one evaluation of the flows comes.
 *
 * <p>SEIHR has 114 operations and 51 numbers a place. It stays well under both limits, since {@code vacancy} is one chain of dependent
 * operations, and Java cannot align an array on a cache line. Fused multiply-add gives no gain, so kernels avoid it and give the same
 * bits on every processor.
 */
@State(Scope.Thread)
public class Limit {
    private static final int WIDTH = 104;
    private static final int CHAINS = 8;
    private static final int DEPTH = 3;
    private static final int ROWS = 12;

    private final double[][] banks = {
        {}, new Random(1).doubles((ROWS + 1) * WIDTH).toArray()
    };
    private final double[] none = {};
    private final Loop arithmetic = arithmeticLoop();
    private final Loop loads = loadLoop();
    private final Loop flows = kernel().flows();
    private final double[][] work = Stream.generate(
                    () -> new Random(1).doubles(24 * WIDTH, 0.01, 0.02).toArray())
            .limit(16)
            .toArray(double[][]::new);

    static void run() throws Exception {
        double operations = WIDTH
                * (2.0 * CHAINS * DEPTH + CHAINS - 1)
                / Jmh.milliseconds(Limit.class, "arithmetic", Map.of())
                / 1e6;
        double numbers = WIDTH * (ROWS + 1.0) / Jmh.milliseconds(Limit.class, "loads", Map.of()) / 1e6;
        System.out.printf(
                "limits in the first-level cache: %.1f operations, or %.1f numbers loaded or stored, per nanosecond%n",
                operations, numbers);
        Loop.Cost flows = kernel().flows().cost();
        double nanos = 1e6 * Jmh.milliseconds(Limit.class, "flows", Map.of()) / WIDTH;
        System.out.printf(
                "the flows of SEIHR: %.2f ns per place for %d operations (%.0f%% of the limit) and %d numbers (%.0f%%)%n",
                nanos,
                flows.operations(),
                100 * flows.operations() / nanos / operations,
                flows.accesses(),
                100 * flows.accesses() / nanos / numbers);
    }

    private static Kernel kernel() {
        Plan plan = PaperYear.plan("departments", 1e-6, 1);
        ModelFile file = plan.modelFile();
        List<String> names = plan.model().compartments();
        Map<Integer, Expression> travel = new TreeMap<>();
        file.travel().forEach((name, share) -> travel.put(names.indexOf(name), share.expression()));
        List<Equations.Flow> flows = file.flows().stream()
                .map(flow -> new Equations.Flow(
                        flow.name(),
                        names.indexOf(flow.from()),
                        names.indexOf(flow.to()),
                        flow.rate().expression()))
                .toList();
        return new Kernel(
                new Equations(names, plan.model().parameters(), flows, travel, Map.of(), Map.of(), List.of()),
                new Kernel.Shape(Tableau.TSITOURAS, WIDTH, WIDTH, 1, 0, List.of(), true, false));
    }

    private static Loop arithmeticLoop() {
        Program program = new Program(WIDTH);
        Value x = program.load(new Row(1, 0, false));
        Value sum = program.constant(0);
        for (int chain = 0; chain < CHAINS; chain++) {
            Value value = program.constant(chain + 2);
            for (int n = 0; n < DEPTH; n++) {
                value = value.times(x).plus(0.5);
            }
            sum = sum.plus(value);
        }
        program.store(new Row(1, ROWS * WIDTH, false), sum);
        return program.compile();
    }

    private static Loop loadLoop() {
        Program program = new Program(WIDTH);
        Value sum = program.constant(0);
        for (int row = 0; row < ROWS; row++) {
            sum = sum.plus(program.load(new Row(1, row * WIDTH, false)));
        }
        program.store(new Row(1, ROWS * WIDTH, false), sum);
        return program.compile();
    }

    @Benchmark
    public void arithmetic() {
        arithmetic.run(banks, none, 0, WIDTH);
    }

    @Benchmark
    public void flows() {
        flows.run(work, none, 0, WIDTH);
    }

    @Benchmark
    public void loads() {
        loads.run(banks, none, 0, WIDTH);
    }
}
