package org.cordon.scenarios.internal.optimise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * Turns a limit with a probability into one on the scenario's own values. Each term keeps a margin of so many standard deviations of its
 * draws, and that number is the least with which enough draws keep all the terms at once.
 */
final class Margins {

    private Margins() {}

    /**
     * @param own by term, the excess at the scenario's own values
     * @param drawn the same by draw
     * @param before the margins that the plan was made with
     */
    static double[] of(double[] own, double[][] drawn, double[] before, Sample sample, double probability) {
        double[] means = new double[own.length];
        double[] deviations = new double[own.length];
        double[] needed = new double[drawn.length];
        for (int term = 0; term < own.length; term++) {
            int n = term;
            double[] values = Arrays.stream(drawn).mapToDouble(draw -> draw[n]).toArray();
            means[n] = StatUtils.mean(values);
            deviations[n] = Math.sqrt(StatUtils.variance(values, means[n]));
            double slack = Math.max(0, -own[n] - before[n]);
            for (int draw = 0; draw < needed.length && deviations[n] > 1e-9; draw++) {
                needed[draw] = Math.max(needed[draw], (values[draw] - means[n] - slack) / deviations[n]);
            }
        }
        double width = needed[sample.critical(needed, probability)];
        return IntStream.range(0, own.length)
                .mapToDouble(n -> Math.max(0, means[n] - own[n] + width * deviations[n]))
                .toArray();
    }
}
