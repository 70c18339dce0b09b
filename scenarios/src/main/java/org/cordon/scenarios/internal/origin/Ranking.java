package org.cordon.scenarios.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Bounds;
import org.cordon.scenarios.internal.question.Suspects;

/** The hypotheses of an origin search, best first. */
public record Ranking(OriginStudy study, List<Hypothesis> hypotheses) {
    /** Log-likelihoods closer than this do not separate two hypotheses. */
    private static final double CLOSE = 2;

    /** Scores that differ by less than this, relative to their size, are a tie. */
    private static final double TIE = 1e-9;

    /** A date or a size this near an end of its range, as a share of the range, is at that bound. */
    private static final double AT_BOUND = 2e-3;

    /** The best comes first; among ties, the one that agrees with the map in more places. */
    static Ranking of(OriginStudy study, List<Trial> trials) {
        List<Integer> order = IntStream.range(0, trials.size())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -trials.get(n).score()))
                .toList();
        double top = trials.get(order.get(0)).score();
        ToDoubleFunction<Trial> weight = study.hasObservations()
                ? trial -> Math.exp(trial.score() - top)
                : trial -> ties(trial.score(), top) ? 1 : 0;
        double total = trials.stream().mapToDouble(weight).sum();
        List<Hypothesis> ranked = new ArrayList<>();
        while (ranked.size() < order.size()) {
            int rank = ranked.size() + 1;
            double score = trials.get(order.get(rank - 1)).score();
            List<Integer> tied = order.subList(rank - 1, order.size()).stream()
                    .takeWhile(n -> ties(trials.get(n).score(), score))
                    .sorted(Comparator.<Integer>comparingDouble(
                                    n -> -trials.get(n).agreeing())
                            .thenComparing(n -> n))
                    .toList();
            for (int n : tied) {
                Trial trial = trials.get(n);
                List<Integer> places = study.suspects().candidates().get(n);
                ranked.add(new Hypothesis(places, trial, rank, tied.size() > 1, weight.applyAsDouble(trial) / total));
            }
        }
        return new Ranking(study, ranked);
    }

    private static boolean ties(double score, double other) {
        return Double.compare(score, other) == 0 || Math.abs(score - other) <= TIE * Math.abs(other);
    }

    public String name(Hypothesis hypothesis) {
        return study.suspects().join(hypothesis.places(), Place::name, " + ");
    }

    /** What the evidence can and cannot tell, in a sentence or two. */
    public Message verdict() {
        Hypothesis best = hypotheses.get(0);
        List<Hypothesis> equal = hypotheses.stream()
                .filter(each -> each.rank() == 1 || (study.hasObservations() && each.score() > best.score() - CLOSE))
                .toList();
        boolean clear = equal.size() == 1 && hypotheses.size() > 1;
        return new Verdict(
                        hypotheses.size(),
                        Message.plain(name(best)),
                        clear ? lead() : Message.NONE,
                        clear
                                ? List.of()
                                : equal.stream()
                                        .map(this::name)
                                        .map(Message::plain)
                                        .toList(),
                        study.hasObservations() ? Verdict.Doubt.CLOSE : Verdict.Doubt.TIED_ON_THE_MAP)
                .message();
    }

    private Message lead() {
        Hypothesis best = hypotheses.get(0);
        Hypothesis second = hypotheses.get(1);
        double lead = best.score() - second.score();
        return study.hasObservations()
                ? Message.of("origin.aheadByLikelihood", name(best), name(second), lead)
                : Message.of("origin.aheadByPairs", name(best), name(second), Numeral.percent(lead));
    }

    /** The scenario's, and the reasons to distrust the best hypothesis. */
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>(study.plan().warnings());
        Hypothesis best = hypotheses.get(0);
        if (study.hasObservations()) {
            ObservationModel evidence = study.evidence();
            double[][][] curves = evidence.expect(plan(best), evidence.lastDay());
            Verdict.misfit(evidence, curves).map(this::misses).ifPresent(warnings::add);
            evidence.unreachable(plan(best), curves).ifPresent(warnings::add);
        }
        Suspects suspects = study.suspects();
        Bounds dates = suspects.dates();
        bound(dates.position(best.trial().time()), "origin.earliest", "origin.latest")
                .ifPresent(end -> warnings.add(Message.of("origin.dateAtBound", end)));
        Bounds sizes = suspects.sizes();
        Arrays.stream(best.trial().sizes())
                .mapToObj(size -> bound(sizes.position(size), "origin.smallest", "origin.largest"))
                .flatMap(Optional::stream)
                .distinct()
                .forEach(end -> warnings.add(
                        Message.of(dates.isSearched() ? "origin.sizeAndDateAtBound" : "origin.sizeAtBound", end)));
        return warnings;
    }

    /** A range that was not searched gives a position that is not a number. */
    private static Optional<Message> bound(double position, String low, String high) {
        if (position < AT_BOUND) {
            return Optional.of(Message.of(low));
        }
        return position > 1 - AT_BOUND ? Optional.of(Message.of(high)) : Optional.empty();
    }

    private Message misses(Numeral error) {
        List<String> untried = new ArrayList<>();
        if (!study.suspects().dates().isSearched()) {
            untried.add("--dates");
        }
        if (!study.suspects().sizes().isSearched()) {
            untried.add("--sizes");
        }
        return Message.of(
                "origin.misses",
                error,
                List.of(
                        untried.isEmpty() ? Message.NONE : Message.of("origin.search", untried),
                        Message.of("origin.tryMoreOrigins")));
    }

    /** By place, the best score of the hypotheses that have it, or NaN. */
    public double[] scoresByPlace() {
        double[] scores = new double[study.plan().territory().size()];
        Arrays.fill(scores, Double.NaN);
        hypotheses.forEach(each -> each.places().stream()
                .filter(place -> Double.isNaN(scores[place]))
                .forEach(place -> scores[place] = each.score()));
        return scores;
    }

    public Plan plan(Hypothesis hypothesis) {
        return study.seeded(
                hypothesis.places(),
                hypothesis.trial().time(),
                hypothesis.trial().sizes());
    }

    /** The codes of its places, joined by {@code +}. */
    public String code(Hypothesis hypothesis) {
        return study.suspects().join(hypothesis.places(), Place::code, "+");
    }
}
