package org.cordon.scenarios.internal.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.plan.FittedDates;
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
     * @param draws how many to take from the posterior
     * @param refine whether the first search begins at the scenario's own values
     */
    public record Options(
            int starts,
            long seed,
            Optional<LocalDate> until,
            int horizon,
            int draws,
            boolean approximate,
            boolean refine) {
        public static final Options DEFAULT = new Options(4, 1, Optional.empty(), Limits.DAYS);

        /** With no draws. */
        public Options(int starts, long seed, Optional<LocalDate> until, int horizon) {
            this(starts, seed, until, horizon, 0, false, false);
        }
    }

    private Fitter() {}

    /** Checks {@code estimate} without any run, and gives the number of values in it. */
    public static int check(Estimation asked) {
        Unknowns unknowns = new Unknowns(asked.plan(), asked.unknowns());
        unknowns.packer().plan(unknowns.tied(unknowns.centre()));
        return unknowns.size();
    }

    /** The plan that one search finds, with no intervals. */
    public static Plan best(Plan plan, List<Unknown> unknowns, ObservationModel evidence, Workers workers) {
        MapEstimator estimator = new MapEstimator(plan, unknowns, evidence);
        return estimator
                .misfit
                .unknowns()
                .packer()
                .roundedPlan(estimator.from(centre -> centre, workers).point());
    }

    /** A rough point of the {@link Unknowns}, with the same values in all places. */
    public static double[] tied(Plan plan, List<Unknown> unknowns, ObservationModel evidence) {
        return new MapEstimator(plan, unknowns, evidence).tied(centre -> centre, Workers.ONE);
    }

    public static BestFit fit(Estimation asked, Options options, Workers workers) {
        Plan given = asked.plan();
        ObservationModel all = new ObservationModel(asked.sources());
        int cut = options.until()
                .map(given.calendar()::day)
                .orElse(given.calendar().days() + 1);
        ObservationModel used = all.between(0, cut);
        ObservationModel later = all.between(cut, cut + options.horizon());
        if (used.size() == 0 || (options.until().isPresent() && later.size() == 0)) {
            throw new InputException(
                    "--until " + options.until().orElseThrow(), 0, Message.of("fit.nothingAroundCutOff"));
        }
        List<LawFit> laws = asked.laws().stream().map(LawFit::of).toList();
        Values values = given.values();
        for (LawFit law : laws) {
            values = law.applyTo(values);
        }
        MapEstimator estimator = new MapEstimator(given.with(values), asked.unknowns(), used);
        List<MapEstimator.Optimum> optima = fromEveryStart(estimator, options, workers);
        MapEstimator.Optimum best = Collections.max(optima, Comparator.comparingDouble(MapEstimator.Optimum::score));
        Plan found = estimator.misfit.unknowns().packer().roundedPlan(best.point());
        Plan plan = asked.unknowns().stream().anyMatch(unknown -> unknown.week().isPresent())
                ? FittedDates.recordedIn(found)
                : found;
        double[][][] curves = all.expect(plan, Math.max(used.lastDay(), later.lastDay()));
        Optional<Posterior> posterior =
                options.draws() == 0 ? Optional.empty() : Optional.of(draw(estimator.misfit, best, options, workers));
        int agreeing = (int) optima.stream()
                .filter(optimum -> optimum.score() > best.score() - MapEstimator.SAME)
                .count();
        return new BestFit(
                plan,
                options,
                used,
                later,
                curves,
                best.scales(),
                estimates(estimator.misfit, best, workers),
                laws,
                best.converged(),
                agreeing,
                posterior);
    }

    private static Posterior draw(Misfit misfit, MapEstimator.Optimum best, Options options, Workers workers) {
        double[] point = best.point();
        double share = Tempered.share(misfit.evidence().persistence(misfit.expect(point), best.scales()));
        Objective posterior =
                new Tempered(misfit.objective(best.scales()), misfit.unknowns().prior(), share);
        Curvature information = misfit.information(point, best.scales(), share, workers);
        Posterior.Chains chains = options.approximate()
                ? new RandomisedMapSampler(posterior, point, information).draw(options.draws(), options.seed(), workers)
                : new Sampler(posterior, point, information).draw(options.draws(), options.seed(), workers);
        return Posterior.of(misfit.unknowns().packer(), point, chains, options.draws(), share);
    }

    private static List<MapEstimator.Optimum> fromEveryStart(MapEstimator estimator, Options options, Workers workers) {
        boolean side = options.starts() >= workers.threads();
        Workers within =
                workers.with(side ? 1 : workers.threads(), options.starts() == 1 ? workers.progress() : Progress.NONE);
        List<InputException> failures = Collections.synchronizedList(new ArrayList<>());
        List<MapEstimator.Optimum> optima = workers
                .with(side ? workers.threads() : 1, workers.progress())
                .<Optional<MapEstimator.Optimum>>map(Message.of("progress.starts"), options.starts(), n -> {
                    SplittableRandom random = Streams.stream(options.seed(), n);
                    try {
                        return Optional.of(
                                n == 0 && options.refine()
                                        ? estimator.fromOwnValues(within)
                                        : estimator.from(
                                                centre -> n == 0 ? centre : (centre + random.nextDouble()) / 2,
                                                within));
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

    private static List<Estimate> estimates(Misfit misfit, MapEstimator.Optimum best, Workers workers) {
        double[] deviations =
                misfit.information(best.point(), best.scales(), workers).deviations();
        List<Estimate> estimates = new ArrayList<>();
        for (Unknown unknown : misfit.unknowns().all) {
            for (int n = 0; n < unknown.size(); n++) {
                double position = best.point()[estimates.size()];
                double deviation = deviations[estimates.size()];
                boolean byPrior = n == 0
                        && unknown.week().isEmpty()
                        && unknown.prior().isPresent()
                        && deviation > MOSTLY_PRIOR * unknown.width(unknown.priorSpread());
                estimates.add(new Estimate(
                        unknown.variable().quantity(),
                        n == 0
                                ? Optional.empty()
                                : Optional.of(unknown.parts().get(n - 1).place()),
                        unknown.week(),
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
