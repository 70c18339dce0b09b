package org.cordon.scenarios.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.internal.input.Location;

/**
 * One entry of {@code measures}, without its numbers and dates.
 *
 * @param priority groups, in the order in which they get an amount; none if they share it
 * @param cost an expression over the measure's own values, unless its cost is a number
 * @param trigger the column that it watches
 */
public record Rule(
        String name,
        boolean[] places,
        boolean[] groups,
        List<int[]> priority,
        Measure.Ends ends,
        Measure.Kind kind,
        boolean restrictive,
        Optional<Expression> cost,
        Optional<Zones> zone,
        Optional<String> trigger,
        Optional<Measure.Daily> daily,
        Location where) {
    /** Ends the name of a measure that is in force nowhere, and only lends its dates and values. */
    public static final String REMOVED = " (removed)";
    /** Only places in these zones, in the run itself or on the reference map. */
    public record Zones(Set<Zone> zones, boolean onReference) {}
}
