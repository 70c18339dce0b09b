package org.cordon.scenarios.internal.evidence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cordon.engine.Simulation;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.run.AdjointRun;
import org.cordon.scenarios.internal.run.Areas;

/** What the series of one source count in a run, over their places or cells. */
public final class ObservationOperator {
    private final Source source;
    private final Plan plan;
    private final boolean byGroup;

    /** By series, its places, or its inhabited cells if the source is by group. */
    private final Areas counted;

    public ObservationOperator(Source source, Plan plan) {
        this.source = source;
        this.plan = plan;
        byGroup = source.groups().get(0).groups().length > 0;
        counted = new Areas(
                plan,
                IntStream.range(0, source.series().size())
                        .mapToObj(
                                s -> byGroup ? cells(s) : source.series().get(s).places())
                        .toArray(int[][]::new),
                byGroup);
    }

    /** Adds today's value of each series to its curve. */
    public void read(Simulation run, double[][] curves, int day) {
        for (String column : source.matches()) {
            double[] values = counted.read(column, run);
            for (int s = 0; s < curves.length; s++) {
                curves[s][day] += source.reported() * values[s];
            }
        }
    }

    /** The transpose of {@link #read}: adds each series to a sum, with its weight of the day. */
    void weigh(AdjointRun.Sum sum, double[][] weights, int day) {
        double[] today = new double[weights.length];
        Arrays.setAll(today, s -> source.reported() * weights[s][day]);
        source.matches().forEach(column -> sum.add(column, counted, today));
    }

    /** The inhabited cells that a series counts. */
    public int[] cells(int series) {
        int groups = plan.groups().size();
        int[] counted = byGroup
                ? source.groups().get(series).groups()
                : IntStream.range(0, groups).toArray();
        return Arrays.stream(source.series().get(series).places())
                .flatMap(place -> Arrays.stream(counted).map(group -> place * groups + group))
                .filter(cell -> plan.cells()[cell] > 0)
                .toArray();
    }
}
