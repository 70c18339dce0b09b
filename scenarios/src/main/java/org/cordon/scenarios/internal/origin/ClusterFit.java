package org.cordon.scenarios.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.scenarios.internal.fit.BoundedBfgs;
import org.cordon.scenarios.internal.fit.Curvature;
import org.cordon.scenarios.internal.fit.LevenbergMarquardt;
import org.cordon.scenarios.internal.fit.Nudge;
import org.cordon.scenarios.internal.fit.Objective;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;

/** Fits one hypothesis, then averages its likelihood over the dates and sizes of its clusters. */
final class ClusterFit {
    /** Places do not err quite independently. With evidence counted at this rate, claims matched results on trial outbreaks. */
    private static final double CREDIT = 0.75;

    private static final Nudge NUDGE = new Nudge(1e-5, true);
    private static final double TOLERANCE = 0.05;
    private static final int MOST_STEPS = 30;
    private static final int MOST_ROUNDS = 3;

    /** A first look tries so many strengths, and with each, imports that fall so many times by such a share of their range. */
    private static final int STRENGTHS = 7;

    private static final int FALLS = 3;
    private static final double FALL = 0.08;

    /** Stands for luck in the curvature, which only guides the search. */
    private static final double USUAL_LUCK = 0.3;

    /** The curvature that stands for the cube itself: one over the variance of a flat prior. */
    private static final double FLAT = 12;

    /** A profile ends once the log-likelihood has fallen by so much. */
    private static final double FAR = 9;

    private static final double LONGEST_STRIDE = 0.12;

    private final Likelihood likelihood;
    private final List<Integer> places;
    private double[] point;
    private double cost;

    ClusterFit(Likelihood likelihood, List<Integer> places, double[] start) {
        this.likelihood = likelihood;
        this.places = places;
        point = start;
        cost = Double.POSITIVE_INFINITY;
    }

    static Explanation of(Likelihood likelihood, List<Integer> places) {
        ClusterFit fit = new ClusterFit(likelihood, places, likelihood.start(places.size()));
        for (int cluster = 0; cluster < places.size(); cluster++) {
            fit.scan(cluster, likelihood.hasImports() ? FALLS : 0);
        }
        for (int cluster = 0; cluster < places.size() - 1; cluster++) {
            fit.scan(cluster, 0);
        }
        double[] scanned = fit.point;
        Curvature curvature = fit.descend();
        if (places.stream().anyMatch(likelihood::isHardHit)) {
            // A cluster that founds most of the epidemic is far from the pilot, and the first search may stall on the
            // way.
            ClusterFit again = new ClusterFit(likelihood, places, ClosestRun.near(likelihood, places, scanned));
            Curvature other = again.descend();
            if (again.cost < fit.cost) {
                return again.summarise(other);
            }
        }
        return fit.summarise(curvature);
    }

    double[] point() {
        return point;
    }

    /** Keeps the best of a coarse grid, and gives its cost. */
    double scan(int cluster, int falls) {
        double[] from = point;
        List<SiteErrors> errors = likelihood.errors(places, from, 0);
        for (int fall = 0; fall <= falls; fall++) {
            for (int step = 1; step <= (likelihood.onset.isSearched() ? STRENGTHS : 1); step++) {
                double[] tried = from.clone();
                tried[likelihood.imports()] = Math.max(0, from[likelihood.imports()] - fall * FALL);
                tried[strength(cluster)] = (double) step / STRENGTHS;
                double found = cost(tried, errors);
                if (found < cost) {
                    cost = found;
                    point = tried;
                }
            }
        }
        return cost;
    }

    /** Gives the last curvature. */
    Curvature descend() {
        for (int round = 1; ; round++) {
            Curvature curvature = curvature();
            LevenbergMarquardt.Result result = new BoundedBfgs(Objective.guarded(this::spot), curvature, point)
                    .minimise(MOST_STEPS, TOLERANCE, Workers.ONE);
            boolean done = round == MOST_ROUNDS || (result.converged() && cost - result.cost() < FAR);
            point = result.point();
            cost = result.cost();
            if (done) {
                return curvature;
            }
        }
    }

    private Explanation summarise(Curvature curvature) {
        RealMatrix covariance =
                curvature.root(new boolean[point.length], FLAT).getSolver().getInverse();
        double score = -cost / 2;
        double[] earliest = new double[places.size()];
        double[] latest = new double[places.size()];
        for (int n = 0; n < places.size(); n++) {
            Onset onset = likelihood.onset;
            Onset.Summary summary = onset.isSearched()
                    ? onset.summarise(
                            profile(strength(n), covariance.getRow(strength(n))),
                            likelihood.chance(places.get(n), point))
                    : new Onset.Summary(0, onset.time(0), onset.time(0));
            score += summary.logMean();
            earliest[n] = summary.earliest();
            latest[n] = summary.latest();
        }
        return new Explanation(places, CREDIT * score, earliest, latest, point);
    }

    /** The log-likelihood less its best as one coordinate moves, with the others following as their covariance with it says. */
    private DoubleUnaryOperator profile(int coordinate, double[] covariances) {
        NavigableMap<Double, Double> known = new TreeMap<>(Map.of(point[coordinate], 0.0));
        List<SiteErrors> errors = likelihood.errors(places, point, 0);
        for (int side = -1; side <= 1; side += 2) {
            double stride = Math.min(LONGEST_STRIDE, Math.sqrt(covariances[coordinate]));
            double at = point[coordinate];
            for (double fall = 0;
                    fall < FAR && at != (side + 1) / 2.0;
                    stride = Math.min(LONGEST_STRIDE, 1.2 * stride)) {
                at = Math.max(0, Math.min(1, at + side * stride));
                double[] moved = point.clone();
                BoundedBfgs.add(moved, (at - point[coordinate]) / covariances[coordinate], covariances);
                Arrays.setAll(moved, i -> Math.max(0, Math.min(1, moved[i])));
                double[] alone = point.clone();
                alone[coordinate] = at;
                fall = Math.min(2 * FAR, (Math.min(cost(moved, errors), cost(alone, errors)) - cost) / 2);
                known.put(at, -fall);
            }
        }
        PolynomialSplineFunction line = new LinearInterpolator()
                .interpolate(
                        known.keySet().stream().mapToDouble(at -> at).toArray(),
                        known.values().stream().mapToDouble(value -> value).toArray());
        return at -> line.isValidPoint(at) ? line.value(at) : Double.NEGATIVE_INFINITY;
    }

    private int strength(int cluster) {
        return likelihood.imports() + 1 + cluster;
    }

    /** Infinite at a point that cannot be run. */
    private double cost(double[] at, List<SiteErrors> errors) {
        try {
            return likelihood.cost(likelihood.scene(places, at), at, errors);
        } catch (InputException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private Objective.Spot spot(double[] at) {
        List<SiteErrors> errors = likelihood.errors(places, at, 0);
        Likelihood.Scene scene = likelihood.scene(places, at);
        double here = likelihood.cost(scene, at, errors);
        return new Objective.Spot(
                at,
                here,
                () -> IntStream.range(0, at.length)
                        .mapToDouble(i -> {
                            double[] beside = NUDGE.move(at, i);
                            double there = i < at.length - Scatter.SIZE
                                    ? cost(beside, errors)
                                    : likelihood.cost(scene, beside, likelihood.errors(places, beside, 0));
                            return Double.isFinite(there) ? (there - here) / NUDGE.from(at[i]) : 0;
                        })
                        .toArray());
    }

    /** The Fisher information, were the errors Gaussian and each site's luck about what it seems. */
    private Curvature curvature() {
        Likelihood.Scene scene = likelihood.scene(places, point);
        List<SiteErrors.Marginal> marginals = likelihood.marginals(scene, point, likelihood.errors(places, point, 0));
        List<SiteErrors> errors = likelihood.errors(places, point, USUAL_LUCK);
        Function<Likelihood.Scene, double[]> residuals = each -> IntStream.range(0, errors.size())
                .mapToObj(n -> errors.get(n)
                        .residuals(each.expected()[n], marginals.get(n).luck()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] here = residuals.apply(scene);
        List<double[]> columns = new ArrayList<>();
        for (int i = 0; i < point.length; i++) {
            Likelihood.Scene beside =
                    i < point.length - Scatter.SIZE ? likelihood.scene(places, NUDGE.move(point, i)) : scene;
            columns.add(
                    MathArrays.scale(1 / NUDGE.from(point[i]), MathArrays.ebeSubtract(residuals.apply(beside), here)));
        }
        Curvature curvature = Curvature.of(columns, Workers.ONE);
        likelihood.unknowns.prior().addTo(curvature);
        for (int i = point.length - Scatter.SIZE; i < point.length; i++) {
            curvature.entries()[i][i] = 1 / Math.pow(Scatter.PRIOR, 2) + 5 * errors.size();
        }
        return curvature;
    }
}
