package org.cordon.scenarios.internal.fit;

import java.util.function.Supplier;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.Lazy;

/** A cost over the unit cube, which is what the optimisers lower. To the samplers it is minus twice the logarithm of a density. */
@FunctionalInterface
public interface Objective {
    Spot at(double[] point);

    /** A point with its cost, and its gradient if that is asked for. */
    record Spot(double[] point, double cost, Supplier<double[]> gradient) {
        /** The gradient is computed at most once. */
        public Spot {
            gradient = new Lazy<>(gradient);
        }
    }

    /** The same, with an infinite cost at a point that cannot be run. */
    static Objective guarded(Objective objective) {
        return point -> {
            try {
                return objective.at(point);
            } catch (InputException e) {
                return new Spot(point, Double.POSITIVE_INFINITY, () -> {
                    throw e;
                });
            }
        };
    }
}
