package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.internal.Spelling;
import org.cordon.regions.Place;
import org.cordon.regions.internal.DailyTable;
import org.cordon.regions.internal.FileLevel;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.question.History;

/** Reads the series that a forecast carries forward. */
public final class HistoryReader {
    private static final int FEWEST = 5;

    private HistoryReader() {}

    /** Takes one place, or a French region in a file of departments, or with an empty label all places added up. */
    public static History read(Table table, String column, String place, Consumer<String> warnings) {
        int where = DailyTable.placeColumn(table);
        List<Place> places = table.rows().stream()
                .map(row -> row.get(where))
                .distinct()
                .filter(label -> !label.isEmpty())
                .map(label -> new Place(label, label, 1))
                .toList();
        Territory own = places.isEmpty() ? Territory.single("All", 1) : new Territory("places", places, Map.of(), null);
        Set<String> wanted = select(own, place, table);
        List<DailyTable.Series> parts = new DailyTable(table, own, warnings)
                .series(table.require(column)).stream()
                        .filter(series -> wanted.contains(series.code()))
                        .toList();
        NavigableMap<LocalDate, Double> sums = new TreeMap<>();
        parts.stream()
                .flatMap(part -> part.values().keySet().stream())
                .distinct()
                .forEach(date -> sums.put(
                        date,
                        parts.stream()
                                .mapToDouble(part -> part.values().getOrDefault(date, Double.NaN))
                                .sum()));
        sums.values().removeIf(value -> value.isNaN());
        if (sums.size() < FEWEST) {
            throw table.atHeader()
                    .error("A forecast needs at least " + FEWEST + " days with a value in every place, and there are "
                            + sums.size() + ". Add more, or choose a --place.");
        }
        long days = ChronoUnit.DAYS.between(sums.firstKey(), sums.lastKey()) + 1;
        Limits.check(days, Limits.DAYS, "days", table.atHeader(), "Look for a mistyped year.");
        if (days > sums.size()) {
            warnings.accept(table.atHeader().file() + ": " + (days - sums.size())
                    + " day(s) have no value. The smoothing steps over them.");
        }
        return new History(
                column + (place.isEmpty() ? "" : " in " + place),
                sums.firstKey(),
                IntStream.range(0, (int) days)
                        .mapToDouble(day -> sums.getOrDefault(sums.firstKey().plusDays(day), Double.NaN))
                        .toArray());
    }

    private static Set<String> select(Territory own, String place, Table table) {
        Stream<String> codes = own.places().stream().map(Place::code);
        if (place.isEmpty()) {
            return codes.filter(code -> own.size() == 1 || !Text.isTotal(code)).collect(Collectors.toSet());
        }
        if (own.gazetteer().find(place) >= 0) {
            return Set.of(own.place(own.gazetteer().find(place)).code());
        }
        FileLevel level = FileLevel.of(
                France.departments(),
                table,
                own.places().stream().map(Place::code).toList(),
                "");
        int[] covered = France.departments().covered(place);
        Set<String> found = codes.filter(code -> level.unit(code) >= 0
                        && Arrays.stream(level.places(level.unit(code)))
                                .allMatch(part -> Arrays.binarySearch(covered, part) >= 0))
                .collect(Collectors.toSet());
        if (found.isEmpty()) {
            throw table.atHeader()
                    .error("No rows for " + Text.quote(place) + ". "
                            + Spelling.hint(
                                    place,
                                    own.places().stream().map(Place::code).toList()));
        }
        return found;
    }
}
