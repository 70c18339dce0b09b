package org.cordon.scenarios.internal.fit;

import org.hipparchus.util.MathArrays;

/**
 * The posterior that draws come from, in which each observation may count for less than one.
 *
 * @param untempered the cost of the observations and of the prior together
 * @param share what each observation counts for: less than 1 if the errors persist
 */
record Tempered(Objective untempered, GaussianPrior prior, double share) implements Objective {
    /** The curvature that stands for the cube itself: one over the variance of a flat prior. */
    static final double FLAT = 12;

    /** Errors that carry over with this correlation tell as much of a mean as that share of independent ones. */
    static double share(double persistence) {
        return (1 - persistence) / (1 + persistence);
    }

    @Override
    public Spot at(double[] point) {
        Spot spot = untempered.at(point);
        return new Spot(point, share * spot.cost() + (1 - share) * prior.cost(point), () -> {
            double[] gradient = MathArrays.scale(share, spot.gradient().get());
            BoundedBfgs.add(gradient, 1 - share, prior.gradient(point));
            return gradient;
        });
    }
}
