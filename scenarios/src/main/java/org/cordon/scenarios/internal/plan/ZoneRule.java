package org.cordon.scenarios.internal.plan;

import java.util.Optional;
import org.cordon.geo.internal.Zone;

/**
 * How places get their colour.
 *
 * @param mean whether {@code by} is an indicator, which is averaged and not summed
 * @param parents if present, a place takes its parent's value
 * @param reference for the places of the results
 */
public record ZoneRule(
        String by,
        boolean mean,
        int day,
        double orange,
        double red,
        Optional<Rollup> parents,
        Optional<ReferenceMap> reference) {
    /** The value that colours each simulated place, from its value of {@code by}. */
    public double[] values(double[] own) {
        return parents.map(rollup -> rollup.spread(rollup.apply(own, mean))).orElse(own);
    }

    public Zone zone(double value) {
        return value >= red ? Zone.RED : value >= orange ? Zone.ORANGE : Zone.GREEN;
    }
}
