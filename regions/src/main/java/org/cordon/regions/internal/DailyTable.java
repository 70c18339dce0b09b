package org.cordon.regions.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Place;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Row;
import org.cordon.regions.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** A table of values by date and, optionally, by place: observations, or the daily strength of a measure. */
public final class DailyTable {
    /** In Santé publique France's files, 0 in these columns marks the total of the other rows. */
    private static final List<String> BREAKDOWNS = List.of("sexe", "cl_age90");

    /**
     * The values of one place, or of several together.
     *
     * @param places the territory's places that it covers
     * @param values missing days are absent
     */
    public record Series(String code, String name, int[] places, NavigableMap<LocalDate, Double> values) {}

    private record Cell(double value, Row row) {}

    private final Table table;
    private final Territory territory;
    private final List<LocalDate> dates;
    private final int place;
    private final @Nullable FileLevel level;

    /** For each row, its unit, or −1 if it is left out. */
    private final int[] units;

    public DailyTable(Table table, Territory territory, Consumer<String> warnings) {
        this.table = table;
        this.territory = territory;
        dates = table.dates(table.require("date", "jour", "day", "extract_date"));
        place = placeColumn(table);
        FileLevel found = place < 0
                ? null
                : FileLevel.of(
                        territory,
                        table,
                        table.rows().stream().map(row -> row.get(place)).collect(Collectors.toSet()),
                        table.headers().get(place));
        level = found;
        int[] breakdowns = BREAKDOWNS.stream()
                .mapToInt(table::find)
                .filter(column -> table.rows().stream().anyMatch(row -> isZero(row, column)))
                .toArray();
        units = new int[dates.size()];
        List<Row> outside = new ArrayList<>();
        for (int n = 0; n < units.length; n++) {
            Row row = table.rows().get(n);
            boolean isTotal = Arrays.stream(breakdowns).allMatch(column -> isZero(row, column));
            units[n] = found == null ? 0 : found.unit(row.get(place));
            if (units[n] < 0) {
                outside.add(row);
            }
            units[n] = isTotal ? units[n] : -1;
        }
        if (outside.size() == units.length) {
            throw table.at(outside.get(0))
                    .error("No row names a place of the territory; this one has "
                            + Text.quote(outside.get(0).get(place)) + ". Check the place column.");
        }
        if (!outside.isEmpty()) {
            warnings.accept(table.atHeader().file() + ": left out " + outside.size()
                    + " row(s) with no place or one outside the territory, the first on line "
                    + outside.get(0).line() + ".");
        }
    }

    /** The column that names places, or −1. */
    public static int placeColumn(Table table) {
        return table.find("place", "code", "dep", "departement", "department", "reg", "region");
    }

    /** Whether several of the file's places make one of the territory's, and so are added up. */
    public boolean isSummed() {
        return level != null && level.isFiner();
    }

    /** The series of a column, in the territory's order. A sum is missing on any day that one of its parts is. */
    public List<Series> series(int column) {
        Map<Integer, NavigableMap<LocalDate, Double>> byUnit = read(column);
        FileLevel file = level;
        if (file == null) {
            return byUnit.values().stream()
                    .map(values -> new Series(
                            Territory.ALL,
                            territory.size() == 1 ? territory.place(0).name() : "All places",
                            IntStream.range(0, territory.size()).toArray(),
                            values))
                    .toList();
        }
        Map<Integer, Series> series = new TreeMap<>();
        byUnit.forEach((unit, values) -> {
            int[] places = file.places(unit);
            Place named =
                    file.isFiner() ? territory.place(places[0]) : file.units().place(unit);
            series.merge(
                    file.isFiner() ? places[0] : unit,
                    new Series(named.code(), named.name(), places, values),
                    (sum, part) -> {
                        sum.values().keySet().retainAll(part.values().keySet());
                        sum.values()
                                .replaceAll(
                                        (date, value) -> value + part.values().getOrDefault(date, 0.0));
                        return sum;
                    });
        });
        if (file.isFiner() && territory.size() > 1) {
            IntStream.range(0, file.units().size())
                    .filter(unit -> !byUnit.containsKey(unit) && series.containsKey(file.places(unit)[0]))
                    .findFirst()
                    .ifPresent(unit -> {
                        throw table.atHeader()
                                .error("There is no value for "
                                        + file.units().place(unit).name() + ", so "
                                        + territory.place(file.places(unit)[0]).name()
                                        + " cannot be summed. Add its rows, or use a territory of "
                                        + file.units().level() + ".");
                    });
        }
        return series.values().stream()
                .filter(each -> each.places().length > 0 && !each.values().isEmpty())
                .toList();
    }

    private Map<Integer, NavigableMap<LocalDate, Double>> read(int column) {
        double[] values = table.numbers(column);
        Map<Integer, Map<LocalDate, Cell>> cells = new TreeMap<>();
        for (int n = 0; n < values.length; n++) {
            if (units[n] < 0 || Double.isNaN(values[n])) {
                continue;
            }
            Row row = table.rows().get(n);
            Cell twin = cells.computeIfAbsent(units[n], unit -> new HashMap<>())
                    .putIfAbsent(dates.get(n), new Cell(values[n], row));
            if (twin != null && twin.value() != values[n]) {
                throw table.at(row)
                        .error(Text.quote(table.headers().get(column)) + " on " + dates.get(n) + " is "
                                + row.get(column) + " here and "
                                + twin.row().get(column) + " on line "
                                + twin.row().line() + ". Keep one row for each place and day, choose rows with 'where',"
                                + " or name the place column with columns: {place: its header}.");
            }
        }
        Map<Integer, NavigableMap<LocalDate, Double>> byUnit = new TreeMap<>();
        cells.forEach((unit, days) -> days.forEach((date, cell) ->
                byUnit.computeIfAbsent(unit, u -> new TreeMap<>()).put(date, cell.value())));
        return byUnit;
    }

    private static boolean isZero(Row row, int column) {
        return column >= 0 && Text.codeKey(row.get(column)).equals("0");
    }
}
