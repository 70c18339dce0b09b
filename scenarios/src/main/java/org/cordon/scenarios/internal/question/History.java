package org.cordon.scenarios.internal.question;

import java.time.LocalDate;

/** One daily series from a table, from its first value to its last, with NaN on missing days. */
public record History(String name, LocalDate start, double[] values) {}
