package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cordon.regions.internal.DailyTable;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.question.Surveillance;

/** Reads Santé publique France's files of tests and of hospitals. */
public final class SurveillanceReader {
    private static final List<String> COLUMNS = List.of("P", "T", "rea", "incid_hosp");

    private SurveillanceReader() {}

    /** Takes the places: the departments, the regions, or one place for the nation. */
    public static Surveillance read(List<Table> tables, Territory territory, Consumer<String> warnings) {
        Map<String, List<DailyTable.Series>> series = new HashMap<>();
        tables.forEach(table -> read(table, territory, warnings, series));
        List<LocalDate> dates = series.values().stream()
                .flatMap(List::stream)
                .flatMap(each ->
                        Stream.of(each.values().firstKey(), each.values().lastKey()))
                .toList();
        Location first = tables.get(0).atHeader();
        if (dates.isEmpty()) {
            throw first.error("These files have no value. Check that they are complete.");
        }
        long days = ChronoUnit.DAYS.between(Collections.min(dates), Collections.max(dates));
        Limits.check(days, Limits.DAYS, "days", first, "Look for a mistyped year.");
        return new Surveillance(territory, series, new Calendar(Collections.min(dates), (int) days));
    }

    private static void read(
            Table table, Territory territory, Consumer<String> warnings, Map<String, List<DailyTable.Series>> series) {
        List<String> present =
                COLUMNS.stream().filter(name -> table.find(name) >= 0).toList();
        if (present.isEmpty()) {
            throw table.atHeader()
                    .error(
                            "No column P, T, rea or incid_hosp. Give Santé publique France's file of tests or of hospitals, or map its headers with --columns.");
        }
        // Official tension is regional.
        Territory regions =
                territory.grouping().map(Territory.Grouping::parents).orElse(territory);
        for (String name : present) {
            DailyTable daily = new DailyTable(table, name.equals("rea") ? regions : territory, warnings);
            List<DailyTable.Series> found = daily.series(table.find(name));
            if (found.stream().anyMatch(each -> each.places().length > 1)) {
                throw table.atHeader()
                        .error("This file's places are larger than the " + territory.level()
                                + ". Choose a larger level with --by.");
            }
            if (series.put(name, found) != null) {
                throw table.atHeader()
                        .error("Another file has the column '" + name + "' too. Give one file of each kind.");
            }
        }
    }
}
