package org.cordon.scenarios.internal.question;

import java.util.OptionalDouble;

/**
 * A limit that a plan must keep at the scenario's own values.
 *
 * @param probability if present, it must also be kept in this share of the draws
 */
public record Requirement(Goal goal, boolean isMax, double bound, OptionalDouble probability) {

    /** By how much a value breaks it, or below 0, its room to spare. */
    public double excess(double value) {
        return isMax ? value - bound : bound - value;
    }
}
