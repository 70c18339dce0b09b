package org.cordon.scenarios.internal.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.evidence.Evidence;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Values;
import org.cordon.scenarios.internal.question.Estimation;
import org.cordon.scenarios.internal.question.Unknown;
import org.cordon.scenarios.internal.study.Progress;
import org.cordon.scenarios.internal.study.Streams;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** Bounded maximum likelihood, from several starts. See docs/fitting.md. */
public final class Fitter {
    private static final int MOST_ROUNDS = 16;

    /** Of a {@link Descent} in the first round. Later ones get more, since the curvature then changes less. */
    private static final int FIRST_STEPS = 30;

    /** Two starts reach the same optimum if their log-likelihoods differ by less. */
    private static final double SAME = 0.5;

    private static final double Z_95 = new NormalDistribution().inverseCumulativeProbability(0.975);

    /** A position this near 0 or 1 is at a bound. */
    private static final double AT_BOUND = 1e-6;

    /** An estimate whose deviation is still this share of its prior's owes little to the data. */
    private static final double MOSTLY_PRIOR = 0.8;

    /**
     * How to fit.
     *
     * @param until if present, only observations before it are fitted, and the rest are predicted
     * @param horizon how many days are predicted at most
     */
    public record Options(int starts, long seed, Optional<LocalDate> until, int horizon) {
        public static final Options DEFAULT = new Options(4, 1, Optional.empty(), Limits.DAYS);
    }

    /** The end of one start. {@code score} is the log-likelihood plus that of the priors. */
    private record Optimum(double[] point, double[] scales, double score, boolean converged) {}

    private final Unknowns unknowns;
    private final Evidence evidence;
    private final Misfit misfit;
    private final Slopes slopes;

    private Fitter(Plan plan, List<Unknown> asked, Evidence evidence) {
        unknowns = new Unknowns(plan, asked);
        this.evidence = evidence;
        misfit = new Misfit(unknowns, evidence, evidence.lastDay());
        slopes = new Slopes(misfit, plan);
    }

    /** Checks {@code estimate} without any run, and gives the number of values in it. */
    public static int check(Estimation asked) {
        Unknowns unknowns = new Unknowns(asked.plan(), asked.unknowns());
        unknowns.plan(unknowns.tied(unknowns.centre()));
        return unknowns.size();
    }

    public static BestFit fit(Estimation asked, Options options, Workers workers) {
        Plan given = asked.plan();
        Evidence all = new Evidence(asked.sources());
        int cut = options.until()
                .map(given.calendar()::day)
                .orElse(given.calendar().days() + 1);
        Evidence used = all.between(0, cut);
        Evidence later = all.between(cut, cut + options.horizon());
        if (used.size() == 0 || (options.until().isPresent() && later.size() == 0)) {
            throw new InputException(
                    "--until " + options.until().orElseThrow(),
                    0,
                    "The run needs observations both before this date and from it on. Choose another, or a later end.");
        }
        List<LawFit> laws = asked.laws().stream().map(LawFit::of).toList();
        Values values = given.values();
        for (LawFit law : laws) {
            values = law.applyTo(values);
        }
        Fitter fitter = new Fitter(given.with(values), asked.unknowns(), used);
        List<Optimum> optima = fitter.fromEveryStart(options, workers);
        Optimum best = Collections.max(optima, Comparator.comparingDouble(Optimum::score));
        Plan plan = fitter.unknowns.roundedPlan(best.point());
        double[][][] curves = all.expect(plan, Math.max(used.lastDay(), later.lastDay()));
        return new BestFit(
                plan,
                options,
                used,
                later,
                curves,
                best.scales(),
                fitter.estimates(best, workers),
                laws,
                best.converged(),
                (int) optima.stream()
                        .filter(optimum -> optimum.score() > best.score() - SAME)
                        .count());
    }

    private List<Optimum> fromEveryStart(Options options, Workers workers) {
        boolean side = options.starts() >= workers.threads();
        Workers within = workers.with(side ? 1 : workers.threads(), Progress.NONE);
        List<InputException> failures = Collections.synchronizedList(new ArrayList<>());
        List<Optimum> optima = workers
                .with(side ? workers.threads() : 1, workers.progress())
                .<Optional<Optimum>>map("Starts", options.starts(), n -> {
                    double[] start = unknowns.centre();
                    SplittableRandom random = Streams.stream(options.seed(), n);
                    Arrays.setAll(start, i -> n == 0 ? start[i] : (start[i] + random.nextDouble()) / 2);
                    try {
                        return Optional.of(climb(start, within));
                    } catch (InputException e) {
                        failures.add(e);
                        return Optional.empty();
                    }
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        if (optima.isEmpty()) {
            throw failures.get(0);
        }
        return optima;
    }

    /** First with the same values in all places, then freely, taking turns with the scales of the noise. */
    private Optimum climb(double[] common, Workers workers) {
        double[] rough = evidence.roughScales();
        double[] point = unknowns.tied(new Search(shared -> residuals(unknowns.tied(shared), rough), common, workers)
                .minimise(1e-4)
                .point());
        Optimum optimum = assess(point, false);
        Curvature curvature = null;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] scales = optimum.scales();
            Search.Result result;
            if (slopes.areCheap()) {
                // The curvature costs a run for each value, so it is kept for as long as it leads to convergence.
                curvature = curvature != null && optimum.converged()
                        ? curvature
                        : misfit.information(optimum.point(), scales, workers);
                result = new Descent(each -> slopes.at(each, scales), curvature, optimum.point())
                        .minimise(FIRST_STEPS * (1 + round), workers);
            } else {
                result = new Search(each -> residuals(each, scales), optimum.point(), workers)
                        .minimise(unknowns.size() > 50 ? 1e-5 : 1e-9);
            }
            Optimum next = assess(result.point(), result.converged());
            if (next.score() - optimum.score() < SAME / 10 * Math.max(1, unknowns.size() / 200.0)) {
                return next;
            }
            optimum = next;
        }
        return new Optimum(optimum.point(), optimum.scales(), optimum.score(), false);
    }

    private Optimum assess(double[] point, boolean converged) {
        double[][][] curves = misfit.expect(point);
        double[] scales = evidence.bestScales(curves);
        double[] priors = new double[point.length];
        unknowns.priors(point, priors, 0);
        return new Optimum(
                point, scales, evidence.logLikelihood(curves, scales) - Search.squares(priors) / 2, converged);
    }

    private double[] residuals(double[] point, double[] scales) {
        return misfit.residuals(point, misfit.expect(point), scales);
    }

    private List<Estimate> estimates(Optimum best, Workers workers) {
        double[] deviations =
                misfit.information(best.point(), best.scales(), workers).deviations();
        List<Estimate> estimates = new ArrayList<>();
        for (Unknown unknown : unknowns.all) {
            for (int n = 0; n < unknown.size(); n++) {
                double position = best.point()[estimates.size()];
                double deviation = deviations[estimates.size()];
                boolean byPrior = n == 0
                        && unknown.prior().isPresent()
                        && deviation > MOSTLY_PRIOR * unknown.width(unknown.priorSpread());
                estimates.add(new Estimate(
                        unknown.variable().quantity(),
                        n == 0
                                ? Optional.empty()
                                : Optional.of(unknown.parts().get(n - 1).place()),
                        unknown.value(position),
                        unknown.value(position - Z_95 * deviation),
                        unknown.value(position + Z_95 * deviation),
                        2 * Z_95 * deviation < 0.5 && !byPrior,
                        position < AT_BOUND || position > 1 - AT_BOUND));
            }
        }
        return estimates;
    }
}
