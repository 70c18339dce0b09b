package org.cordon.scenarios.internal.origin;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.question.Bounds;
import org.cordon.scenarios.internal.question.Suspects;
import org.cordon.scenarios.internal.question.Unknown;
import org.cordon.scenarios.internal.study.Workers;

/** The result of a search for clusters. Its probabilities suppose that one of the hypotheses tried is right. */
public final class Clusters {
    /** The likely set is the fewest hypotheses that together have this probability. */
    public static final double LIKELY = 0.9;

    /** Clusters must make the observations so many times likelier than imports alone. */
    private static final double CONVINCING = 10;

    private static final int SHOWN = 3;

    /** An interval that ends this near an end of the dates searched, as a share of their range, is cut by it. */
    private static final double AT_BOUND = 0.04;

    /**
     * One place as a cluster, with its dates under the best hypothesis that has it.
     *
     * @param likely whether a hypothesis of the likely set has it
     */
    public record Suspect(int place, double probability, boolean likely, LocalDate earliest, LocalDate latest) {}

    private final ClusterStudy study;
    private final List<Explanation> ranked;
    private final Optional<Explanation> importsAlone;
    private final double total;

    Clusters(ClusterStudy study, List<Explanation> ranked, Optional<Explanation> importsAlone) {
        this.study = study;
        this.ranked = ranked;
        this.importsAlone = importsAlone;
        total = ranked.stream()
                .mapToDouble(each -> Math.exp(each.score() - ranked.get(0).score()))
                .sum();
    }

    /** The best first. */
    public List<Explanation> ranked() {
        return ranked;
    }

    public Optional<Explanation> importsAlone() {
        return importsAlone;
    }

    public Suspects suspects() {
        return study.inquiry.suspects();
    }

    public ObservationModel evidence() {
        return study.likelihood.evidence;
    }

    public double probability(Explanation hypothesis) {
        return Math.exp(hypothesis.score() - ranked.get(0).score()) / total;
    }

    public List<Explanation> likely() {
        int count = 0;
        for (double sum = 0; sum < LIKELY && count < ranked.size(); count++) {
            sum += probability(ranked.get(count));
        }
        return ranked.subList(0, count);
    }

    /** The places that were tried, the most probable first. */
    public List<Suspect> places() {
        Map<Integer, Suspect> places = new LinkedHashMap<>();
        int likely = likely().size();
        for (int rank = 0; rank < ranked.size(); rank++) {
            Explanation hypothesis = ranked.get(rank);
            for (int n = 0; n < hypothesis.places().size(); n++) {
                int place = hypothesis.places().get(n);
                places.merge(
                        place,
                        new Suspect(
                                place,
                                probability(hypothesis),
                                rank < likely,
                                date(hypothesis.earliest()[n]),
                                date(hypothesis.latest()[n])),
                        (best, next) -> new Suspect(
                                place,
                                Math.min(1, best.probability() + next.probability()),
                                best.likely(),
                                best.earliest(),
                                best.latest()));
            }
        }
        return places.values().stream()
                .sorted(Comparator.comparingDouble(each -> -each.probability()))
                .toList();
    }

    /** Of the first hypotheses, then of imports alone. Each takes a fit. */
    public List<ClosestRun> closestRuns(Workers workers) {
        List<Explanation> shown = Stream.concat(ranked.stream().limit(SHOWN), importsAlone.stream())
                .toList();
        return workers.map(
                Message.of("progress.closestRuns"), shown.size(), n -> ClosestRun.of(study.likelihood, shown.get(n)));
    }

    /** Introductions per day, in the whole territory. */
    public double imports(Explanation hypothesis) {
        return study.likelihood.importsPerDay(hypothesis.point());
    }

    /** When those began. An earlier date with fewer would do about as well. */
    public Optional<LocalDate> importsFrom(Explanation hypothesis) {
        return Optional.of(date(study.likelihood.importsFrom(hypothesis.point())))
                .filter(date -> study.inquiry.withImports());
    }

    /** For each place, one of the dates that fit best. It goes with {@link #sizes}. */
    public List<LocalDate> dates(Explanation hypothesis) {
        return strengths(hypothesis)
                .map(study.likelihood.onset::time)
                .mapToObj(this::date)
                .toList();
    }

    public double[] sizes(Explanation hypothesis) {
        return strengths(hypothesis).map(study.likelihood.onset::size).toArray();
    }

    /** The common value of each thing that was refitted, after its name. */
    public List<Message> refitted(Explanation hypothesis) {
        List<Message> values = new ArrayList<>();
        int coordinate = 0;
        for (Unknown unknown : study.inquiry.refitted()) {
            values.add(Message.of(
                    unknown.size() > 1 ? "origin.valueAndParts" : "origin.value",
                    unknown.name(0),
                    unknown.variable().quantity().shown(unknown.value(hypothesis.point()[coordinate]))));
            coordinate += unknown.size();
        }
        return values;
    }

    /** Its places' names or codes, joined. */
    public String join(Explanation hypothesis, Function<Place, String> label, String separator) {
        return suspects().join(hypothesis.places(), label, separator);
    }

    public Message name(Explanation hypothesis) {
        return hypothesis.places().isEmpty()
                ? Message.of("origin.importsAlone")
                : Message.plain(join(hypothesis, Place::name, " + "));
    }

    /** What the observations can and cannot tell, in a sentence or two. */
    public Message verdict() {
        Explanation best = ranked.get(0);
        if (importsAlone
                .filter(alone -> total / ranked.size() < CONVINCING * Math.exp(alone.score() - best.score()))
                .isPresent()) {
            return Message.of("origin.scattered");
        }

        List<Message> sure = places().stream()
                .filter(each -> each.probability() >= LIKELY)
                .map(each -> Message.of("origin.between", withChance(each), each.earliest(), each.latest()))
                .toList();
        Message found = sure.stream()
                .reduce((some, next) -> Message.of("origin.andTo", some, next))
                .map(all -> Message.of("origin.pointTo", all))
                .orElse(Message.NONE);

        List<Message> open = places().stream()
                .filter(each -> sure.size() < best.places().size() && each.likely() && each.probability() < LIKELY)
                .map(this::withChance)
                .toList();
        boolean leaning = open.size() > 1 && best.places().size() == 1 && probability(best) > 0.5;
        return new Verdict(
                        ranked.size(), name(best), found, open, leaning ? Verdict.Doubt.LEANING : Verdict.Doubt.CLOSE)
                .message();
    }

    /** The method's approximations do not support more nines. */
    public static Message chance(double probability) {
        return probability > 0.99
                ? Message.of("origin.over", Numeral.percent(0.99))
                : probability < 0.01
                        ? Message.of("origin.under", Numeral.percent(0.01))
                        : Message.plain(Numeral.percent(Math.round(100 * probability) / 100.0));
    }

    /** The scenario's, and the reasons to distrust the result. Takes the closest run of the best hypothesis. */
    public List<Message> warnings(ClosestRun closest) {
        Explanation best = ranked.get(0);
        List<Message> warnings = new ArrayList<>(suspects().plan().warnings());
        Verdict.misfit(evidence(), closest.curves())
                .ifPresent(error -> warnings.add(Message.of(
                        "origin.clustersMiss",
                        error,
                        List.of(
                                study.inquiry.withImports() ? Message.NONE : "--imports",
                                study.inquiry.refitted().isEmpty() ? "--refit" : Message.NONE,
                                Message.of("origin.moreOrigins")))));
        if (!study.inquiry.withImports()) {
            evidence().unreachable(closest.plan(), closest.curves()).ifPresent(warnings::add);
        }
        Bounds dates = suspects().dates();
        double margin = AT_BOUND * (dates.max() - dates.min());
        if (Arrays.stream(best.earliest()).anyMatch(time -> time < dates.min() + margin)) {
            warnings.add(Message.of(dates.min() > 0 ? "origin.beforeDates" : "origin.beforeStart", date(dates.min())));
        }
        if (Arrays.stream(best.latest()).anyMatch(time -> time > dates.max() - margin)) {
            warnings.add(Message.of("origin.afterDates", date(dates.max())));
        }
        if (study.likelihood.onset.isSearched() && strengths(best).anyMatch(strength -> strength == 1)) {
            warnings.add(Message.of("origin.strongest"));
        }
        List<String> byPlace = study.inquiry.refitted().stream()
                .filter(unknown ->
                        unknown.parts().stream().anyMatch(part -> part.scope().isNamed()))
                .map(unknown -> unknown.coordinates().get(0).entry())
                .distinct()
                .toList();
        if (!byPlace.isEmpty()) {
            warnings.add(Message.of("origin.leanOnSpread", byPlace));
        }
        if (best.places().size() > 1) {
            warnings.add(Message.of("origin.exactly", best.places().size()));
        }
        int tried = places().size();
        if (suspects().candidates().isEmpty()
                && tried < suspects().plan().territory().size()) {
            warnings.add(Message.of("origin.shortlist", tried));
        }
        if (study.likelihood.sites.size() == 1) {
            warnings.add(Message.of("origin.notByPlace"));
        }
        return warnings;
    }

    private DoubleStream strengths(Explanation hypothesis) {
        return Arrays.stream(hypothesis.point())
                .skip(study.likelihood.imports() + 1L)
                .limit(hypothesis.places().size());
    }

    private Message withChance(Suspect suspect) {
        return Message.of(
                "text.bracketed",
                suspects().plan().territory().place(suspect.place()).name(),
                chance(suspect.probability()));
    }

    private LocalDate date(double time) {
        return suspects().plan().calendar().date(time);
    }
}
