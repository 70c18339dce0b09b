package org.cordon.scenarios.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.cordon.scenarios.internal.plan.Value;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.question.FirstSeed;
import org.cordon.scenarios.internal.question.Suspects;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Study;

/** Tries each place, or each set of places, as the origin, in place of all the scenario's seeds. */
public final class OriginStudy implements Study {
    /** What one more place that agrees with the map adds to the score that is searched: only enough to break a tie. */
    private static final double TIE_BREAK = 1e-12;

    private final Suspects suspects;
    private final Plan plan;
    private final ObservationModel evidence;

    public OriginStudy(Suspects suspects) {
        this.suspects = suspects;
        plan = suspects.plan();
        evidence = new ObservationModel(suspects.sources());
    }

    public Plan plan() {
        return plan;
    }

    public Suspects suspects() {
        return suspects;
    }

    public ObservationModel evidence() {
        return evidence;
    }

    public boolean hasObservations() {
        return !evidence.sources().isEmpty();
    }

    @Override
    public int size() {
        return suspects.candidates().size();
    }

    /** A {@link Trial}. */
    @Override
    public double[] run(int index) {
        List<Integer> places = suspects.candidates().get(index);
        double[] rough = evidence.roughScales();
        double[] point = SeedSearch.maximise(
                at -> roughScore(seeded(places, time(at), sizes(at)), rough),
                places.size(),
                suspects.dates().isSearched(),
                suspects.sizes().isSearched());
        Plan best = seeded(places, time(point), sizes(point));
        Optional<Zoning> zoning = plan.zones().flatMap(ZoneRule::reference).map(map -> Zoning.of(best));
        double score = hasObservations() ? logLikelihood(best) : pairScore(zoning.orElseThrow());
        double agreeing = zoning.isPresent() ? zoning.get().agreeing() : Double.NaN;
        return new Trial(score, agreeing, time(point), sizes(point)).pack();
    }

    /** Does the runs. */
    public Ranking rank(Runner runner) {
        List<Trial> trials = new ArrayList<>();
        runner.run(this, 0, (result, index) -> trials.add(Trial.unpack(result)));
        return Ranking.of(this, trials);
    }

    /** The scenario with these seeds and no others. No seed is larger than its place. Dates that follow the first move. */
    public Plan seeded(List<Integer> places, double time, double[] amounts) {
        FirstSeed first = suspects.seed();
        List<Seed> seeds = new ArrayList<>();
        for (int n = 0; n < amounts.length; n++) {
            seeds.addAll(first.in(plan, n, places.get(n), amounts[n], time));
        }
        Value date = new Value.Fixed(plan.calendar().start(), time, first.where());
        return plan.withSeeds(plan.values().with(Key.SEED_DATE.of(0), date), seeds);
    }

    private double roughScore(Plan variant, double[] scales) {
        if (hasObservations()) {
            double[] residuals = evidence.residuals(evidence.expect(variant, evidence.lastDay()), scales, 0);
            return -Arrays.stream(residuals)
                    .map(residual -> residual * residual)
                    .sum();
        }
        Zoning zoning = Zoning.of(variant);
        return pairScore(zoning) + TIE_BREAK * zoning.agreeing();
    }

    private double logLikelihood(Plan variant) {
        double[][][] curves = evidence.expect(variant, evidence.lastDay());
        return evidence.logLikelihood(curves, evidence.bestScales(curves));
    }

    private double pairScore(Zoning zoning) {
        return zoning.pairScore().orElseThrow(() -> plan.where("zones").error(Message.of("origin.oneColour")));
    }

    private double time(double[] point) {
        return suspects.dates().value(point[0]);
    }

    private double[] sizes(double[] point) {
        return Arrays.stream(point).skip(1).map(suspects.sizes()::value).toArray();
    }
}
