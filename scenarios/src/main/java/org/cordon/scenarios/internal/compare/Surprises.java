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
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Unit;
import org.cordon.scenarios.internal.study.Workers;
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

    /** A sentence about a scenario, which is yet to be given its name. */
    record Remark(Outcome outcome, Message rest) {
        Message about(Message name) {
            return Message.sentences(name, rest);
        }
    }

    private final Compared compared;
    private final Outcome first;
    private final boolean ofDeaths;
    private final Message what;

    /** Only scenarios with the first's dates and people are set against it. */
    private final List<Outcome> alike;

    Surprises(Compared compared) {
        this.compared = compared;
        first = compared.baseline();
        ofDeaths = compared.hasDeaths();
        what = compared.harmName();
        alike = compared.outcomes().stream()
                .filter(each -> each.plan().calendar().equals(first.plan().calendar())
                        && each.plan().unit().equals(first.plan().unit())
                        && Double.isFinite(compared.harm(each) + compared.harm(first)))
                .toList();
    }

    List<Remark> all(Workers workers) {
        List<Double> afterwards = workers.map(
                Message.of("progress.afterwards"), alike.size() < 2 ? 0 : alike.size(), n -> afterwards(alike.get(n)));
        List<Remark> remarks = new ArrayList<>();
        for (int n = 1; n < alike.size(); n++) {
            Outcome other = alike.get(n);
            Stream.of(
                            uncounted(other),
                            postponed(other, afterwards.get(n) - afterwards.get(0), afterwards.get(0)),
                            travel(other),
                            overtaken(other),
                            shifted(other))
                    .flatMap(Optional::stream)
                    .forEach(rest -> remarks.add(new Remark(other, rest)));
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

    private Optional<Message> uncounted(Outcome other) {
        double before = other.toll(ofDeaths)[from()] - first.toll(ofDeaths)[from()];
        return because(
                Math.abs(before) > SLIGHT * first.toll(ofDeaths)[from()],
                () -> Message.of("compare.uncounted", change(before), compared.from()));
    }

    private Optional<Message> postponed(Outcome other, double later, double ofFirst) {
        double now = change(other);
        String reversed = now < 0 ? "compare.putsOffAndLoses" : "compare.advancesAndGains";
        String lessened = now < 0 ? "compare.mostlyPutsOff" : "compare.mostlyAdvances";
        return because(
                matters(now) && (now + later) / now < 0.5,
                () -> Message.of(
                        "compare.postponed",
                        Message.of((now + later) / now < 0 ? reversed : lessened, what),
                        change(now),
                        change(now + later),
                        first.plan().unit().numeral(ofFirst)));
    }

    private Optional<Message> travel(Outcome other) {
        Set<String> known = first.plan().measures().stream().map(Measure::name).collect(Collectors.toSet());
        List<Measure> added = other.plan().measures().stream()
                .filter(measure -> !known.contains(measure.name()) && !measure.isNowhere())
                .toList();
        boolean travelOnly = !added.isEmpty()
                && added.stream().allMatch(measure -> measure.changed().equals(Set.of(Measure.MOBILITY)));
        return because(
                travelOnly && Math.abs(change(other)) < LITTLE * compared.harm(first),
                () -> Message.of(
                        "compare.onlyTravel", what, Numeral.percent(Math.abs(change(other)) / compared.harm(first))));
    }

    private Optional<Message> overtaken(Outcome other) {
        double[] gaps = MathArrays.ebeSubtract(other.toll(ofDeaths), first.toll(ofDeaths));
        int lastAhead = IntStream.range(from(), gaps.length)
                .filter(day -> gaps[day] < gaps[from()] && matters(gaps[day] - gaps[from()]))
                .max()
                .orElse(-1);
        return because(
                change(other) > 0 && matters(change(other)) && lastAhead >= 0,
                () -> Message.of(
                        "compare.overtaken", what, first.plan().calendar().date(lastAhead)));
    }

    private Optional<Message> shifted(Outcome other) {
        double infections = other.infections() - first.infections();
        return because(
                ofDeaths
                        && matters(change(other))
                        && infections * change(other) < 0
                        && Math.abs(infections) > SLIGHT * first.infections(),
                () -> Message.of(
                        infections > 0 ? "compare.moreInfectionsYet" : "compare.fewerInfectionsYet",
                        change(change(other))));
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

    private Message change(double people) {
        Unit unit = first.plan().unit();
        Message change = Message.of(
                people > 0 ? "compare.more" : "compare.fewer",
                Math.abs(people) * (unit.isShare() ? PER / unit.everyone() : 1),
                what);
        return unit.isShare() ? Message.of("compare.per", change, PER) : change;
    }

    private static Optional<Message> because(boolean condition, Supplier<Message> text) {
        return condition ? Optional.of(text.get()) : Optional.empty();
    }
}
