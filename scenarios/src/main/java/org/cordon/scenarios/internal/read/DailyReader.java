package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import org.cordon.regions.internal.DailyTable;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Measure;

/** Reads the table of a measure's {@code daily}. */
final class DailyReader {
    private final Territory territory;
    private final Calendar calendar;
    private final Inputs inputs;
    private final Table table;
    private final DailyTable rows;

    DailyReader(Node daily, Territory territory, Calendar calendar, Inputs inputs) {
        this.territory = territory;
        this.calendar = calendar;
        this.inputs = inputs;
        table = inputs.table(daily);
        rows = new DailyTable(table, territory, inputs::warn);
        if (rows.isSummed()) {
            throw daily.error(
                    "This table's places are smaller than the territory's, and a measure's values cannot be added up. Give one row for each of the "
                            + territory.level() + ".");
        }
    }

    /** Takes the header of each parameter's column. */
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
        for (DailyTable.Series series : rows.series(table.require(header.text()))) {
            NavigableMap<LocalDate, Double> known = series.values();
            Measure.Dated dated = new Measure.Dated(
                    known.keySet().stream().mapToLong(LocalDate::toEpochDay).toArray(),
                    known.values().stream().mapToDouble(value -> value).toArray());
            for (int day = 0; day <= calendar.days(); day++) {
                LocalDate date = calendar.date(day);
                double value = dated.on(date.toEpochDay());
                any |= !Double.isNaN(value);
                gaps += Double.isNaN(value) || known.containsKey(date) ? 0 : 1;
                if (factors && value < 0) {
                    throw header.error("This column is negative on " + date
                            + ", and a factor cannot be. Write 0.6 for a fall of 40%.");
                }
            }
            Arrays.stream(series.places()).forEach(place -> byPlace[place] = dated);
        }
        String file = table.atHeader().file();
        if (gaps > 0) {
            inputs.warn(file + ": " + gaps + " missing value(s) of '" + header.text()
                    + "' keep the value of the day before.");
        }
        if (!any) {
            inputs.warn(file + ": no value of '" + header.text() + "' falls within the run, so it changes nothing.");
        }
        return byPlace;
    }
}
