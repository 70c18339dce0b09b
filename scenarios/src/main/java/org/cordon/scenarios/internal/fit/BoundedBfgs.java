package org.cordon.scenarios.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.util.MathArrays;

/**
 * Minimises over the unit cube from gradients, by BFGS updates to a {@link Curvature} (Nocedal and Wright, Numerical
 * Optimization, 7.2). A coordinate that presses against a bound is held there. Hipparchus has no such method with bounds.
 */
public final class BoundedBfgs {
    /** No coordinate moves further in a step. */
    private static final double LONGEST_STEP = 0.15;

    /** It has converged once a step is expected to gain less. */
    private static final double TOLERANCE = 0.002;

    private static final double RIDGE = 1;
    private static final int MOST_TRIES = 8;

    /** Given the coordinates that are held, turns a gradient into the step that would undo it. */
    private interface Metric {
        UnaryOperator<double[]> inverse(boolean[] held);
    }

    /** A step, and how the gradient changed along it. */
    private record Secant(double[] step, double[] change) {}

    private final Objective cost;
    private final Metric metric;

    /** Whether the metric is known only up to a factor, which the last step then gives. */
    private final boolean rescaled;

    private final List<Secant> secants = new ArrayList<>();
    private Objective.Spot here;
    private boolean[] held;
    private UnaryOperator<double[]> inverse;

    public BoundedBfgs(Objective cost, Curvature curvature, double[] start) {
        this(cost, start, false, held -> {
            DecompositionSolver root = curvature.root(held, RIDGE).getSolver();
            return gradient -> root.solve(new ArrayRealVector(gradient, false))
                    .mapDivide(2)
                    .toArray();
        });
    }

    /** For a cost whose curvature along each coordinate is only known to go with its weight. */
    public BoundedBfgs(Objective cost, double[] weights, double[] start) {
        this(cost, start, true, held -> gradient -> MathArrays.ebeDivide(gradient, weights));
    }

    private BoundedBfgs(Objective cost, double[] start, boolean rescaled, Metric metric) {
        this.cost = cost;
        this.metric = metric;
        this.rescaled = rescaled;
        here = cost.at(start);
        held = pressing();
        inverse = metric.inverse(held);
    }

    public LevenbergMarquardt.Result minimise(int mostSteps, Workers workers) {
        return minimise(mostSteps, TOLERANCE, workers);
    }

    public LevenbergMarquardt.Result minimise(int mostSteps, double tolerance, Workers workers) {
        for (int step = 0; step < mostSteps; step++) {
            workers.report(Message.of("progress.steps"), step, mostSteps);
            if (!Arrays.equals(held, pressing())) {
                held = pressing();
                inverse = metric.inverse(held);
            }
            double[] direction = direction();
            double gain = -Curvature.dot(direction, here.gradient().get()) / 2;
            if (gain < tolerance) {
                return new LevenbergMarquardt.Result(here.point(), here.cost(), true);
            }
            if (!advance(direction)) {
                if (secants.isEmpty()) {
                    // What little is left is then lost in the errors of the solver and of finite differences.
                    return new LevenbergMarquardt.Result(here.point(), here.cost(), gain < MapEstimator.SAME);
                }
                secants.clear();
            }
        }
        return new LevenbergMarquardt.Result(here.point(), here.cost(), false);
    }

    private boolean[] pressing() {
        double[] gradient = here.gradient().get();
        boolean[] pressing = new boolean[gradient.length];
        for (int i = 0; i < pressing.length; i++) {
            pressing[i] = gradient[i] > 0 ? here.point()[i] <= 0 : here.point()[i] >= 1;
        }
        return pressing;
    }

    /** The two-loop recursion, among the free coordinates. */
    private double[] direction() {
        double[] direction = free(here.gradient().get());
        List<Secant> used = secants.stream()
                .map(each -> new Secant(free(each.step()), free(each.change())))
                .filter(each -> Curvature.dot(each.step(), each.change()) > 0)
                .toList();
        double[] shares = new double[used.size()];
        for (int n = shares.length - 1; n >= 0; n--) {
            Secant secant = used.get(n);
            shares[n] = Curvature.dot(secant.step(), direction) / Curvature.dot(secant.step(), secant.change());
            add(direction, -shares[n], secant.change());
        }
        direction = inverse.apply(direction);
        if (rescaled && !used.isEmpty()) {
            Secant last = used.get(used.size() - 1);
            MathArrays.scaleInPlace(
                    Curvature.dot(last.step(), last.change())
                            / Curvature.dot(last.change(), inverse.apply(last.change())),
                    direction);
        }
        for (int n = 0; n < shares.length; n++) {
            Secant secant = used.get(n);
            add(
                    direction,
                    shares[n]
                            - Curvature.dot(secant.change(), direction) / Curvature.dot(secant.step(), secant.change()),
                    secant.step());
        }
        return MathArrays.scale(-1, direction);
    }

    /** Backtracks along the direction, bent by the bounds, until the cost falls enough. */
    private boolean advance(double[] direction) {
        double length = Math.min(1, LONGEST_STEP / new ArrayRealVector(direction, false).getLInfNorm());
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double[] point = here.point().clone();
            add(point, length, direction);
            Arrays.setAll(point, i -> Math.max(0, Math.min(1, point[i])));
            double[] step = MathArrays.ebeSubtract(point, here.point());
            double expected = Curvature.dot(step, here.gradient().get());
            Objective.Spot there = cost.at(point);
            if (there.cost() < here.cost() + 1e-4 * Math.min(0, expected)) {
                secants.add(new Secant(
                        step,
                        MathArrays.ebeSubtract(
                                there.gradient().get(), here.gradient().get())));
                here = there;
                return true;
            }
            double parabola = -expected / (2 * (there.cost() - here.cost() - expected));
            length *= parabola > 0.1 ? Math.min(0.5, parabola) : 0.1;
        }
        return false;
    }

    private double[] free(double[] vector) {
        double[] free = vector.clone();
        for (int i = 0; i < free.length; i++) {
            free[i] = held[i] ? 0 : free[i];
        }
        return free;
    }

    public static void add(double[] into, double factor, double[] vector) {
        for (int i = 0; i < into.length; i++) {
            into[i] += factor * vector[i];
        }
    }
}
