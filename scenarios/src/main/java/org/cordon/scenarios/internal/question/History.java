package org.cordon.scenarios.internal.question;

import java.time.LocalDate;
import org.cordon.regions.Message;
import org.cordon.regions.internal.series.Tally;

/**
 * One series from a table, from its first value to its last, with NaN where one is missing.
 *
 * @param step the days from one value to the next
 * @param values as published
 * @param mended without their corrections
 */
public record History(Message name, LocalDate start, Tally tally, int step, double[] values, double[] mended) {}
