package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.util.Optional;

/**
 * The days over which a forecast reads a scenario.
 *
 * @param cutOff the first day that is not known. No row of that day or later may be read
 * @param end takes the place of the scenario's own
 */
record Window(Optional<LocalDate> cutOff, Optional<LocalDate> end) {
    static final Window AS_WRITTEN = new Window(Optional.empty(), Optional.empty());
}
