package org.cordon.scenarios.internal.fit;

import org.cordon.regions.internal.input.Lazy;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.util.MathArrays;

/**
 * The posterior that draws come from.
 *
 * @param share what each observation counts for: less than 1 if the errors persist
 */
record Tempered(MapEstimator climb, MapEstimator.Optimum best, double share) {
    /** The curvature that stands for the cube itself: one over the variance of a flat prior. */
    static final double FLAT = 12;

    static Tempered of(MapEstimator climb, MapEstimator.Optimum best) {
        double persistence = climb.misfit.evidence().persistence(climb.misfit.expect(best.point()), best.scales());
        return new Tempered(climb, best, (1 - persistence) / (1 + persistence));
    }

    Curvature information(Workers workers) {
        return climb.misfit.information(best.point(), best.scales(), share, workers);
    }

    /** Its cost is minus twice the logarithm of the density. */
    BoundedBfgs.Spot at(double[] point) {
        BoundedBfgs.Spot spot = climb.slopes.at(point, best.scales());
        Unknowns unknowns = climb.misfit.unknowns();
        return new BoundedBfgs.Spot(
                point,
                share * spot.cost() + (1 - share) * LevenbergMarquardt.squares(unknowns.priors(point)),
                new Lazy<>(() -> {
                    double[] gradient = MathArrays.scale(share, spot.gradient().get());
                    BoundedBfgs.add(gradient, 1 - share, unknowns.priorSlopes(point));
                    return gradient;
                }));
    }
}
