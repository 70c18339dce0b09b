package org.cordon.regions.internal.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Text;

/** What a reader of some series should know of them: gaps, corrections, spikes, silent places and unstated periods. */
public final class Findings {
    private static final int MOST_NAMED = 4;
    private static final int WEEK = 7;

    /** A spike is this many times the largest value of the week on either side, and this much above it. */
    private static final double SPIKE_RATIO = 4;

    private static final double SPIKE_EXCESS = 30;

    /** So many rows are needed to tell how a series looks. */
    private static final int FEWEST_WEEKS = 3;

    private static final int FEWEST_RISING = 10;

    /** Steady growth of at least this much a row rises every day without being a running total. */
    private static final double EPIDEMIC_GROWTH = 0.02;

    private final List<Series> all;

    public Findings(List<Series> series) {
        all = series.stream().filter(each -> !each.values().isEmpty()).toList();
    }

    /** How many values there are, where and when. */
    public Message extent() {
        if (all.isEmpty()) {
            return Message.of("series.noValue");
        }
        long values = all.stream().mapToLong(series -> series.values().size()).sum();
        return Message.of(
                "series.extent", Numeral.fixed((double) values, 0), Numeral.fixed(all.size(), 0), first(), last());
    }

    /** The sum of all values, or for running totals, of the last. */
    public double total() {
        return all.stream()
                .flatMap(series -> series.tally() == Tally.CUMULATIVE
                        ? Stream.of(series.values().lastEntry().getValue())
                        : series.values().values().stream())
                .mapToDouble(value -> value)
                .sum();
    }

    /** Gaps, silent places, corrections and spikes. Each is part of a sentence. */
    public List<Message> flaws() {
        if (all.isEmpty()) {
            return List.of();
        }
        boolean weekly = looksWeekly();
        LocalDate last = last();
        LocalDate first = first();
        return Stream.of(
                        flaw(
                                "series.missingDays",
                                dated(series -> (weekly ? series.orElse(Tally.WEEKLY) : series).gaps())),
                        flaw(
                                "series.stopEarly",
                                endingOtherwise(
                                        "series.after",
                                        series -> series.values().lastKey(),
                                        last),
                                last),
                        flaw(
                                "series.beginLate",
                                endingOtherwise(
                                        "series.on", series -> series.values().firstKey(), first),
                                first),
                        flaw("series.corrections", dated(Findings::corrections)),
                        flaw("series.spikes", dated(Findings::spikes)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The flaws in one sentence, and the look in another. Each begins with a name. */
    public List<Message> warnings(Object name, boolean ofEvents) {
        List<Message> flaws = flaws();
        return Stream.concat(
                        look(ofEvents).map(look -> Message.of("series.looks", name, look)).stream(),
                        flaws.isEmpty() ? Stream.empty() : Stream.of(Message.of("series.hasFlaws", name, flaws)))
                .toList();
    }

    /** Says so if series of which nothing was said look weekly or cumulative. A level may well be read once a week, or only rise. */
    public Optional<Message> look(boolean ofEvents) {
        boolean taken = all.stream().allMatch(series -> series.tally() == Tally.UNSTATED);
        if (all.isEmpty() || !taken) {
            return Optional.empty();
        }
        if ((ofEvents && looksWeekly()) || most(Findings::isZeroButOnceAWeek)) {
            return Optional.of(Message.of("series.looksWeekly"));
        }
        return ofEvents && most(Findings::looksCumulative)
                ? Optional.of(Message.of("series.looksCumulative"))
                : Optional.empty();
    }

    private boolean looksWeekly() {
        return most(Series::comesWeekly);
    }

    private static boolean isZeroButOnceAWeek(Series series) {
        List<DayOfWeek> days = series.values().entrySet().stream()
                .filter(row -> row.getValue() != 0)
                .map(row -> row.getKey().getDayOfWeek())
                .toList();
        return days.size() > FEWEST_WEEKS && days.stream().distinct().count() == 1;
    }

    /** It rises often and hardly ever falls, and not at the steady rate of a young epidemic. */
    private static boolean looksCumulative(Series series) {
        double[] values = series.values().values().stream()
                .mapToDouble(value -> value)
                .dropWhile(value -> value <= 0)
                .toArray();
        int steps = values.length - 1;
        long rises =
                IntStream.range(0, steps).filter(n -> values[n + 1] > values[n]).count();
        long falls =
                IntStream.range(0, steps).filter(n -> values[n + 1] < values[n]).count();
        if (rises < FEWEST_RISING || 20 * falls > rises) {
            return false;
        }
        double start = growth(values, 0, 3);
        double early = growth(values, 0, steps / 2);
        double late = growth(values, steps / 2, steps);
        return !(late >= EPIDEMIC_GROWTH && late >= 0.8 * early && start <= 2 * early);
    }

    private static double growth(double[] values, int from, int until) {
        return Math.log(values[until] / values[from]) / (until - from);
    }

    private static List<LocalDate> corrections(Series series) {
        return isSigned(series)
                ? List.of()
                : series.counts().stream()
                        .filter(Series.Count::isCorrection)
                        .map(Series.Count::last)
                        .toList();
    }

    /** What is often negative, such as a change in percent, is no count. */
    private static boolean isSigned(Series series) {
        long negative =
                series.values().values().stream().filter(value -> value < 0).count();
        return !series.tally().isCount()
                && negative > WEEK
                && 10 * negative > series.values().size();
    }

    private static List<LocalDate> spikes(Series series) {
        List<Series.Count> counts = series.counts();
        // The first of a running total covers an unknown time. It is a spike if it would be one spread over a month.
        double[] daily = counts.stream()
                .mapToDouble(count -> count.value() / Math.min(count.days(), series.tally() == Tally.WEEKLY ? 1 : 30))
                .toArray();
        List<LocalDate> spikes = new ArrayList<>();
        boolean counted = !isSigned(series);
        for (int n = 0; n < daily.length && daily.length > WEEK && counted; n++) {
            double around = 0;
            for (int other = Math.max(0, n - WEEK); other <= Math.min(daily.length - 1, n + WEEK); other++) {
                around = other == n ? around : Math.max(around, daily[other]);
            }
            if (daily[n] > SPIKE_RATIO * around && daily[n] > around + SPIKE_EXCESS) {
                spikes.add(counts.get(n).last());
            }
        }
        return spikes;
    }

    /** A message that takes how many cases there are, the first few, and what else is given. */
    private static Optional<Message> flaw(String key, List<Message> cases, Object... more) {
        Object[] arguments = Stream.concat(Stream.of(cases.size(), Text.few(cases, MOST_NAMED)), Stream.of(more))
                .toArray();
        return cases.isEmpty() ? Optional.empty() : Optional.of(Message.of(key, arguments));
    }

    private List<Message> dated(Function<Series, List<LocalDate>> finder) {
        return all.stream()
                .flatMap(series -> finder.apply(series).stream()
                        .map(date -> all.size() == 1 && series.code().equals(Territory.ALL)
                                ? Message.plain(date)
                                : Message.of("series.on", series.name(), date)))
                .toList();
    }

    private List<Message> endingOtherwise(String key, Function<Series, LocalDate> end, LocalDate usual) {
        return all.stream()
                .filter(series -> !end.apply(series).equals(usual))
                .map(series -> Message.of(key, series.name(), end.apply(series)))
                .toList();
    }

    private boolean most(Predicate<Series> test) {
        return 2 * all.stream().filter(test).count() > all.size();
    }

    private LocalDate first() {
        return Collections.min(
                all.stream().map(series -> series.values().firstKey()).toList());
    }

    private LocalDate last() {
        return Collections.max(
                all.stream().map(series -> series.values().lastKey()).toList());
    }
}
