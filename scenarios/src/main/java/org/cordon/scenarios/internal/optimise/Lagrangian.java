package org.cordon.scenarios.internal.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.fit.BoundedBfgs;
import org.cordon.scenarios.internal.fit.Jacobian;
import org.cordon.scenarios.internal.fit.Objective;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/** A local search by gradients. Each round descends the objective plus a {@link Penalty} for each limit, then corrects the penalties. */
final class Lagrangian {

    private static final int MOST_ROUNDS = 24;
    private static final int STEPS = 40;
    private static final double FLAT = 1e-7;

    /** The search comes from beyond its limits, so it aims this far within them: further if draws will move them. */
    private static final double AIM = 5e-4;

    private static final double AIM_OF_DRAWS = 0.01;

    /** The draws are run again once a plan is this near its margins. */
    private static final double NEAR = 0.1;

    /** It has converged once a round changes the objective by less, in relative terms. */
    private static final double STEADY = 1e-3;

    private final PolicyEvaluator evaluator;
    private final Ties ties;

    private final List<Goal> goals;
    private final List<Penalty> penalties;

    /** By goal and term, as is all that follows. The objective comes first. */
    private final double[][] margins;

    private final Scale scale;
    private PolicyEvaluator.Trial trial;

    Lagrangian(PolicyEvaluator evaluator, Ties ties, double[] start) {
        this.evaluator = evaluator;
        this.ties = ties;

        goals = evaluator.problem.goals();
        penalties = goals.stream()
                .map(goal -> new Penalty(goal, evaluator.problem.plan()))
                .toList();
        margins = goals.stream().map(goal -> new double[goal.terms()]).toArray(double[][]::new);
        trial = evaluator.trial(start);
        scale = Scale.of(goals.get(0), trial.found().objective());
    }

    Found search(DoubleConsumer progress) {
        Found best = trial.found();
        double[] point = ties.reduce(best.point());
        double[] weights = ties.sum(evaluator.controls.weights());
        Objective penalised = new Jacobian<>(
                ties.tie(evaluator.controls.packer), new PolicyLoss(evaluator.meter, this::value, this::slopes));
        double before = Double.NaN;
        moveMargins(true);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int done = round;
            Workers watch = new Workers(
                    1, (what, step, steps) -> progress.accept((done + (double) step / steps) / MOST_ROUNDS));
            point = new BoundedBfgs(penalised, weights, point)
                    .minimise(STEPS, FLAT, watch)
                    .point();
            double[][] terms = evaluator.meter.read(evaluator.controls.packer.roundedPlan(ties.expand(point)));
            double error = update(terms);
            double objective = scale.at(StatUtils.max(terms[0]));
            boolean steady =
                    Math.abs(objective - before) < STEADY * (goals.get(0).isCharge() ? Math.abs(objective) : 1)
                            || objective == before;
            before = objective;
            if (evaluator.probabilistic.length == 0 || error < NEAR || round % 4 == 3) {
                trial = evaluator.trial(ties.expand(point));
                best = best.orBetter(trial.found());
                if (steady && trial.found().violation() == 0 && error < NEAR / 10) {
                    return best.with(true);
                }
                moveMargins(false);
            }
        }
        return best;
    }

    /** At first the plan is not pressed against its limits, and each term is taken to be. */
    private void moveMargins(boolean first) {
        for (int n : evaluator.probabilistic) {
            double[] own = Scale.excesses(evaluator.limit(n), trial.terms()[n + 1]);
            margins[n + 1] = Margins.of(
                    own,
                    trial.drawn()[n],
                    first ? MathArrays.scale(-1, own) : margins[n + 1],
                    evaluator.sample,
                    evaluator.limit(n).probability().orElseThrow());
        }
    }

    private double update(double[][] terms) {
        return IntStream.range(0, terms.length)
                .filter(this::isPenalised)
                .mapToDouble(n -> penalties.get(n).update(excesses(n, terms[n]), aim(n) / 2))
                .reduce(0, Math::max);
    }

    private double value(double[][] terms) {
        double[] objective = scaled(terms[0]);
        return (isPenalised(0) ? penalties.get(0).level(objective) : objective[0])
                + IntStream.range(0, terms.length)
                        .filter(this::isPenalised)
                        .mapToDouble(n -> penalties.get(n).value(excesses(n, terms[n])))
                        .sum();
    }

    private double[][] slopes(double[][] terms) {
        double[][] slopes = new double[terms.length][];
        for (int n = 0; n < terms.length; n++) {
            slopes[n] = isPenalised(n) ? penalties.get(n).slopes(excesses(n, terms[n]), 0) : new double[] {1};
            Scale own = n == 0
                    ? scale
                    : Scale.of(goals.get(n), evaluator.limit(n - 1).bound());
            double sign = n == 0 || evaluator.limit(n - 1).isMax() ? 1 : -1;
            for (int term = 0; term < slopes[n].length; term++) {
                slopes[n][term] *= sign * own.slope(terms[n][term]);
            }
        }
        return slopes;
    }

    private boolean isPenalised(int goal) {
        return goal > 0 || goals.get(0).terms() > 1;
    }

    /** Over a limit less its margins, or for a peak that is the objective, over its level. */
    private double[] excesses(int goal, double[] terms) {
        double[] excesses = goal == 0
                ? scaled(terms)
                : MathArrays.ebeAdd(Scale.excesses(evaluator.limit(goal - 1), terms), margins[goal]);
        double shift = goal == 0 ? -penalties.get(0).level(excesses) : aim(goal);
        return Arrays.stream(excesses).map(excess -> excess + shift).toArray();
    }

    private double aim(int goal) {
        return goal > 0 && evaluator.limit(goal - 1).probability().isPresent() ? AIM_OF_DRAWS : AIM;
    }

    private double[] scaled(double[] terms) {
        return Arrays.stream(terms).map(scale::at).toArray();
    }
}
