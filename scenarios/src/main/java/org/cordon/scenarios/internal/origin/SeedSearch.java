package org.cordon.scenarios.internal.origin;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.util.MathArrays;

/**
 * Maximises a score over the unit cube without slopes, since a map's score is a staircase: a coarse grid, then Nelder
 * and Mead's simplex from its best point. The first coordinate is the date and the others are sizes.
 */
final class SeedSearch {
    private static final int GRID = 6;

    /** The search ends once no corner of the simplex is further than this from another, on any coordinate. */
    private static final double SMALLEST_SIMPLEX = 1e-3;

    private static final int MOST_RUNS_PER_COORDINATE = 150;

    private final ToDoubleFunction<double[]> score;
    private double[] best;
    private double bestScore;

    private SeedSearch(ToDoubleFunction<double[]> score, int dimensions) {
        this.score = score;
        best = new double[dimensions];
        Arrays.fill(best, 0.5);
        bestScore = score.applyAsDouble(best);
    }

    static double[] maximise(ToDoubleFunction<double[]> score, int places, boolean dates, boolean sizes) {
        if (!dates && !sizes) {
            return new double[1 + places];
        }
        SeedSearch search = new SeedSearch(score, 1 + places);
        for (int date = 0; date <= (dates ? GRID : 0); date++) {
            for (int size = 0; size <= (sizes ? GRID : 0); size++) {
                double[] point = new double[1 + places];
                Arrays.fill(point, (double) size / GRID);
                point[0] = (double) date / GRID;
                search.attempt(point);
            }
        }
        search.refine(dates ? 0 : 1, sizes ? 1 + places : 1);
        return search.best;
    }

    /** Moves the coordinates from one until another. Each is the squared sine of an angle, which keeps it in bounds. */
    private void refine(int from, int until) {
        double[] fixed = best;
        double[] angles = Arrays.stream(fixed, from, until)
                .map(x -> Math.asin(Math.sqrt(x)))
                .toArray();
        MultivariateFunction objective = at -> {
            double[] point = fixed.clone();
            for (int i = 0; i < at.length; i++) {
                point[from + i] = Math.pow(Math.sin(at[i]), 2);
            }
            return attempt(point);
        };
        NelderMeadSimplex simplex = new NelderMeadSimplex(angles.length, 1.0 / GRID);
        try {
            new SimplexOptimizer((iteration, before, after) -> width(simplex) < SMALLEST_SIMPLEX)
                    .optimize(
                            new MaxEval(MOST_RUNS_PER_COORDINATE * angles.length),
                            new ObjectiveFunction(objective),
                            GoalType.MAXIMIZE,
                            new InitialGuess(angles),
                            simplex);
        } catch (MathIllegalStateException outOfRuns) {
            // The best point so far stands.
        }
    }

    private static double width(NelderMeadSimplex simplex) {
        double[] first = simplex.getPoint(0).getPoint();
        return Arrays.stream(simplex.getPoints())
                .mapToDouble(corner -> MathArrays.distanceInf(first, corner.getPoint()))
                .max()
                .orElse(0);
    }

    private double attempt(double[] point) {
        double value = score.applyAsDouble(point);
        if (value > bestScore) {
            best = point;
            bestScore = value;
        }
        return value;
    }
}
