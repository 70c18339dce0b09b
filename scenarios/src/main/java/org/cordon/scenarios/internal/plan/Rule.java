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
 * @param entry the index, in the scenario as it was read, of the measure that it is or comes from
 * @param priority groups, in the order in which they get an amount; none if they share it
 * @param cost an expression over the measure's own values, unless its cost is a number
 * @param trigger the column that it watches
 */
public record Rule(
        String name,
        int entry,
        Role role,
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
    /** The entry of a rule that a study has added. */
    public static final int NEW = -1;
    /** Only places in these zones, in the run itself or on the reference map. */
    public record Zones(Set<Zone> zones, boolean onReference) {}

    Rule as(String newName, Role newRole) {
        return new Rule(
                newName,
                entry,
                newRole,
                places,
                groups,
                priority,
                ends,
                kind,
                restrictive,
                cost,
                zone,
                trigger,
                daily,
                where);
    }
}
