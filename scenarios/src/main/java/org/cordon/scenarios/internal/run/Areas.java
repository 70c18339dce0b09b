package org.cordon.scenarios.internal.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.cordon.engine.Gradient;
import org.cordon.engine.Simulation;
import org.cordon.scenarios.internal.plan.Aggregation;
import org.cordon.scenarios.internal.plan.Plan;

/**
 * Sets of places, or of cells, over each of which a column is totalled as its {@link Aggregation} says. They may overlap.
 *
 * @param byGroup whether the members are cells
 */
public record Areas(Plan plan, int[][] members, boolean byGroup) {
    /** By area, a column now. */
    public double[] read(String column, Simulation run) {
        return plan.structure()
                .aggregation(column)
                .combine(part -> total(part, byGroup ? run.readGroups(part.column()) : run.read(part.column())));
    }

    /** The transpose of {@link #read}. {@code values} gives the parts of a ratio as they were at that time, by member. */
    void weigh(String column, double[] weights, Function<String, double[]> values, Gradient gradient) {
        Aggregation aggregation = plan.structure().aggregation(column);
        Map<String, double[]> totals = new HashMap<>();
        if (aggregation.isRatio()) {
            aggregation.parts().forEach(part -> totals.put(part.column(), total(part, values.apply(part.column()))));
        }
        for (Aggregation.Part part : aggregation.parts()) {
            double[] ofPart = weights.clone();
            if (aggregation.isRatio()) {
                Arrays.setAll(
                        ofPart,
                        area -> weights[area] == 0
                                ? 0
                                : weights[area]
                                        * aggregation.slope(
                                                part, name -> Objects.requireNonNull(totals.get(name))[area]));
            }
            gradient.weigh(part.column(), spread(part, ofPart));
        }
    }

    private double[] total(Aggregation.Part part, double[] values) {
        double[] sizes = sizes();
        double[] totals = new double[members.length];
        for (int area = 0; area < totals.length; area++) {
            for (int member : members[area]) {
                totals[area] += part.mean() ? values[member] * sizes[member] : values[member];
            }
            totals[area] /= part.mean() ? people(area) : 1;
        }
        return totals;
    }

    private double[] spread(Aggregation.Part part, double[] weights) {
        double[] sizes = sizes();
        double[] spread = new double[sizes.length];
        for (int area = 0; area < weights.length; area++) {
            double weight = weights[area] / (part.mean() ? people(area) : 1);
            for (int member : members[area]) {
                spread[member] += part.mean() ? weight * sizes[member] : weight;
            }
        }
        return spread;
    }

    private double people(int area) {
        double[] sizes = sizes();
        double people = 0;
        for (int member : members[area]) {
            people += sizes[member];
        }
        return people;
    }

    private double[] sizes() {
        return byGroup ? plan.cells() : plan.sizes();
    }
}
