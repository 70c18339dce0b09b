package org.cordon.scenarios.internal.fit;

import java.util.Optional;

/**
 * Sums of absolute errors over the sum observed. All but the first are on the days held back, and need a cut-off.
 *
 * @param noChange of repeating the last level
 * @param trend of going on at the last week's growth
 */
public record Errors(double fitted, Optional<Double> forecast, Optional<Double> noChange, Optional<Double> trend) {}
