package org.cordon.scenarios.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.study.Streams;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;

/**
 * Approximate draws, for when chains would take too long. Each is the optimum of the posterior tilted by a random slope, whose
 * covariance is the information. That is exact for a Gaussian posterior, and otherwise follows its bends but not its skew.
 */
final class RandomisedMapSampler {
    private static final int MOST_STEPS = 25;

    /** A search has settled once it expects to gain less for each value. The tilt itself is worth 1. */
    private static final double TOLERANCE = 0.01;

    private final Objective posterior;
    private final double[] best;
    private final Curvature curvature;
    private final CholeskyDecomposition factors;

    /** Takes the optimum, and the information there, which it changes. */
    RandomisedMapSampler(Objective posterior, double[] best, Curvature information) {
        this.posterior = posterior;
        this.best = best;
        curvature = information;
        IntStream.range(0, curvature.entries().length).forEach(i -> curvature.entries()[i][i] += Tempered.FLAT);
        factors = curvature.root(new boolean[curvature.entries().length], 0);
    }

    Posterior.Chains draw(int draws, long seed, Workers workers) {
        double[] centre = search(new double[best.length], best, 4 * MOST_STEPS, TOLERANCE / 10)
                .point();
        RealMatrix root = factors.getL();
        List<LevenbergMarquardt.Result> found =
                workers.map(Message.of("progress.draws"), Math.max(Posterior.SHORTEST_CHAIN, draws), n -> {
                    double[] tilt = root.operate(DoubleStream.generate(Streams.stream(~seed, n)::nextGaussian)
                            .limit(best.length)
                            .toArray());
                    return search(tilt, start(centre, tilt), MOST_STEPS, TOLERANCE);
                });
        double[][] points = found.stream().map(LevenbergMarquardt.Result::point).toArray(double[][]::new);
        int unsettled = (int) found.stream()
                .limit(draws)
                .filter(result -> !result.converged())
                .count();
        return new Posterior.Chains(List.<double[][]>of(points), OptionalInt.of(unsettled));
    }

    /** Where a Gaussian posterior would have its optimum, if that can be run. */
    private double[] start(double[] centre, double[] tilt) {
        double[] start = MathArrays.ebeAdd(
                centre, factors.getSolver().solve(new ArrayRealVector(tilt)).toArray());
        Arrays.setAll(start, i -> Math.max(0, Math.min(1, start[i])));
        return Double.isFinite(posterior.at(start).cost()) ? start : centre;
    }

    private LevenbergMarquardt.Result search(double[] tilt, double[] start, int mostSteps, double tolerance) {
        return new BoundedBfgs(point -> tilted(point, tilt), curvature, start)
                .minimise(mostSteps, tolerance * start.length, Workers.ONE);
    }

    private Objective.Spot tilted(double[] point, double[] tilt) {
        Objective.Spot spot = posterior.at(point);
        double[] shift = MathArrays.ebeSubtract(point, best);
        return new Objective.Spot(
                point,
                spot.cost() + Tempered.FLAT * LevenbergMarquardt.squares(shift) - 2 * Curvature.dot(tilt, shift),
                () -> {
                    double[] gradient = spot.gradient().get().clone();
                    BoundedBfgs.add(gradient, 2 * Tempered.FLAT, shift);
                    BoundedBfgs.add(gradient, -2, tilt);
                    return gradient;
                });
    }
}
