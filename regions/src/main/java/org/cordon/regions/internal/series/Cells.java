package org.cordon.regions.internal.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Row;
import org.cordon.regions.internal.table.Table;

/** The rows of a table by place and date. It settles what to do when several share both. */
final class Cells {
    /** In Santé publique France's files, 0 in these columns marks the total of the other rows. */
    private static final List<String> BREAKDOWNS = List.of("sexe", "cl_age90", "sursaud_cl_age_corona");

    /** One of the file's own labels for a place, on a date. Several labels meet in one place through {@code recode}. */
    private record Key(int unit, String part, LocalDate date) {}

    private final Table table;
    private final List<Integer> keyColumns;
    private final Map<Key, List<Integer>> rows = new LinkedHashMap<>();

    /** {@code units} has the place of each row, or −1 if it is left out. */
    Cells(Table table, int dateColumn, int placeColumn, int[] units, Consumer<Message> warnings) {
        this.table = table;
        keyColumns = List.of(dateColumn, placeColumn);
        List<LocalDate> dates = table.dates(dateColumn);
        int[] breakdowns = BREAKDOWNS.stream()
                .mapToInt(table::find)
                .filter(column -> table.rows().stream().anyMatch(row -> isZero(row, column)))
                .toArray();
        for (int n = 0; n < units.length; n++) {
            Row row = table.rows().get(n);
            String cell = row.get(placeColumn);
            String part = table.label(cell).equals(cell) ? "" : Text.labelKey(cell);
            if (units[n] >= 0 && isTotal(row, breakdowns)) {
                rows.computeIfAbsent(new Key(units[n], part, dates.get(n)), key -> new ArrayList<>(1))
                        .add(n);
            }
        }
        keepTotals(warnings);
        if (table.options().sum()) {
            leaveOutShortSums(warnings);
        }
    }

    boolean joinsPlaces() {
        return rows.keySet().stream()
                        .map(key -> List.of(key.unit(), key.date()))
                        .distinct()
                        .count()
                < rows.size();
    }

    /** Where a place has the same number of rows on most days, a day with fewer lacks a part of its sum. */
    private void leaveOutShortSums(Consumer<Message> warnings) {
        Map<List<?>, List<Key>> byLabel = rows.keySet().stream()
                .collect(Collectors.groupingBy(
                        key -> List.of(key.unit(), key.part()), LinkedHashMap::new, Collectors.toList()));
        List<Key> lacking = new ArrayList<>();
        ToIntFunction<Key> size = key -> rows.getOrDefault(key, List.of()).size();
        for (List<Key> days : byLabel.values()) {
            int usual = days.stream().mapToInt(size).sorted().toArray()[days.size() / 2];
            if (3 * days.stream().filter(day -> size.applyAsInt(day) == usual).count() >= 2L * days.size()) {
                days.stream().filter(day -> size.applyAsInt(day) < usual).forEach(lacking::add);
            }
        }
        if (!lacking.isEmpty()) {
            warnings.accept(Message.of(
                    "series.shortSums", lacking.size(), lacking.get(0).date()));
            lacking.forEach(rows::remove);
        }
    }

    static boolean isBreakdown(String header) {
        return BREAKDOWNS.contains(header);
    }

    /** By place and date. A place whose labels were recoded has the sum of those, on the days that all report. */
    Map<Integer, NavigableMap<LocalDate, Double>> read(int column, Consumer<Message> warnings) {
        double[] numbers = table.numbers(column);
        Map<Integer, Map<String, NavigableMap<LocalDate, Double>>> parts = new TreeMap<>();
        int suspect = 0;
        for (Map.Entry<Key, List<Integer>> cell : rows.entrySet()) {
            Key key = cell.getKey();
            double value = table.options().sum()
                    ? sum(cell.getValue(), numbers)
                    : only(cell.getValue(), numbers, column, key.date());
            suspect += table.options().sum() && holdsItsTotal(cell.getValue(), numbers, value) ? 1 : 0;
            if (!Double.isNaN(value)) {
                parts.computeIfAbsent(key.unit(), unit -> new TreeMap<>())
                        .computeIfAbsent(key.part(), part -> new TreeMap<>())
                        .put(key.date(), value);
            }
        }
        if (2 * suspect > rows.size()) {
            warnings.accept(Message.of("series.totalAmongRows"));
        }
        Map<Integer, NavigableMap<LocalDate, Double>> byUnit = new TreeMap<>();
        parts.forEach((unit, byPart) -> byUnit.put(unit, join(List.copyOf(byPart.values()))));
        return byUnit;
    }

    /** A label that took over from another leaves no gap. */
    private static NavigableMap<LocalDate, Double> join(List<NavigableMap<LocalDate, Double>> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        NavigableMap<LocalDate, Double> sums = new TreeMap<>();
        parts.forEach(part -> part.forEach((date, value) -> sums.merge(date, value, Double::sum)));
        long rows = parts.stream().mapToLong(Map::size).sum();
        if (rows > sums.size()) {
            // They report side by side, so each day needs them all.
            parts.forEach(part -> sums.keySet().retainAll(part.keySet()));
        }
        return sums;
    }

    private static double sum(List<Integer> indices, double[] numbers) {
        return indices.stream().mapToDouble(n -> numbers[n]).sum();
    }

    private static boolean holdsItsTotal(List<Integer> indices, double[] numbers, double sum) {
        return indices.size() > 2 && sum > 0 && indices.stream().anyMatch(n -> 2 * numbers[n] == sum);
    }

    private double only(List<Integer> indices, double[] numbers, int column, LocalDate date) {
        int first = -1;
        for (int n : indices) {
            if (!Double.isNaN(numbers[n]) && first >= 0 && numbers[n] != numbers[first]) {
                throw clash(table.rows().get(first), table.rows().get(n), column, date);
            }
            first = first < 0 && !Double.isNaN(numbers[n]) ? n : first;
        }
        return first < 0 ? Double.NaN : numbers[first];
    }

    private InputException clash(Row first, Row second, int column, LocalDate date) {
        List<Integer> telling = IntStream.range(0, table.headers().size())
                .filter(other -> other != column
                        && !keyColumns.contains(other)
                        && !first.get(other).equals(second.get(other)))
                .boxed()
                .sorted(Comparator.comparingLong(other -> table.rows().stream()
                        .map(row -> row.get(other))
                        .distinct()
                        .count()))
                .toList();
        Message cure = Message.of("series.keepOneRow");
        if (!telling.isEmpty()) {
            String header = table.headers().get(telling.get(0));
            cure = Message.of("series.columnTellsApart", header, first.get(telling.get(0)));
        }
        return table.at(second)
                .error(Message.of(
                        "series.clash",
                        table.headers().get(column),
                        date,
                        second.get(column),
                        first.get(column),
                        first.line(),
                        cure));
    }

    /** Where rows share a place and date, and one of them says that it is for everyone, it alone counts. */
    private void keepTotals(Consumer<Message> warnings) {
        Set<String> headers = new TreeSet<>();
        for (int column = 0; column < table.headers().size(); column++) {
            int breakdown = column;
            Map<String, Boolean> verdicts = new HashMap<>();
            Predicate<Integer> isPart =
                    n -> !verdicts.computeIfAbsent(table.rows().get(n).get(breakdown), Text::isEveryone);
            for (List<Integer> shared : rows.values()) {
                if (shared.size() > 1 && !shared.stream().allMatch(isPart) && shared.removeIf(isPart)) {
                    headers.add(table.headers().get(column));
                }
            }
        }
        if (!headers.isEmpty()) {
            warnings.accept(Message.of(
                    "series.keptTotals", headers.stream().map(Text::quoted).toList()));
        }
    }

    private static boolean isTotal(Row row, int[] breakdowns) {
        for (int column : breakdowns) {
            if (!isZero(row, column)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isZero(Row row, int column) {
        return column >= 0 && Text.codeKey(row.get(column)).equals("0");
    }
}
