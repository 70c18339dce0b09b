package org.cordon.scenarios.internal.optimise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Goal;
import org.hipparchus.stat.StatUtils;

/** The augmented Lagrangian's term for one goal, each of whose terms must stay under 0 (Nocedal and Wright, Numerical Optimization, 17.4). */
final class Penalty {

    private static final double FIRST_STIFFNESS = 10;
    private static final double STIFFENING = 3;
    private static final double LEAST_SHARE = 1e-3;
    private static final int HALVINGS = 50;

    private final int length;
    private final double[] multipliers;

    /** By area, as is the error of the last round. */
    private final double[] stiffness;

    private final double[] errors;

    /** An area's stiffness begins in proportion to its people, as the cost of restricting them is. */
    Penalty(Goal goal, Plan plan) {
        length = goal.termsPerArea();
        multipliers = new double[goal.terms()];
        stiffness = goal.areas().stream()
                .mapToDouble(area -> goal.areas().size() == 1
                        ? 1
                        : Arrays.stream(area.places())
                                        .mapToDouble(place -> plan.sizes()[place])
                                        .sum()
                                / plan.unit().everyone())
                .map(share -> FIRST_STIFFNESS * Math.max(LEAST_SHARE, share) / length)
                .toArray();
        errors = new double[stiffness.length];
        Arrays.fill(errors, Double.POSITIVE_INFINITY);
    }

    double value(double[] excesses) {
        double[] slopes = slopes(excesses, 0);
        return IntStream.range(0, slopes.length)
                .mapToDouble(
                        n -> (slopes[n] * slopes[n] - multipliers[n] * multipliers[n]) / (2 * stiffness[n / length]))
                .sum();
    }

    /** By term, if each is less a level. */
    double[] slopes(double[] excesses, double level) {
        double[] slopes = new double[excesses.length];
        Arrays.setAll(slopes, n -> Math.max(0, multipliers[n] + stiffness[n / length] * (excesses[n] - level)));
        return slopes;
    }

    /** To lower a peak is to lower a level that no term may pass. This is the level whose sum with the penalty is least. */
    double level(double[] terms) {
        double low = StatUtils.max(terms) - 1 / StatUtils.min(stiffness);
        double high = StatUtils.max(terms) + StatUtils.max(multipliers) / StatUtils.min(stiffness);
        for (int n = 0; n < HALVINGS; n++) {
            double middle = (low + high) / 2;
            if (StatUtils.sum(slopes(terms, middle)) > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Moves the multipliers, and stiffens the areas that do not come nearer. Gives how far the terms were from an optimum's. */
    double update(double[] excesses, double tolerance) {
        double[] next = slopes(excesses, 0);
        for (int area = 0; area < stiffness.length; area++) {
            double moved = IntStream.range(area * length, (area + 1) * length)
                    .mapToDouble(n -> Math.abs(next[n] - multipliers[n]))
                    .max()
                    .orElseThrow();
            double error = moved / stiffness[area];
            stiffness[area] *= error > Math.max(tolerance, errors[area] / 4) ? STIFFENING : 1;
            errors[area] = error;
        }
        System.arraycopy(next, 0, multipliers, 0, next.length);
        return StatUtils.max(errors);
    }
}
