package org.cordon.scenarios.internal.evidence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cordon.engine.Gradient;
import org.cordon.engine.Simulation;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Source;

/** What the series of one source count in a run: sums over their places or cells, and means by population of indicators. */
public final class ObservationOperator {
    private final Source source;
    private final Plan plan;
    private final boolean byGroup;

    /** By series, its places, or its inhabited cells if the source is by group. */
    private final int[][] counted;

    /** The population of each place or cell. */
    private final double[] sizes;

    public ObservationOperator(Source source, Plan plan) {
        this.source = source;
        this.plan = plan;
        byGroup = source.groups().get(0).groups().length > 0;
        sizes = byGroup ? plan.cells() : plan.sizes();
        counted = new int[source.series().size()][];
        Arrays.setAll(counted, s -> byGroup ? cells(s) : source.series().get(s).places());
    }

    /** Adds today's value of each series to its curve. */
    public void read(Simulation run, double[][] curves, int day) {
        for (String column : source.matches()) {
            double[] values = byGroup ? run.readGroups(column) : run.read(column);
            boolean mean = plan.modelFile().isIndicator(column);
            for (int s = 0; s < curves.length; s++) {
                double sum = 0;
                for (int part : counted[s]) {
                    sum += mean ? values[part] * sizes[part] : values[part];
                }
                curves[s][day] += source.reported() * (mean ? sum / people(s) : sum);
            }
        }
    }

    /** The transpose of {@link #read}: adds each series to a gradient's sum, with its weight of the day. */
    void weigh(Gradient gradient, double[][] weights, int day) {
        for (String column : source.matches()) {
            double[] spread = new double[sizes.length];
            boolean mean = plan.modelFile().isIndicator(column);
            for (int s = 0; s < weights.length; s++) {
                double weight = source.reported() * weights[s][day] / (mean ? people(s) : 1);
                for (int part : counted[s]) {
                    spread[part] += mean ? weight * sizes[part] : weight;
                }
            }
            gradient.weigh(column, spread);
        }
    }

    private double people(int series) {
        double people = 0;
        for (int part : counted[series]) {
            people += sizes[part];
        }
        return people;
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
