package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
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

    private final Territory territory;
    private final Calendar calendar;
    private final Inputs inputs;
    private final Table table;
    private final DailyTable rows;
    private final Timing timing;

    DailyReader(Node daily, Territory territory, Calendar calendar, Inputs inputs) {
        this.territory = territory;
        this.calendar = calendar;
        this.inputs = inputs;
        timing = Inputs.timing(daily);
        table = inputs.table(daily);
        rows = new DailyTable(table, territory, inputs::warn);
        if (rows.isSummed()) {
            throw daily.error(
                    "This table's places are smaller than the territory's, and a measure's values cannot be added up. Give one row for each of the "
                            + territory.level() + ".");
        }
        if (rows.joinsPlaces()) {
            inputs.warn(
                    table.atHeader().file()
                            + ": the values of places that 'recode' joins are added. That suits counts, and not rates or percents: for those, keep one place with 'where'.");
        }
    }

    /** Takes each parameter's column, or expression over columns. */
    Measure.Daily read(Map<String, Node> set, Map<String, Node> multiply) {
        return new Measure.Daily(columns(set, false), columns(multiply, true));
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
        for (Series series : Columns.read(rows, header.text(), timing.tally(), inputs::warn)) {
            NavigableMap<LocalDate, Double> known = byDay(series.withoutSlips().earlier(timing.lag()));
            if (!factors && timing.tally().isCount() && series.places().length > 1) {
                inputs.warn(table.atHeader().file()
                        + ": a row covers several places, and each of them is given the whole of '" + header.text()
                        + "'. If it is a number of people, give a row for each place.");
            }
            corrected |= series.tally() == Tally.CUMULATIVE
                    && series.counts().stream().anyMatch(Series.Count::isCorrection);
            Measure.Dated dated = new Measure.Dated(
                    known.keySet().stream().mapToLong(LocalDate::toEpochDay).toArray(),
                    known.values().stream().mapToDouble(value -> value).toArray());
            for (int day = 0; day <= calendar.days(); day++) {
                LocalDate date = calendar.date(day);
                double value = dated.on(date.toEpochDay());
                any |= !Double.isNaN(value);
                gaps += Double.isNaN(value) || known.containsKey(date) ? 0 : 1;
                if (factors && value < 0) {
                    throw header.error(
                            "This column is negative on " + date
                                    + ", and a factor cannot be. Write 0.6 for a fall of 40%, or for changes in percent, 1 + COLUMN / 100.");
                }
            }
            Arrays.stream(series.places()).forEach(place -> byPlace[place] = dated);
        }
        String file = table.atHeader().file();
        if (corrected) {
            inputs.warn(file + ": the running total '" + header.text()
                    + "' falls. Those days take the rise of the days around, or of the day before.");
        }
        if (gaps > 0) {
            inputs.warn(file + ": " + gaps + " missing value(s) of '" + header.text()
                    + "' keep the value of the day before.");
        }
        List<String> without = IntStream.range(0, byPlace.length)
                .filter(place -> byPlace[place].days().length == 0)
                .mapToObj(place -> territory.place(place).name())
                .toList();
        if (any && !without.isEmpty()) {
            inputs.warn(file + ": '" + header.text() + "' has no value for " + Text.some(without, MOST_NAMED)
                    + ", so it changes nothing there.");
        }
        if (!any) {
            inputs.warn(file + ": no value of '" + header.text() + "' falls within the run, so it changes nothing.");
        }
        return byPlace;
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
