package org.cordon.scenarios.internal.indicators;

import java.util.Optional;
import org.cordon.geo.internal.Zone;

/** The values from which an indicator is orange, and red. */
public record Levels(double orange, double red) {
    public Optional<Zone> zone(double value) {
        return Double.isNaN(value)
                ? Optional.empty()
                : Optional.of(value >= red ? Zone.RED : value >= orange ? Zone.ORANGE : Zone.GREEN);
    }
}
