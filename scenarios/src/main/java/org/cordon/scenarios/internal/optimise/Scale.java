package org.cordon.scenarios.internal.optimise;

import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.question.Requirement;
import org.hipparchus.util.FastMath;

/**
 * Puts a figure on a scale where a difference is a relative one. Epidemics grow exponentially, so on it they are nearly linear in the
 * decisions. It turns linear near 0, and for a cost, which is linear already, much sooner.
 */
record Scale(double knee) {

    private static final double FLOOR = 1e-4;

    /** Beyond anything finite. */
    private static final double HIGHEST = 1e3;

    /** For values like a given one. */
    static Scale of(Goal goal, double usual) {
        double size = usual != 0 && Double.isFinite(usual) ? Math.abs(usual) : 1;
        return new Scale(goal.isCharge() ? size : FLOOR * size);
    }

    /** By term, the excess over a limit. It is above 0 for every value that breaks the limit, however slightly. */
    static double[] excesses(Requirement limit, double[] terms) {
        Scale scale = of(limit.goal(), limit.bound());
        double bound = scale.at(limit.bound());
        double[] excesses = new double[terms.length];
        for (int n = 0; n < terms.length; n++) {
            double excess = (limit.isMax() ? 1 : -1) * (scale.at(terms[n]) - bound);
            excesses[n] = limit.excess(terms[n]) > 0 ? Math.max(excess, Double.MIN_NORMAL) : Math.min(excess, 0);
        }
        return excesses;
    }

    double at(double value) {
        return Math.max(-HIGHEST, Math.min(HIGHEST, FastMath.asinh(value / knee)));
    }

    double slope(double value) {
        return 1 / FastMath.hypot(knee, value);
    }
}
