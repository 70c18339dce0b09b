package org.cordon.scenarios.internal.plan;

import java.util.Optional;
import java.util.function.Function;
import org.cordon.geo.internal.Zone;

/**
 * How places get their colour.
 *
 * @param aggregation that of {@code by}
 * @param parents if present, a place takes its parent's value
 * @param reference for the places of the results
 */
public record ZoneRule(
        String by,
        Aggregation aggregation,
        int day,
        double orange,
        double red,
        Optional<Rollup> parents,
        Optional<ReferenceMap> reference) {
    /** The value that colours each simulated place, from the columns of a run. */
    public double[] values(Function<String, double[]> read) {
        return parents.map(rollup -> rollup.spread(rollup.apply(aggregation, read)))
                .orElseGet(() -> read.apply(by));
    }

    /** Whether {@code by} is something else than a number of people. */
    public boolean mean() {
        return !aggregation.isSum();
    }

    public Zone zone(double value) {
        return value >= red ? Zone.RED : value >= orange ? Zone.ORANGE : Zone.GREEN;
    }
}
