package org.cordon.regions.internal.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.FileLevel;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Row;
import org.cordon.regions.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** A table of values by date and, optionally, by place: observations, or the daily strength of a measure. */
public final class DailyTable {
    private static final int MOST_NAMED = 6;

    private static final String[] DATES = {
        "jour", "day", "extract_date", "data", "fecha", "datum", "date_de_passage", "week", "semaine"
    };

    private final Table table;
    private final Territory territory;
    private final Consumer<Message> warnings;
    private final int date;
    private final int place;
    private final @Nullable FileLevel level;
    private final Cells cells;

    /** The file's labels that name no place, and the places that no row names. */
    private final Set<Message> unmatched = new LinkedHashSet<>();

    private final Set<String> absent = new LinkedHashSet<>();

    public DailyTable(Table whole, Territory territory, Consumer<Message> warnings) {
        this.territory = territory;
        this.warnings = warning -> warnings.accept(warning.at(whole.atHeader().file(), 0));
        date = whole.require("date", DATES);
        place = placeColumn(whole);
        table = withoutTotals(whole);
        level = place < 0 || labels(table).equals(Set.of(""))
                ? null
                : FileLevel.of(territory, table, labels(table), table.headers().get(place));
        cells = new Cells(table, date, place, units(), this.warnings);
    }

    /** Only the rows dated before a day, so that nothing later can bear on how they are read. It may have none. */
    public static Table before(Table whole, LocalDate until) {
        Table dated = dated(whole);
        Iterator<LocalDate> dates = dated.dates(whole.require("date", DATES)).iterator();
        return dated.only(row -> dates.next().isBefore(until));
    }

    /** The rows that have a date, each dated so many days later. */
    public static Table shifted(Table whole, int days) {
        int date = whole.require("date", DATES);
        Table dated = dated(whole);
        if (dated.hasWeeks(date)) {
            throw whole.atHeader().error(Message.of("series.shiftedWeeks"));
        }
        return dated.replacing(
                date,
                dated.dates(date).stream()
                        .map(day -> day.plusDays(days).toString())
                        .toList());
    }

    private static Table dated(Table whole) {
        int date = whole.require("date", DATES);
        Map<String, Boolean> totals = new HashMap<>();
        return whole.only(row -> !totals.computeIfAbsent(row.get(date), Text::isTotal)
                && !row.get(date).isEmpty());
    }

    /** A table with a column for each place, as one with a row for each date and place. */
    public static Table lengthened(Table wide, String name) {
        return wide.lengthened(
                Stream.of(wide.require("date", DATES), groupColumn(wide))
                        .filter(column -> column >= 0)
                        .toList(),
                name);
    }

    /** −1 if there is none. */
    public static int groupColumn(Table table) {
        return table.find("group", "groupe");
    }

    public static boolean hasDates(Table table) {
        return table.find("date", DATES) >= 0;
    }

    /** The column that names places, or −1. */
    public static int placeColumn(Table table) {
        return table.find(
                "place",
                "code",
                "dep",
                "departement",
                "department",
                "reg",
                "region",
                "iso_3166_2_code",
                "codice_regione");
    }

    /** The places that a table names, for when there is no territory. */
    public static Territory ownPlaces(Table table) {
        Territory named = Territory.ofLabels(labels(table));
        return named.size() == 0 ? Territory.single("All", 1) : named;
    }

    public Table table() {
        return table;
    }

    /** Whether a column holds neither the dates, nor the places, nor the classes of people. */
    public boolean holdsValues(int column) {
        return column != date
                && column != place
                && !Cells.isBreakdown(table.headers().get(column));
    }

    /** Whether its dates are ISO weeks. */
    public boolean isWeekly() {
        return table.hasWeeks(date);
    }

    /** Whether several of the file's places make one of the territory's, and so are added up. */
    public boolean isSummed() {
        return level != null && level.isFiner();
    }

    /** Whether {@code recode} makes some of the file's places into one, and so adds them up. */
    public boolean joinsPlaces() {
        return cells.joinsPlaces();
    }

    /** Which places were found, in words. */
    public Message matching() {
        if (level == null) {
            return Message.of("series.noPlaces");
        }
        int all = level.units().size();
        return Message.of(
                "text.semicolons",
                List.of(
                        Message.of(
                                "series.matched",
                                all - absent.size(),
                                all,
                                level.units().levelName()),
                        absent.isEmpty() ? Message.NONE : Message.of("series.absent", Text.few(absent, MOST_NAMED)),
                        unmatched.isEmpty()
                                ? Message.NONE
                                : Message.of("series.unmatched", Text.few(unmatched, MOST_NAMED))));
    }

    /** The series of a column, in the territory's order. Rows of ISO weeks are weekly unless the tally says otherwise. */
    public List<Series> series(int column, Tally stated) {
        Tally tally = stated == Tally.UNSTATED && isWeekly() ? Tally.WEEKLY : stated;
        Map<Integer, NavigableMap<LocalDate, Double>> byUnit = cells.read(column, warnings);
        FileLevel file = level;
        if (file == null) {
            String name = territory.size() == 1 ? territory.place(0).name() : "All places";
            int[] everywhere = IntStream.range(0, territory.size()).toArray();
            return byUnit.values().stream()
                    .map(values -> new Series(Territory.ALL, name, everywhere, tally, values))
                    .toList();
        }
        List<Series> units = new ArrayList<>();
        byUnit.forEach((unit, values) -> {
            Place named = file.units().place(unit);
            units.add(new Series(named.code(), named.name(), file.places(unit), tally, values));
        });
        if (file.isFiner() && !units.isEmpty()) {
            requireParts(file, byUnit.keySet());
        }
        return (file.isFiner() && !units.isEmpty() ? summed(units) : units)
                .stream()
                        .filter(each ->
                                each.places().length > 0 && !each.values().isEmpty())
                        .toList();
    }

    private List<Series> summed(List<Series> units) {
        boolean known =
                territory.size() > 1 || FileLevel.isFrench(table.headers().get(place));
        Map<Integer, List<Series>> parts = (known ? units : Wholes.leaveOut(units, warnings))
                .stream().collect(Collectors.groupingBy(part -> part.places()[0], TreeMap::new, Collectors.toList()));
        List<Series> sums = new ArrayList<>();
        List<Message> lacking = new ArrayList<>();
        parts.forEach((index, own) -> {
            Place whole = territory.place(index);
            sums.add(Series.sum(whole.code(), whole.name(), new int[] {index}, own, lacking::add));
            Series.hiddenCorrections(whole.name(), own).ifPresent(lacking::add);
        });
        if (!lacking.isEmpty()) {
            warnings.accept(Message.of("series.sumsLacking", Text.few(lacking, 2)));
        }
        return sums;
    }

    /** One place stands for whatever rows the file has, but a region needs all its departments. */
    private void requireParts(FileLevel file, Set<Integer> present) {
        Set<Integer> begun = present.stream().map(unit -> file.places(unit)[0]).collect(Collectors.toSet());
        for (int unit = 0; unit < file.units().size() && territory.size() > 1; unit++) {
            if (!present.contains(unit) && begun.contains(file.places(unit)[0])) {
                throw table.atHeader()
                        .error(Message.of(
                                "series.cannotSum",
                                file.units().place(unit).name(),
                                territory.place(file.places(unit)[0]).name(),
                                file.units().levelName()));
            }
        }
    }

    private static Set<String> labels(Table table) {
        int column = placeColumn(table);
        return table.rows().stream()
                .map(row -> table.label(row.get(column)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** A spreadsheet's last row often adds up the others, and has no date. */
    private Table withoutTotals(Table whole) {
        Map<String, Boolean> verdicts = new HashMap<>();
        Predicate<Row> isTotal = row -> verdicts.computeIfAbsent(row.get(date), Text::isTotal)
                || (row.get(date).isEmpty() && Stream.of(row.cells()).anyMatch(Text::isTotal));
        List<Row> totals = whole.rows().stream().filter(isTotal).toList();
        if (totals.size() == whole.rows().size()) {
            throw whole.atHeader().error(Message.of("series.onlyTotals"));
        }
        if (!totals.isEmpty()) {
            warnings.accept(Message.of(
                    "table.leftOutTotals", totals.size(), totals.get(0).line()));
        }
        return totals.isEmpty() ? whole : whole.only(isTotal.negate());
    }

    /** For each row, its unit, or −1 if it is left out. */
    private int[] units() {
        int[] units = new int[table.rows().size()];
        FileLevel file = level;
        if (file == null) {
            return units;
        }
        List<Row> outside = new ArrayList<>();
        for (int n = 0; n < units.length; n++) {
            Row row = table.rows().get(n);
            String label = table.label(row.get(place));
            units[n] = file.unit(label);
            if (units[n] < 0) {
                outside.add(row);
            }
            if (units[n] < 0 && !label.isEmpty() && unmatched.add(Text.quoted(label))) {
                file.units().gazetteer().ambiguity(label).ifPresent(problem -> {
                    throw table.at(row).error(problem);
                });
            }
        }
        if (outside.size() == units.length) {
            throw table.at(outside.get(0))
                    .error(Message.of("series.noRowNamesPlace", outside.get(0).get(place)));
        }
        Set<Integer> found = Arrays.stream(units).boxed().collect(Collectors.toSet());
        IntStream.range(0, file.units().size())
                .filter(unit -> !found.contains(unit))
                .forEach(unit -> absent.add(file.units().place(unit).name()));
        describe(outside);
        return units;
    }

    private void describe(List<Row> outside) {
        if (outside.isEmpty()) {
            return;
        }
        int line = outside.get(0).line();
        warnings.accept(
                unmatched.isEmpty()
                        ? Message.of("series.rowsWithoutPlace", outside.size(), line)
                        : Message.sentences(
                                Message.of("series.rowsOutside", outside.size(), Text.few(unmatched, MOST_NAMED), line),
                                absent.isEmpty()
                                        ? Message.NONE
                                        : Message.of("series.mayRecode", Text.few(absent, MOST_NAMED))));
    }
}
