package org.cordon.scenarios.internal.optimise;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Problem;
import org.cordon.scenarios.internal.question.Requirement;
import org.hipparchus.stat.StatUtils;

/** Runs the plans that a search proposes, at the scenario's own values and in the search's draws. */
final class PolicyEvaluator {

    /**
     * One plan's results.
     *
     * @param terms by goal
     * @param drawn by limit, draw and term, the excesses; none for a limit that has no probability
     */
    record Trial(Found found, double[][] terms, double[][][] drawn) {}

    final Problem problem;
    final Controls controls;
    final Meter meter;
    final Sample sample;

    /** The numbers of the limits that have a probability. */
    final int[] probabilistic;

    PolicyEvaluator(Problem problem, Sample sample) {
        this.problem = problem;
        this.sample = sample;
        controls = new Controls(problem);
        meter = new Meter(problem.goals());
        probabilistic = IntStream.range(0, problem.limits().size())
                .filter(n -> limit(n).probability().isPresent())
                .toArray();
    }

    Requirement limit(int n) {
        return problem.limits().get(n);
    }

    /** With the limits required in these draws alone. A plan that cannot be run is the worst of all. */
    Found glance(double[] point, Collection<Integer> draws) {
        try {
            Plan plan = controls.packer.roundedPlan(point);
            double[][] terms = new Meter(meter.goals(), true).read(plan);
            double[] worst = worst(terms);
            for (int draw : draws) {
                double[][] excesses = excesses(plan, draw);
                Arrays.stream(probabilistic).forEach(n -> worst[n] = Math.max(worst[n], StatUtils.max(excesses[n])));
            }
            return found(point, terms, worst);
        } catch (InputException e) {
            return Found.unrunnable(point);
        }
    }

    /** In all the draws. */
    Trial trial(double[] point) {
        Plan plan = controls.packer.roundedPlan(point);
        double[][] terms = meter.read(plan);
        double[] worst = worst(terms);
        List<double[][]> byDraw = IntStream.range(0, probabilistic.length == 0 ? 0 : sample.size())
                .mapToObj(draw -> excesses(plan, draw))
                .toList();
        double[][][] drawn = new double[worst.length][0][];
        for (int n : probabilistic) {
            drawn[n] = byDraw.stream().map(excesses -> excesses[n]).toArray(double[][]::new);
            worst[n] = Math.max(worst[n], StatUtils.max(drawn[n][critical(n, drawn[n])]));
        }
        return new Trial(found(point, terms, worst), terms, drawn);
    }

    /** The worst draw in which a limit must still be kept. */
    int critical(int limit, double[][] drawn) {
        return sample.critical(
                Arrays.stream(drawn).mapToDouble(StatUtils::max).toArray(),
                limit(limit).probability().orElseThrow());
    }

    private double[][] excesses(Plan plan, int draw) {
        double[][] terms = new Meter(Arrays.stream(probabilistic)
                        .mapToObj(n -> limit(n).goal())
                        .toList())
                .read(sample.draw(plan, draw));
        double[][] excesses = new double[problem.limits().size()][0];
        IntStream.range(0, probabilistic.length)
                .forEach(n -> excesses[probabilistic[n]] = Scale.excesses(limit(probabilistic[n]), terms[n]));
        return excesses;
    }

    private double[] worst(double[][] terms) {
        return IntStream.range(0, problem.limits().size())
                .mapToDouble(n -> StatUtils.max(Scale.excesses(limit(n), terms[n + 1])))
                .toArray();
    }

    private static Found found(double[] point, double[][] terms, double[] worst) {
        return new Found(
                point, Arrays.stream(worst).map(excess -> Math.max(0, excess)).sum(), StatUtils.max(terms[0]), false);
    }
}
