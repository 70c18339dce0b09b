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
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.question.Suspects;
import org.cordon.scenarios.internal.question.Unknown;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.text.Format;

/** The result of a search for clusters. Its probabilities suppose that one of the hypotheses tried is right. */
public final class Clusters {
    /** The likely set is the fewest hypotheses that together have this probability. */
    public static final double LIKELY = 0.9;

    /** Clusters must make the observations so many times likelier than imports alone. */
    private static final double CONVINCING = 10;

    private static final int SHOWN = 3;
    private static final double POOR = 0.4;
    private static final int MOST_NAMED = 6;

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

    /** By name, the common value of all that was refitted, as text. */
    public Map<String, String> refitted(Explanation hypothesis) {
        Map<String, String> values = new LinkedHashMap<>();
        int coordinate = 0;
        for (Unknown unknown : study.inquiry.refitted()) {
            values.put(
                    unknown.name(0),
                    unknown.variable().quantity().brief(unknown.value(hypothesis.point()[coordinate]))
                            + (unknown.size() > 1 ? " and its parts" : ""));
            coordinate += unknown.size();
        }
        return values;
    }

    /** Its places' names or codes, joined. */
    public String join(Explanation hypothesis, Function<Place, String> label, String separator) {
        return hypothesis.places().stream()
                .map(suspects().plan().territory()::place)
                .map(label)
                .collect(Collectors.joining(separator));
    }

    public String name(Explanation hypothesis) {
        return hypothesis.places().isEmpty() ? "imports alone" : join(hypothesis, Place::name, " + ");
    }

    /** What the observations can and cannot tell, in a sentence or two. */
    public String verdict() {
        Explanation best = ranked.get(0);
        if (importsAlone
                .filter(alone -> total / ranked.size() < CONVINCING * Math.exp(alone.score() - best.score()))
                .isPresent()) {
            return "The observations cannot tell where it began: scattered introductions with no first cluster explain them about as well.";
        }
        if (ranked.size() == 1) {
            return name(best) + " was the only hypothesis, so its probability says nothing.";
        }
        List<String> sure = places().stream()
                .filter(each -> each.probability() >= LIKELY)
                .map(each -> placeName(each) + " (" + chance(each.probability()) + "), between " + each.earliest()
                        + " and " + each.latest())
                .toList();
        String found = sure.isEmpty() ? "" : "The observations point to " + String.join(", and to ", sure) + ".";
        if (sure.size() >= best.places().size()) {
            return found;
        }
        List<String> open = places().stream()
                .filter(each -> each.likely() && each.probability() < LIKELY)
                .map(each -> placeName(each) + " (" + chance(each.probability()) + ")")
                .toList();
        if (sure.isEmpty() && open.size() > 1 && best.places().size() == 1 && probability(best) > 0.5) {
            return "The likeliest is " + open.get(0) + ", but the observations cannot rule out "
                    + Text.some(open.subList(1, open.size()), MOST_NAMED) + ".";
        }
        return (sure.isEmpty() ? "The observations cannot separate " : found + " Beside that, they cannot separate ")
                + Text.some(open, MOST_NAMED) + ".";
    }

    /** The method's approximations do not support more nines. */
    public static String chance(double probability) {
        return probability > 0.99 ? "over 99%" : probability < 0.01 ? "under 1%" : Math.round(100 * probability) + "%";
    }

    /** The scenario's, and the reasons to distrust the result. Takes the closest run of the best hypothesis. */
    public List<String> warnings(ClosestRun closest) {
        Explanation best = ranked.get(0);
        List<String> warnings = new ArrayList<>(suspects().plan().warnings());
        double error =
                Arrays.stream(closest.errors()).filter(Double::isFinite).min().orElse(0);
        if (error > POOR) {
            warnings.add("Even the best hypothesis misses the observations by " + Format.percent(error)
                    + " (absolute errors over the sum observed), and puts that down to chance and to errors by place. Unless they are that noisy, try "
                    + (study.inquiry.withImports() ? "" : "--imports, ")
                    + (study.inquiry.refitted().isEmpty() ? "--refit, " : "") + "more --origins, or another model.");
        }
        if (!study.inquiry.withImports()) {
            evidence()
                    .unreachable(closest.plan(), closest.curves())
                    .ifPresent(warning -> warnings.add(warning.english()));
        }
        Suspects.Range dates = suspects().dates();
        double margin = AT_BOUND * (dates.high() - dates.low());
        if (Arrays.stream(best.earliest()).anyMatch(time -> time < dates.low() + margin)) {
            warnings.add(
                    "The best hypothesis may have begun before " + date(dates.low()) + ", the first date searched. "
                            + (dates.low() > 0 ? "Widen --dates." : "Begin earlier, with --set start=DATE."));
        }
        if (Arrays.stream(best.latest()).anyMatch(time -> time > dates.high() - margin)) {
            warnings.add("The best hypothesis may have begun after " + date(dates.high())
                    + ", the last date searched, or have a cluster that it does not need.");
        }
        if (study.likelihood.onset.isSearched() && strengths(best).anyMatch(strength -> strength == 1)) {
            warnings.add("The best hypothesis has the earliest and largest seed allowed. Widen --dates or --sizes.");
        }
        study.inquiry.refitted().stream()
                .filter(unknown -> unknown.size() > 1)
                .findFirst()
                .ifPresent(
                        unknown -> warnings.add(
                                "These probabilities lean on the 'spread' of " + Text.quote(unknown.name(0))
                                        + ", since a place where the epidemic is faster looks like one where it began. Trust only what holds with other spreads too."));
        if (best.places().size() > 1) {
            warnings.add("These probabilities suppose exactly " + best.places().size()
                    + " clusters. If fewer fit as well, the others mean nothing: compare with a lower --origins.");
        }
        int tried = places().size();
        if (suspects().candidates().isEmpty()
                && tried < suspects().plan().territory().size()) {
            warnings.add("Only the sets among the " + tried
                    + " most promising places were fitted. Name others with --only.");
        }
        if (study.likelihood.sites.size() == 1) {
            warnings.add("The observations are not by place, so they say next to nothing of where it began.");
        }
        return warnings;
    }

    private DoubleStream strengths(Explanation hypothesis) {
        return Arrays.stream(hypothesis.point())
                .skip(study.likelihood.imports() + 1L)
                .limit(hypothesis.places().size());
    }

    private String placeName(Suspect suspect) {
        return suspects().plan().territory().place(suspect.place()).name();
    }

    private LocalDate date(double time) {
        return suspects().plan().calendar().date(time);
    }
}
