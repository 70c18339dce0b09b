package org.cordon.scenarios.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a sum of squares over the unit cube, with Hipparchus's Levenberg–Marquardt.
 *
 * <p>The optimiser is given a square problem with the same cost, gradient and curvature, since a factorisation of
 * thousands of residuals would cost more than the runs. A coordinate that presses against a bound is held there.
 */
public final class LevenbergMarquardt {

    private static final int MOST_EVALUATIONS = 150;

    /** A best point, with its sum of squares. */
    public record Result(double[] point, double cost, boolean converged) {}

    private final UnaryOperator<double[]> residuals;
    private final Workers workers;
    private Result best;

    /** {@code residuals} may throw {@link InputException} at a point that cannot be run, though not at the start. */
    public LevenbergMarquardt(UnaryOperator<double[]> residuals, double[] start, Workers workers) {
        this.residuals = residuals;
        this.workers = workers;
        best = new Result(start, squares(residuals.apply(start)), false);
    }

    /** Stops once a step gains less than {@code tolerance}, relative to the cost. */
    public Result minimise(double tolerance) {
        try {
            // Shifted by 1, so that the optimiser's first step, which it scales by the point, is never of length 0.
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(tolerance)
                    .withParameterRelativeTolerance(1e-9)
                    .withInitialStepBoundFactor(0.1)
                    .optimize(new LeastSquaresBuilder()
                            .start(new ArrayRealVector(best.point()).mapAdd(1))
                            .target(new double[best.point().length + 1])
                            .model(shifted -> reduce(shifted.mapSubtract(1).toArray()))
                            .parameterValidator(shifted -> shifted.mapToSelf(x -> Math.max(1, Math.min(2, x))))
                            .maxEvaluations(MOST_EVALUATIONS)
                            .maxIterations(MOST_EVALUATIONS)
                            .build());
            return new Result(best.point(), best.cost(), true);
        } catch (MathIllegalStateException e) {
            return best;
        }
    }

    private Pair<RealVector, RealMatrix> reduce(double[] point) {
        int size = point.length;
        RealVector value = new ArrayRealVector(size + 1);
        RealMatrix slopes = new Array2DRowRealMatrix(size + 1, size);
        double[] here = attempt(point);
        double cost = here == null ? Double.NaN : squares(here);
        if (here == null || !(cost <= best.cost() * (1 + 1e-9))) {
            // The optimiser rejects this point by its cost alone.
            value.setEntry(size, Math.sqrt(Double.isFinite(cost) ? cost : 1e3 * best.cost()));
            return new Pair<>(value, slopes);
        }
        best = new Result(point, cost, false);
        List<double[]> columns = jacobian(point, here);
        RealVector gradient = new ArrayRealVector(size);
        boolean[] held = new boolean[size];
        for (int i = 0; i < size; i++) {
            double slope = Curvature.dot(columns.get(i), here);
            held[i] = (point[i] <= 0 && slope > 0) || (point[i] >= 1 && slope < 0);
            gradient.setEntry(i, held[i] ? 0 : slope);
        }
        CholeskyDecomposition root = Curvature.of(columns, workers).root(held, 0);
        MatrixUtils.solveLowerTriangularSystem(root.getL(), gradient);
        value.setSubVector(0, gradient);
        value.setEntry(size, Math.sqrt(Math.max(0, cost - gradient.dotProduct(gradient))));
        slopes.setSubMatrix(root.getLT().getData(), 0, 0);
        return new Pair<>(value, slopes);
    }

    /** By forward differences, one column for each coordinate. */
    private List<double[]> jacobian(double[] point, double[] here) {
        return workers.map(Message.of("progress.slopes"), point.length, i -> {
            double step = Nudge.FINE.from(point[i]);
            double[] there = Objects.requireNonNullElse(attempt(Nudge.FINE.move(point, i)), here);
            double[] column = new double[here.length];
            Arrays.setAll(column, k -> (there[k] - here[k]) / step);
            return column;
        });
    }

    private double @Nullable [] attempt(double[] point) {
        try {
            double[] values = residuals.apply(point);
            return Double.isFinite(squares(values)) ? values : null;
        } catch (InputException e) {
            return null;
        }
    }

    public static double squares(double[] values) {
        return Curvature.dot(values, values);
    }
}
