package org.cordon.scenarios.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Unknown;
import org.cordon.scenarios.internal.study.Workers;

/**
 * One search for the most likely values, taking turns with the scales of the noise. It goes by gradients if the values are many,
 * unless over a quarter of them take a run of their own, or a measure follows the run by a trigger, a zone or a priority.
 */
final class MapEstimator {
    /** Two searches reach the same optimum if their scores differ by less. */
    static final double SAME = 0.5;

    private static final int MOST_ROUNDS = 16;

    /** With so few values, the slopes of every residual cost little and guide a search better. */
    private static final int FEW = 20;

    /** Of a {@link BoundedBfgs} in the first round. Later ones get more, since the curvature then changes less. */
    private static final int FIRST_STEPS = 30;

    /** Weekly values are fitted to so many more days at a time, since an error in one week grows through all that follow. */
    private static final int DAYS_AT_A_TIME = 28;

    /** Where it ends. {@code score} is the log-likelihood plus that of the priors. */
    record Optimum(double[] point, double[] scales, double score, boolean converged) {}

    final Misfit misfit;

    private final Plan plan;
    private final Unknowns unknowns;
    private final ObservationModel evidence;

    /** Whether a gradient costs far less than a run for each value. */
    private final boolean byGradients;

    MapEstimator(Plan plan, List<Unknown> asked, ObservationModel evidence) {
        this.plan = plan;
        this.evidence = evidence;
        unknowns = new Unknowns(plan, asked);
        misfit = new Misfit(unknowns, evidence, evidence.lastDay());
        byGradients = unknowns.size() > Math.max(FEW, 4 * Jacobian.alone(unknowns.packer()).length);
    }

    /** First with the same values in all places, then freely. {@code start} moves each common value from its centre. */
    Optimum from(DoubleUnaryOperator start, Workers workers) {
        int until = evidence.firstDay() + DAYS_AT_A_TIME;
        MapEstimator stage = until(until);
        double[] point = stage.tied(start, workers);
        while (stage.unknowns.size() < unknowns.size()) {
            until += DAYS_AT_A_TIME;
            MapEstimator next = until(until);
            point = next.unknowns.extend(
                    stage.unknowns, stage.freely(point, 2, workers).point());
            stage = next;
        }
        return freely(point, MOST_ROUNDS, workers);
    }

    Optimum fromOwnValues(Workers workers) {
        return freely(unknowns.of(plan), MOST_ROUNDS, workers);
    }

    /** Only the observations before a day, and the weeks that bear on them. */
    private MapEstimator until(int day) {
        List<Unknown> early = unknowns.all.stream()
                .filter(unknown ->
                        unknown.week().filter(week -> 7 * week.number() > day).isEmpty())
                .toList();
        return early.size() == unknowns.all.size() || day > evidence.lastDay()
                ? this
                : new MapEstimator(plan, early, evidence.between(0, day));
    }

    double[] tied(DoubleUnaryOperator start, Workers workers) {
        double[] common = unknowns.centre();
        Arrays.setAll(
                common,
                n -> unknowns.all
                                .get(n)
                                .week()
                                .filter(week -> week.number() > 0)
                                .isPresent()
                        ? common[n - 1]
                        : start.applyAsDouble(common[n]));
        double[] rough = evidence.roughScales();
        return unknowns.tied(new LevenbergMarquardt(shared -> residuals(unknowns.tied(shared), rough), common, workers)
                .minimise(1e-4)
                .point());
    }

    private Optimum freely(double[] point, int rounds, Workers workers) {
        Optimum optimum = assess(point, false);
        Curvature curvature = null;
        for (int round = 0; round < rounds; round++) {
            double[] scales = optimum.scales();
            LevenbergMarquardt.Result result;
            if (byGradients) {
                // The curvature costs a run for each value, so it is kept for as long as it leads to convergence.
                curvature = curvature != null && optimum.converged()
                        ? curvature
                        : misfit.information(optimum.point(), scales, workers);
                result = new BoundedBfgs(misfit.objective(scales), curvature, optimum.point())
                        .minimise(FIRST_STEPS * (1 + round), workers);
            } else {
                result = new LevenbergMarquardt(each -> residuals(each, scales), optimum.point(), workers)
                        .minimise(unknowns.size() > 50 ? 1e-5 : 1e-9);
            }
            Optimum next = assess(result.point(), result.converged());
            if (next.score() - optimum.score() < SAME / 10 * Math.max(1, Math.pow(unknowns.size() / 200.0, 2))) {
                return next;
            }
            optimum = next;
        }
        return new Optimum(optimum.point(), optimum.scales(), optimum.score(), false);
    }

    private Optimum assess(double[] point, boolean converged) {
        double[][][] curves = misfit.expect(point);
        double[] scales = evidence.bestScales(curves);
        return new Optimum(
                point,
                scales,
                evidence.logLikelihood(curves, scales) - unknowns.prior().cost(point) / 2,
                converged);
    }

    private double[] residuals(double[] point, double[] scales) {
        return misfit.residuals(point, misfit.expect(point), scales);
    }
}
