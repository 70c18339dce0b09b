package org.cordon.regions.internal.series;

/** What a row of a series covers. */
public enum Tally {
    /** The scenario does not say. */
    UNSTATED,
    /** A state on its date, such as beds in use. */
    LEVEL,
    /** The events of its day. */
    DAILY,
    /** The events of the seven days that end with its date. */
    WEEKLY,
    /** All events through its date. */
    CUMULATIVE;

    public boolean isCount() {
        return this == DAILY || this == WEEKLY || this == CUMULATIVE;
    }
}
