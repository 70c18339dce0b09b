package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.series.Series;
import org.cordon.regions.internal.series.Tally;
import org.cordon.regions.internal.series.Timing;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Measure;

/** Reads the table of a measure's {@code daily}. */
final class DailyReader {
    private static final int MOST_NAMED = 6;

    private static final int WEEK = 7;
    /** At a cut-off, a series that has been silent for longer is taken to have ended. */
    private static final int MOST_SILENCE = 14;

    private final Territory territory;
    private final Calendar calendar;
    private final Inputs inputs;
    private final Table table;
    private final Optional<DailyTable> rows;
    private final Optional<LocalDate> cutOff;
    private final Timing timing;
    private final boolean planned;

    /** With a cut-off, as if the table ended the day before it, unless it is planned. */
    DailyReader(Node daily, Territory territory, Calendar calendar, Optional<LocalDate> until, Inputs inputs) {
        planned = daily.get("planned").flag(false);
        cutOff = until.filter(day -> !planned);
        this.territory = territory;
        this.calendar = calendar;
        this.inputs = inputs;
        timing = Inputs.timing(daily);
        Table whole = inputs.table(daily);
        table = cutOff.map(day -> DailyTable.before(whole, day)).orElse(whole);
        cutOff.ifPresent(day -> inputs.warn(
                Message.of("predict.dailyCut", day).at(table.atHeader().file(), 0)));
        rows = cutOff.isPresent() && table.rows().isEmpty()
                ? Optional.empty()
                : Optional.of(new DailyTable(table, territory, inputs::warn));
        if (rows.filter(DailyTable::isSummed).isPresent()) {
            throw daily.error(Message.of("daily.smallerPlaces", territory.levelName()));
        }
        if (rows.filter(DailyTable::joinsPlaces).isPresent()) {
            inputs.warn(Message.of("daily.joined").at(table.atHeader().file(), 0));
        }
    }

    /** Takes each parameter's column, or expression over columns. */
    Measure.Daily read(Map<String, Node> set, Map<String, Node> multiply) {
        return new Measure.Daily(columns(set, false), columns(multiply, true), planned);
    }

    private Map<String, Measure.Dated[]> columns(Map<String, Node> headers, boolean factors) {
        Map<String, Measure.Dated[]> columns = new LinkedHashMap<>();
        headers.forEach((name, header) -> columns.put(name, column(header, factors)));
        return columns;
    }

    private Measure.Dated[] column(Node header, boolean factors) {
        Measure.Dated[] byPlace = new Measure.Dated[territory.size()];
        Arrays.fill(byPlace, Measure.Dated.NONE);
        long gaps = 0;
        boolean any = false;
        boolean corrected = false;
        List<Series> read = rows.map(all -> new Columns(table, header.text()).read(all, timing.tally(), inputs::warn))
                .orElse(List.of());
        for (Series series : read) {
            NavigableMap<LocalDate, Double> known = byDay(series.withoutSlips().earlier(timing.lag()));
            if (!factors && timing.tally().isCount() && series.places().length > 1) {
                inputs.warn(Message.of("daily.shared", header.text())
                        .at(table.atHeader().file(), 0));
            }
            corrected |= series.tally() == Tally.CUMULATIVE
                    && series.counts().stream().anyMatch(Series.Count::isCorrection);
            Measure.Dated dated = dated(cutOff.map(day -> carriedOn(known, day)).orElse(known));
            for (int day = 0; day <= calendar.days(); day++) {
                LocalDate date = calendar.date(day);
                double value = dated.on(date.toEpochDay());
                any |= !Double.isNaN(value);
                gaps += Double.isNaN(value) || known.containsKey(date) || date.isAfter(known.lastKey()) ? 0 : 1;
                if (factors && value < 0) {
                    throw header.error(Message.of("daily.negativeFactor", date));
                }
            }
            Arrays.stream(series.places()).forEach(place -> byPlace[place] = dated);
        }
        String file = table.atHeader().file();
        if (corrected) {
            inputs.warn(Message.of("daily.falls", header.text()).at(file, 0));
        }
        if (gaps > 0) {
            inputs.warn(Message.of("daily.gaps", gaps, header.text()).at(file, 0));
        }
        List<String> without = IntStream.range(0, byPlace.length)
                .filter(place -> byPlace[place].days().length == 0)
                .mapToObj(place -> territory.place(place).name())
                .toList();
        if (any && !without.isEmpty()) {
            inputs.warn(Message.of("daily.placesWithout", header.text(), Text.few(without, MOST_NAMED))
                    .at(file, 0));
        }
        if (!any) {
            inputs.warn(Message.of("daily.outsideRun", header.text()).at(file, 0));
        }
        return byPlace;
    }

    private static Measure.Dated dated(NavigableMap<LocalDate, Double> days) {
        return new Measure.Dated(
                days.keySet().stream().mapToLong(LocalDate::toEpochDay).toArray(),
                days.values().stream().mapToDouble(value -> value).toArray());
    }

    /** A series that is still reported at a cut-off keeps the mean of its last week, since ending there would foretell a change. */
    private NavigableMap<LocalDate, Double> carriedOn(NavigableMap<LocalDate, Double> known, LocalDate until) {
        if (known.isEmpty()
                || known.lastKey().plusDays(MOST_SILENCE + timing.lag()).isBefore(until)) {
            return known;
        }
        LocalDate last = known.lastKey();
        double mean = known.tailMap(last.minusDays(WEEK), false).values().stream()
                .collect(Collectors.averagingDouble(value -> value));
        NavigableMap<LocalDate, Double> days = new TreeMap<>(known);
        days.put(last.plusDays(1), mean);
        days.put(until.plusDays(Limits.DAYS), mean);
        return days;
    }

    /** A week's value holds on each of its days. A running total gives its rise per day, and a fall in it gives nothing. */
    private static NavigableMap<LocalDate, Double> byDay(Series series) {
        NavigableMap<LocalDate, Double> days = new TreeMap<>();
        boolean total = series.tally() == Tally.CUMULATIVE;
        for (Series.Count count : series.counts()) {
            for (int back = 0;
                    back < count.days() && count.days() <= Limits.DAYS && !(total && count.isCorrection());
                    back++) {
                days.put(count.last().minusDays(back), total ? count.value() / count.days() : count.value());
            }
        }
        return days;
    }
}
