package org.cordon.scenarios.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.study.Knob;
import org.cordon.scenarios.internal.study.Outcomes;
import org.cordon.scenarios.internal.study.Ranges;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Study;

/** A run for every combination of some values. The last one varied changes fastest. */
public final class SweepStudy implements Study {
    /** Each item is {@code NAME=VALUES}; see {@link Ranges}. */
    public record Options(List<String> vary) implements Recipe {
        @Override
        public SweepStudy prepare(Plan plan) {
            return new SweepStudy(plan, this);
        }
    }

    /** One thing that varies. */
    public record Axis(Knob knob, double[] values) {
        public List<String> labels() {
            return Arrays.stream(values).mapToObj(knob::text).toList();
        }
    }

    private final Plan plan;
    private final Options options;
    private final List<Axis> axes = new ArrayList<>();
    private final int size;

    private SweepStudy(Plan plan, Options options) {
        this.plan = plan;
        this.options = options;
        long count = 1;
        for (String text : options.vary()) {
            Location where = new Location("--vary " + text, 0);
            String[] parts = text.split("=", 2);
            if (parts.length < 2) {
                throw where.error("Write NAME=VALUES, such as beta=0.5:0.8:0.05 or beta=0.5,0.65.");
            }
            Knob knob = Knob.of(parts[0].strip(), plan, where);
            if (axes.stream().anyMatch(axis -> axis.knob().address().equals(knob.address()))) {
                throw where.error("This is varied twice. Put all its values in one list.");
            }
            axes.add(new Axis(knob, Ranges.values(parts[1], knob)));
            count *= axes.get(axes.size() - 1).values().length;
            Limits.check(count, Ranges.MOST_RUNS, "runs", where, "Take fewer values.");
        }
        size = (int) count;
        // Most bad values are at the ends, and are better reported before any run.
        variant(0);
        variant(size - 1);
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public Recipe recipe() {
        return options;
    }

    @Override
    public int size() {
        return size;
    }

    public List<Axis> axes() {
        return axes;
    }

    @Override
    public double[] run(int index) {
        Plan variant = variant(index);
        Outcomes outcomes = new Outcomes(variant);
        new Run(variant, List.of()).go(outcomes);
        return outcomes.figures();
    }

    /** The value on each axis in one run. */
    public double[] values(int index) {
        double[] values = new double[axes.size()];
        for (int n = axes.size() - 1, rest = index;
                n >= 0;
                rest /= axes.get(n--).values().length) {
            values[n] = axes.get(n).values()[rest % axes.get(n).values().length];
        }
        return values;
    }

    public Plan variant(int index) {
        return Knob.setAll(plan, axes.stream().map(Axis::knob).toList(), values(index));
    }

    /** Does the runs. */
    public Sweep sweep(Runner runner) {
        List<double[]> results = new ArrayList<>();
        runner.run(this, 0, (result, index) -> results.add(result));
        return new Sweep(this, Outcomes.names(plan), results);
    }
}
