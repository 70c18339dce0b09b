package org.cordon.scenarios.internal.plan;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cordon.regions.internal.Territory;

/**
 * Turns values by place into values by parent.
 *
 * @param shares each place's share of its parent's people
 */
public record Rollup(int[] parentOf, double[] shares, double[] parentSizes) {
    static Rollup toParents(Stage stage) {
        Territory.Grouping grouping = stage.territory().grouping().orElseThrow();
        return of(grouping.parentOf(), stage.sizes(), grouping.parents().size());
    }

    /** Into one value for the whole territory. */
    public static Rollup toWhole(double[] sizes) {
        return of(new int[sizes.length], sizes, 1);
    }

    /** From the cells of a plan into one value for each group. */
    public static Rollup toGroups(Plan plan) {
        int groups = plan.groups().size();
        return of(
                IntStream.range(0, plan.cells().length)
                        .map(cell -> cell % groups)
                        .toArray(),
                plan.cells(),
                groups);
    }

    /** From the cells of a plan into those of its results. */
    public static Rollup toShownCells(Plan plan) {
        int groups = plan.groups().size();
        int[] shown = IntStream.range(0, plan.cells().length)
                .map(cell -> plan.shownPlace(cell / groups) * groups + cell % groups)
                .toArray();
        return of(shown, plan.cells(), plan.shownSizes().length * groups);
    }

    private static Rollup of(int[] parentOf, double[] sizes, int parents) {
        double[] parentSizes = new double[parents];
        IntStream.range(0, sizes.length).forEach(place -> parentSizes[parentOf[place]] += sizes[place]);
        double[] shares = new double[sizes.length];
        Arrays.setAll(shares, place -> sizes[place] / parentSizes[parentOf[place]]);
        return new Rollup(parentOf, shares, parentSizes);
    }

    /** A column, which {@code read} gives by place, as it does the parts of a ratio. */
    public double[] apply(Aggregation column, Function<String, double[]> read) {
        return column.combine(part -> apply(read.apply(part.column()), part.mean()));
    }

    /** Sums, or means by population. */
    public double[] apply(double[] values, boolean mean) {
        double[] sums = new double[parentSizes.length];
        for (int place = 0; place < values.length; ) {
            int parent = parentOf[place];
            double sum = mean && parentSizes[parent] == 0 ? Double.NaN : sums[parent];
            for (; place < values.length && parentOf[place] == parent; place++) {
                if (shares[place] > 0) {
                    sum += mean ? values[place] * shares[place] : values[place];
                }
            }
            sums[parent] = sum;
        }
        return sums;
    }

    /** Gives each place its parent's value. */
    public double[] spread(double[] byParent) {
        return Arrays.stream(parentOf).mapToDouble(parent -> byParent[parent]).toArray();
    }
}
