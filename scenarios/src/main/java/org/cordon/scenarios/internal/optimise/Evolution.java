package org.cordon.scenarios.internal.optimise;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;
import org.hipparchus.stat.StatUtils;

/**
 * A global search that needs no gradient: Hipparchus's CMA-ES (Hansen and Ostermeier 2001). A limit with a probability is required in the
 * draws that were critical for earlier plans, until the best plan has no new one.
 */
final class Evolution {

    private static final int MOST_ROUNDS = 8;
    private static final int MOST_GENERATIONS = 600;
    private static final double FIRST_SPREAD = 0.2;
    private static final double LATER_SPREAD = 0.05;

    /** A search ends after so many generations, and as many more for each value, with no relative gain of {@link #GAIN}. */
    private static final int PATIENCE = 8;

    private static final double GAIN = 1e-4;

    /** Above the logarithm of any objective, so that every plan that breaks a limit ranks below every plan that does not. */
    private static final double BROKEN = 1e4;

    /** The share of the cube that stands for each bound, so that a bound can be met exactly. */
    private static final double EDGE = 0.01;

    private final PolicyEvaluator evaluator;
    private final Ties ties;
    private final RandomGenerator random;
    private final DoubleConsumer progress;
    private final Set<Integer> watched = new TreeSet<>();
    private Found leader;
    private int generation;
    private int lastGain;

    Evolution(PolicyEvaluator evaluator, Ties ties, double[] start, long seed, DoubleConsumer progress) {
        this.evaluator = evaluator;
        this.ties = ties;
        this.progress = progress;
        random = new Well19937c(seed);
        leader = Found.unrunnable(start);
    }

    Found search() {
        Found best = leader;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            evolve(round);
            PolicyEvaluator.Trial trial = evaluator.trial(leader.point());
            best = best.orBetter(trial.found());
            boolean more = false;
            for (int limit : evaluator.probabilistic) {
                int draw = evaluator.critical(limit, trial.drawn()[limit]);
                more |= StatUtils.max(trial.drawn()[limit][draw]) > 0 && watched.add(draw);
            }
            if (!more) {
                return best.with(generation < MOST_GENERATIONS);
            }
        }
        return best;
    }

    private void evolve(int round) {
        int size = ties.size();
        leader = evaluator.glance(leader.point(), watched);
        generation = 0;
        lastGain = 0;
        int population = 2 * (4 + (int) (3 * Math.log(size)));
        double[] spreads = new double[size];
        Arrays.fill(spreads, round < 2 ? FIRST_SPREAD : LATER_SPREAD);
        int[] evaluations = {0};
        new CMAESOptimizer(
                        MOST_GENERATIONS,
                        0,
                        true,
                        0,
                        0,
                        random,
                        false,
                        (iteration, before, now) -> generation - lastGain > PATIENCE * (2 + size))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(free -> {
                            generation = evaluations[0]++ / population;
                            progress.accept((round + (double) generation / MOST_GENERATIONS)
                                    / (evaluator.probabilistic.length == 0 ? 1 : MOST_ROUNDS));
                            return fitness(free);
                        }),
                        GoalType.MINIMIZE,
                        new InitialGuess(Arrays.stream(ties.reduce(leader.point()))
                                .map(position -> (position + EDGE) / (1 + 2 * EDGE))
                                .toArray()),
                        SimpleBounds.unbounded(size),
                        new CMAESOptimizer.Sigma(spreads),
                        new CMAESOptimizer.PopulationSize(population));
    }

    private double fitness(double[] free) {
        Found found = evaluator.glance(
                ties.expand(Arrays.stream(free).map(Evolution::fold).toArray()), watched);
        if (rank(found) < rank(leader) - GAIN) {
            lastGain = generation;
        }
        leader = leader.orBetter(found);
        return rank(found);
    }

    private static double rank(Found found) {
        return found.violation() > 0
                ? BROKEN + Math.min(BROKEN, found.violation())
                : new Scale(1e-12).at(found.objective());
    }

    /** Reflects the whole line into the cube. */
    private static double fold(double free) {
        double within = Math.abs(Math.IEEEremainder(free, 2));
        return Math.max(0, Math.min(1, within * (1 + 2 * EDGE) - EDGE));
    }
}
