package org.cordon.scenarios.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Grid;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.run.Checkpoint;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.study.Figure;
import org.cordon.scenarios.internal.study.Outcomes;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Study;

/** A run for every combination of some values. The last one varied changes fastest. */
public final class SweepStudy implements Study {
    /** With fewer runs, keeping the first would cost more than sharing it saves. */
    private static final int FEWEST_TO_SHARE = 8;

    private final Grid grid;
    private final Lazy<Run.Start> start;
    private final int size;
    private final List<Figure> figures;

    /** Those of the plan, and of the first and the last run. */
    private final Set<Message> warnings = new LinkedHashSet<>();

    public SweepStudy(Grid grid) {
        this.grid = grid;
        size = grid.axes().stream().mapToInt(axis -> axis.values().length).reduce(1, Math::multiplyExact);
        // Most bad values are at the ends, and are better reported before any run.
        Plan first = variant(0);
        Plan last = variant(size - 1);
        figures = Figure.all(first);
        start = new Lazy<>(
                () -> size < FEWEST_TO_SHARE ? Run::new : Checkpoint.of(first, List.of(), run -> outcomes(first, run)));
        warnings.addAll(grid.plan().outline().warnings());
        warnings.addAll(first.warnings());
        warnings.addAll(last.warnings());
    }

    public Plan plan() {
        return grid.plan();
    }

    public List<Grid.Axis> axes() {
        return grid.axes();
    }

    public List<Quantity> quantities() {
        return axes().stream().map(Grid.Axis::quantity).toList();
    }

    public List<Figure> figures() {
        return figures;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] run(int index) {
        Plan variant = variant(index);
        return outcomes(variant, start.get().of(variant, variant.solver(), List.of()));
    }

    private double[] outcomes(Plan variant, Run run) {
        return Outcomes.of(variant, run, figures, (day, going) -> {});
    }

    /** The value on each axis in one run. */
    public double[] values(int index) {
        double[] values = new double[axes().size()];
        int rest = index;
        for (int n = values.length - 1; n >= 0; n--) {
            double[] choices = axes().get(n).values();
            values[n] = choices[rest % choices.length];
            rest /= choices.length;
        }
        return values;
    }

    public Plan variant(int index) {
        return grid.variant().apply(values(index));
    }

    /** Does the runs. */
    public Swept sweep(Runner runner) {
        List<double[]> results = new ArrayList<>();
        runner.run(this, 0, (result, index) -> results.add(result));
        List<Message> all = new ArrayList<>(warnings);
        int stride = size;
        for (Grid.Axis axis : axes()) {
            stride /= axis.values().length;
            if (isIdle(axis, stride, results)) {
                all.add(Message.of("study.idle", axis.quantity().name()));
            }
        }
        return new Swept(this, results, all);
    }

    /** {@code stride} runs apart, only this axis has moved. */
    private static boolean isIdle(Grid.Axis axis, int stride, List<double[]> results) {
        int length = axis.values().length;
        return Arrays.stream(axis.values()).distinct().count() > 1
                && IntStream.range(0, results.size())
                        .filter(run -> run / stride % length > 0)
                        .allMatch(run -> Arrays.equals(results.get(run), results.get(run - stride)));
    }
}
