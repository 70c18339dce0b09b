package org.cordon.regions.internal.series;

/**
 * How the rows of a series stand in time.
 *
 * @param lag the days from an event to its report
 */
public record Timing(Tally tally, int lag) {}
