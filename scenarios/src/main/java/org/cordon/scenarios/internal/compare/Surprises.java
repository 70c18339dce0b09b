package org.cordon.scenarios.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Unit;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.text.Format;
import org.hipparchus.util.MathArrays;

/** Finds what a reader of a comparison would misread or not expect, and says why it is so. */
final class Surprises {
    private static final int YEAR = 365;
    private static final int WEEK = 7;
    private static final double PER = 100_000;

    /** A difference under this share of the first scenario's figure is too small to explain. */
    private static final double SLIGHT = 0.005;

    /** A limit on travel that changes less than this share does little. */
    private static final double LITTLE = 0.1;

    private final Compared compared;
    private final Outcome first;
    private final boolean ofDeaths;
    private final String what;

    /** Only scenarios with the first's dates and people are set against it. */
    private final List<Outcome> alike;

    Surprises(Compared compared) {
        this.compared = compared;
        first = compared.baseline();
        ofDeaths = compared.hasDeaths();
        what = ofDeaths ? "deaths" : "infections";
        alike = compared.outcomes().stream()
                .filter(each -> each.plan().calendar().equals(first.plan().calendar())
                        && each.plan().unit().equals(first.plan().unit())
                        && Double.isFinite(compared.harm(each) + compared.harm(first)))
                .toList();
    }

    /** Each is a scenario, and the rest of a sentence about it. */
    List<Map.Entry<Outcome, String>> all(Workers workers) {
        List<Double> afterwards = workers.map(
                Message.of("progress.afterwards"), alike.size() < 2 ? 0 : alike.size(), n -> afterwards(alike.get(n)));
        List<Map.Entry<Outcome, String>> remarks = new ArrayList<>();
        for (int n = 1; n < alike.size(); n++) {
            Outcome other = alike.get(n);
            Stream.of(
                            uncounted(other),
                            postponed(other, afterwards.get(n) - afterwards.get(0), afterwards.get(0)),
                            travel(other),
                            overtaken(other),
                            shifted(other))
                    .flatMap(Optional::stream)
                    .forEach(text -> remarks.add(Map.entry(other, text)));
        }
        return remarks;
    }

    /** NaN if the model cannot go on so far. */
    private double afterwards(Outcome outcome) {
        try {
            return outcome.tollAfterwards(ofDeaths, YEAR);
        } catch (InputException e) {
            return Double.NaN;
        }
    }

    private Optional<String> uncounted(Outcome other) {
        double before = other.toll(ofDeaths)[from()] - first.toll(ofDeaths)[from()];
        return because(
                Math.abs(before) > SLIGHT * first.toll(ofDeaths)[from()],
                () -> "already has " + change(before) + " on " + compared.from()
                        + ", which are not counted. Count from an earlier date, with --from.");
    }

    private Optional<String> postponed(Outcome other, double later, double ofFirst) {
        double now = change(other);
        return because(
                matters(now) && (now + later) / now < 0.5,
                () -> ((now + later) / now < 0
                                ? (now < 0
                                        ? "puts " + what + " off until after the end date, and then loses"
                                        : "brings " + what + " forward, and then gains")
                                : now < 0
                                        ? "mostly puts " + what + " off until after the end date"
                                        : "mostly brings forward " + what + " that the first has after the end date")
                        + ": it has " + change(now) + " by then, but " + change(now + later)
                        + " if both run on for a year, in which the first has "
                        + first.plan().unit().format(ofFirst) + " more and each measure ends when its scenario says.");
    }

    private Optional<String> travel(Outcome other) {
        Set<String> known = first.plan().measures().stream().map(Measure::name).collect(Collectors.toSet());
        List<Measure> added = other.plan().measures().stream()
                .filter(measure -> !known.contains(measure.name()))
                .toList();
        boolean travelOnly = !added.isEmpty()
                && added.stream().allMatch(measure -> measure.changed().equals(Set.of(Measure.MOBILITY)));
        return because(
                travelOnly && Math.abs(change(other)) < LITTLE * compared.harm(first),
                () -> "changes " + what + " by only " + Format.percent(Math.abs(change(other)) / compared.harm(first))
                        + ". What it adds acts on travel, which changes when and where the virus arrives, and not how fast it then grows in each place.");
    }

    private Optional<String> overtaken(Outcome other) {
        double[] gaps = MathArrays.ebeSubtract(other.toll(ofDeaths), first.toll(ofDeaths));
        int lastAhead = IntStream.range(from(), gaps.length)
                .filter(day -> gaps[day] < gaps[from()] && matters(gaps[day] - gaps[from()]))
                .max()
                .orElse(-1);
        return because(
                change(other) > 0 && matters(change(other)) && lastAhead >= 0,
                () -> "has fewer " + what + " until about "
                        + first.plan().calendar().date(lastAhead)
                        + ", and more by the end. Those who are spared early can still be infected later.");
    }

    private Optional<String> shifted(Outcome other) {
        double infections = other.infections() - first.infections();
        return because(
                ofDeaths
                        && matters(change(other))
                        && infections * change(other) < 0
                        && Math.abs(infections) > SLIGHT * first.infections(),
                () -> "has " + (infections > 0 ? "more" : "fewer") + " infections and yet " + change(change(other))
                        + ". Its infections differ in whom they reach, in the care that they get, or in coming too late to end in death by the last day.");
    }

    /** For the scenarios whose toll is still speeding up, how long ago the first's rose as fast. */
    List<Map.Entry<Outcome, Integer>> lags() {
        double[] own = weekly(first);
        int last = own.length - 1;
        List<Map.Entry<Outcome, Integer>> lags = new ArrayList<>();
        for (Outcome other : alike) {
            double[] theirs = weekly(other);
            int day = last;
            while (day > WEEK && own[day] > theirs[last] && own[day] > own[day - 1]) {
                day--;
            }
            if (change(other) < 0
                    && matters(change(other))
                    && day < last
                    && own[day] <= theirs[last]
                    && theirs[last] > theirs[last - 1]) {
                lags.add(Map.entry(other, last - day));
            }
        }
        return lags;
    }

    private double[] weekly(Outcome outcome) {
        double[] toll = outcome.toll(ofDeaths);
        return IntStream.range(0, toll.length)
                .mapToDouble(day -> toll[day] - toll[Math.max(0, day - WEEK)])
                .toArray();
    }

    private int from() {
        return first.plan().calendar().day(compared.from());
    }

    private double change(Outcome other) {
        return compared.harm(other) - compared.harm(first);
    }

    private boolean matters(double change) {
        return Math.abs(change) > SLIGHT * compared.harm(first);
    }

    private String change(double people) {
        Unit unit = first.plan().unit();
        return Format.brief(Math.abs(people) * (unit.isShare() ? PER / unit.everyone() : 1))
                + (people > 0 ? " more " : " fewer ")
                + what
                + (unit.isShare() ? " per 100,000" : "");
    }

    private static Optional<String> because(boolean condition, Supplier<String> text) {
        return condition ? Optional.of(text.get()) : Optional.empty();
    }
}
