package org.cordon.scenarios.internal.plan;

import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;

/**
 * The {@code zones} of a scenario, without their thresholds and date.
 *
 * @param perParent whether a place takes its parent's value
 * @param reference for the simulated places
 */
public record Colouring(String by, boolean perParent, Optional<ReferenceMap> reference, Location where) {
    ZoneRule resolve(Values values, Stage stage, boolean summed) {
        double red = values.required(Key.RED.handle(), where);
        double orange = values.number(Key.ORANGE.handle(), red);
        if (orange > red) {
            throw values.where(Key.ORANGE.handle(), where).error(Message.of("zoning.orangeAboveRed"));
        }
        return new ZoneRule(
                by,
                stage.modelFile().structure().aggregation(by),
                (int) stage.schedule().within(Key.ZONES_DATE.handle(), where),
                orange,
                red,
                perParent ? Optional.of(Rollup.toParents(stage)) : Optional.empty(),
                summed ? reference.map(map -> map.byParent(stage.territory())) : reference);
    }
}
