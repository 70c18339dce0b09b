package org.cordon.regions.internal.series;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Text;

/**
 * The values of one place, or of several together, by date. Every command reads observations as this.
 *
 * @param places the territory's places that it covers
 * @param values as published; a missing day is absent, and never 0
 */
public record Series(String code, String name, int[] places, Tally tally, NavigableMap<LocalDate, Double> values) {
    /** The length of a period that goes back to the very beginning. */
    public static final int SINCE_THE_BEGINNING = Integer.MAX_VALUE;

    private static final int WEEK = 7;

    /** A running total that falls and comes back within so many rows had slipped. */
    private static final int LONGEST_SLIP = 3;

    /** The events of so many days, the last of which is given. */
    public record Count(LocalDate last, int days, double value) {
        /** A negative count takes back events that were reported before. */
        public boolean isCorrection() {
            return value < 0;
        }
    }

    /** The same, taken as a tally if the scenario did not say what its rows cover. */
    public Series orElse(Tally usual) {
        return tally == Tally.UNSTATED ? new Series(code, name, places, usual, values) : this;
    }

    public Series withValues(NavigableMap<LocalDate, Double> others) {
        return new Series(code, name, places, tally, others);
    }

    /** Dated so many days sooner. */
    public Series earlier(int days) {
        NavigableMap<LocalDate, Double> moved = new TreeMap<>();
        values.forEach((date, value) -> moved.put(date.minusDays(days), value));
        return withValues(moved);
    }

    /** Only its rows from one date through another. */
    public Series between(LocalDate first, LocalDate last) {
        return withValues(first.isAfter(last) ? new TreeMap<>() : values.subMap(first, true, last, true));
    }

    /** A running total less its slips: a row too high for the next, or rows too low that one jump undoes. */
    public Series withoutSlips() {
        if (tally != Tally.CUMULATIVE) {
            return this;
        }
        List<LocalDate> dates = List.copyOf(values.keySet());
        double[] totals = values.values().stream().mapToDouble(total -> total).toArray();
        NavigableMap<LocalDate, Double> kept = new TreeMap<>(values);
        for (int n = 1; n < totals.length; n++) {
            double before = totals[n - 1];
            double fall = before - totals[n];
            if (fall > 0) {
                int back = IntStream.range(n + 1, Math.min(totals.length, n + 1 + LONGEST_SLIP))
                        .filter(row -> totals[row] >= before && totals[row] - totals[row - 1] >= fall)
                        .findFirst()
                        .orElse(n);
                boolean tooHigh = n > 1 && totals[n] >= totals[n - 2];
                (tooHigh ? dates.subList(n - 1, n) : dates.subList(n, back)).forEach(kept::remove);
            }
        }
        return withValues(kept);
    }

    /**
     * Without its slips and corrections. A negative count is left out. Where a running total falls, the totals before are lowered,
     * so that it rises there as fast as it last did.
     */
    public Series mended() {
        Series steady = withoutSlips();
        NavigableMap<LocalDate, Double> mended = new TreeMap<>(steady.values);
        double rate = 0;
        for (Count count : tally.isCount() ? steady.counts() : List.<Count>of()) {
            if (!count.isCorrection()) {
                rate = count.value() / count.days();
            } else if (tally == Tally.CUMULATIVE) {
                double excess = rate * count.days() - count.value();
                mended.headMap(count.last(), false).replaceAll((date, total) -> total - excess);
            } else {
                mended.remove(count.last());
            }
        }
        return withValues(mended);
    }

    /** The days between two rows when none is missing. Levels and running totals may come weekly too. */
    public int step() {
        return (tally == Tally.LEVEL || tally == Tally.CUMULATIVE) && comesWeekly() ? WEEK : period();
    }

    /** Whether it has three rows or more, all on the same day of the week. */
    boolean comesWeekly() {
        return values.size() > 2
                && values.keySet().stream()
                        .allMatch(
                                date -> date.getDayOfWeek() == values.firstKey().getDayOfWeek());
    }

    private int period() {
        return tally == Tally.WEEKLY ? WEEK : 1;
    }

    /** Its rows as counts over periods. A running total gives its differences, so a gap in it only makes a longer period. */
    public List<Count> counts() {
        List<Count> counts = new ArrayList<>(values.size());
        Map.Entry<LocalDate, Double> before = null;
        for (Map.Entry<LocalDate, Double> row : values.entrySet()) {
            if (tally != Tally.CUMULATIVE) {
                counts.add(new Count(row.getKey(), period(), row.getValue()));
            } else if (before == null) {
                counts.add(new Count(row.getKey(), SINCE_THE_BEGINNING, row.getValue()));
            } else {
                int days = (int) ChronoUnit.DAYS.between(before.getKey(), row.getKey());
                counts.add(new Count(row.getKey(), days, row.getValue() - before.getValue()));
            }
            before = row;
        }
        return counts;
    }

    /** The events of so many days that end with a date. NaN unless whole periods cover exactly those, with no correction. */
    public double over(LocalDate last, int days) {
        if (tally == Tally.CUMULATIVE) {
            double[] totals = values.subMap(last.minusDays(days), true, last, true).values().stream()
                    .mapToDouble(total -> total)
                    .toArray();
            boolean whole = values.containsKey(last) && values.containsKey(last.minusDays(days));
            boolean rising = IntStream.range(1, totals.length).allMatch(n -> totals[n] >= totals[n - 1]);
            return whole && rising ? totals[totals.length - 1] - totals[0] : Double.NaN;
        }
        double sum = days % period() == 0 ? 0 : Double.NaN;
        for (int back = 0; back < days; back += period()) {
            double value = values.getOrDefault(last.minusDays(back), Double.NaN);
            sum += value < 0 ? Double.NaN : value;
        }
        return sum;
    }

    /** The dates between its first row and its last on which one is due and missing. */
    public List<LocalDate> gaps() {
        List<LocalDate> gaps = new ArrayList<>();
        int step = step();
        LocalDate due = values.isEmpty() ? LocalDate.MAX : values.firstKey();
        for (LocalDate date : values.keySet()) {
            for (; !due.plusDays(step).isAfter(date) && gaps.size() < Limits.DAYS; due = due.plusDays(step)) {
                gaps.add(due);
            }
            due = date.plusDays(step);
        }
        return gaps;
    }

    /** Says that a sum would hide the corrections of these parts, if they have any. */
    public static Optional<Message> hiddenCorrections(String sum, List<Series> parts) {
        List<String> names = parts.stream()
                .filter(part -> parts.size() > 1
                        && part.tally != Tally.LEVEL
                        && part.counts().stream().anyMatch(Count::isCorrection))
                .map(Series::name)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("series.hiddenCorrections", sum, Text.few(names, 4)));
    }

    /** The sum of some series, which is missing on any day that one of them is. It says which those are. */
    public static Series sum(String code, String name, int[] places, List<Series> parts, Consumer<Message> lacking) {
        NavigableMap<LocalDate, Double> sums = new TreeMap<>(parts.get(0).values());
        Set<LocalDate> any = new HashSet<>(sums.keySet());
        for (Series part : parts.subList(1, parts.size())) {
            any.addAll(part.values().keySet());
            sums.keySet().retainAll(part.values().keySet());
            sums.replaceAll((date, value) -> value + part.values().getOrDefault(date, 0.0));
        }
        if (sums.size() < any.size()) {
            List<String> names = parts.stream()
                    .filter(part -> part.values().size() < any.size())
                    .map(Series::name)
                    .toList();
            Object sum = name.isEmpty() ? Message.of("series.theSum") : name;
            lacking.accept(Message.of("series.partLacking", sum, any.size() - sums.size(), Text.few(names, 4)));
        }
        return new Series(code, name, places, parts.get(0).tally(), sums);
    }
}
