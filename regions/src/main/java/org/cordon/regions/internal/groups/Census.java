package org.cordon.regions.internal.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.FileLevel;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.table.Row;
import org.cordon.regions.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads the people of each group from a table that is long or wide, by place or for the whole territory. */
public final class Census {
    private static final int MOST_TITLES = 12;
    private static final int MOST_NAMED = 4;

    /** Too few people are older for a table that stops here to mislead. */
    private static final int OLDEST = 100;

    private static final Pattern DATE =
            Pattern.compile("\\d{1,2}[-/ ]\\p{L}{3,5}\\.?|\\p{L}{3,5}\\.?[-/ ]\\d{2}|\\d+[-/]\\d+[-/]\\d+");
    private static final String[] PEOPLE = {
        "pop", "people", "persons", "count", "value", "share", "effectif", "totale_generale"
    };

    /** One number of the table. {@code place} is as the file writes it. */
    private record Entry(Row row, String place, String label, double people) {}

    private final Territory territory;
    private final GroupNames names;
    private final Consumer<Message> warnings;
    private final List<Entry> entries = new ArrayList<>();
    private final Table table;

    /** By place, then by group. */
    private final double[][] people;

    private final Map<Ages, Double> byAges = new TreeMap<>();
    /** The ages at which a range begins, in any place of the table. */
    private final Set<Integer> starts = new HashSet<>();

    private String placeHeader = "";
    private boolean upperEnds;
    private boolean counts;

    /** Takes a bare table. */
    public Census(Table bare, Territory territory, GroupNames names, Consumer<Message> warnings) {
        this.territory = territory;
        this.names = names;
        this.warnings = warning -> warnings.accept(warning.at(bare.atHeader().file(), 0));
        people = new double[territory.size()][names.size()];
        table = readLong(bare)
                .or(() -> readWide(bare))
                .orElseThrow(() -> bare.atHeader()
                        .error(Message.of(
                                names.areAges() ? "census.foundNoAges" : "census.foundNoGroups", names.listed())));
        gather();
    }

    /** By place, then by group. */
    public double[][] people() {
        return people;
    }

    /** Whether these are each place's own people, and not shares or those of a larger place. */
    public boolean countsEachPlace() {
        return counts;
    }

    /** Over all places, by the table's own ages. Empty if the groups are not ages. */
    public Map<Ages, Double> byAges() {
        return byAges;
    }

    private Optional<Table> readLong(Table bare) {
        for (int n = 0; n < Math.min(MOST_TITLES, bare.rows().size() - 1); n++) {
            Row row = bare.rows().get(n);
            if (bare.names(row, "group", GroupColumn.HEADERS) && bare.names(row, "population", PEOPLE)) {
                Table body = bare.below(n, List.of(row.cells()));
                int group = body.require("group", GroupColumn.HEADERS);
                int number = body.require("population", PEOPLE);
                upperEnds = GroupColumn.hasUpperEnds(body, group);
                add(body, placeColumn(body, group, number), number, each -> each.get(group));
                return Optional.of(body);
            }
        }
        return Optional.empty();
    }

    private Optional<Table> readWide(Table bare) {
        for (int n = 0; n < Math.min(MOST_TITLES, bare.rows().size() - 1); n++) {
            Row row = bare.rows().get(n);
            int[] columns = IntStream.range(0, row.cells().length)
                    .filter(column -> isGroup(row.get(column)))
                    .toArray();
            if (columns.length >= Math.min(2, names.size())) {
                Row above = n > 0 && bare.rows().get(n - 1).filled() > 1
                        ? bare.rows().get(n - 1)
                        : new Row(0, new String[0]);
                Table body = bare.below(
                        n,
                        IntStream.range(0, row.cells().length)
                                .mapToObj(column -> row.get(column).isEmpty() ? above.get(column) : row.get(column))
                                .toList());
                int place = placeColumn(body, columns);
                for (int column : everyone(columns, above)) {
                    add(body, place, column, each -> row.get(column));
                }
                return Optional.of(body);
            }
        }
        return Optional.empty();
    }

    private boolean isGroup(String header) {
        return names.find(header) >= 0 || (names.areAges() && Ages.parse(header).isPresent());
    }

    /** Of blocks side by side, such as all, men and women, the one whose title says that it is for everyone. */
    private static int[] everyone(int[] columns, Row titles) {
        int[] kept = Arrays.stream(columns)
                .filter(column -> IntStream.iterate(column, left -> left >= 0, left -> left - 1)
                        .mapToObj(titles::get)
                        .filter(title -> !title.isEmpty())
                        .limit(1)
                        .anyMatch(Text::isEveryone))
                .toArray();
        return kept.length > 1 ? kept : columns;
    }

    /** The column whose header says so, or else the first that is free and names a place. */
    private int placeColumn(Table body, int... taken) {
        int named = DailyTable.placeColumn(body) >= 0
                ? DailyTable.placeColumn(body)
                : body.find("place", "departements", "regions", "name", "nom");
        int column = named >= 0
                ? named
                : IntStream.range(0, body.headers().size())
                        .filter(each -> Arrays.stream(taken).noneMatch(used -> used == each))
                        .filter(each -> 2
                                        * body.rows().stream()
                                                .filter(row -> territory.covered(body.label(row.get(each))).length > 0)
                                                .count()
                                > body.rows().size())
                        .findFirst()
                        .orElse(-1);
        placeHeader = column < 0 ? "" : body.headers().get(column).replaceFirst("(?i)^(d[ée]partement)s$", "$1");
        return column;
    }

    private void add(Table body, int place, int column, Function<Row, String> labelOf) {
        double[] numbers = body.counts(column);
        for (int n = 0; n < numbers.length; n++) {
            Row row = body.rows().get(n);
            String label = labelOf.apply(row);
            if (row.filled() > 1 && !GroupColumn.isTotal(label, names, upperEnds)) {
                entries.add(new Entry(row, row.get(place), label, numbers[n]));
            }
        }
    }

    private void gather() {
        Map<String, List<Entry>> byLabel =
                entries.stream().collect(Collectors.groupingBy(Entry::place, LinkedHashMap::new, Collectors.toList()));
        Ages.parseAll(entries.stream().map(Entry::label).distinct().toList(), upperEnds)
                .values()
                .forEach(range -> starts.add(range.from()));
        if (byLabel.keySet().equals(Set.of(""))) {
            double[] whole = regroup(entries);
            Arrays.setAll(people, place -> whole);
            return;
        }
        FileLevel level = FileLevel.of(
                territory, table, byLabel.keySet().stream().map(table::label).toList(), placeHeader);
        counts = level.isFiner() || level.units().equals(territory);
        List<Message> outside = new ArrayList<>();
        Set<Integer> found = new HashSet<>();
        byLabel.forEach((label, own) -> {
            int unit = level.unit(table.label(label));
            if (unit < 0) {
                outside.add(Text.quoted(label));
                return;
            }
            found.add(unit);
            double[] groups = regroup(own);
            for (int place : level.places(unit)) {
                Arrays.setAll(people[place], group -> people[place][group] + groups[group]);
            }
        });
        requireAll(level, found, outside);
    }

    private void requireAll(FileLevel level, Set<Integer> found, List<Message> outside) {
        List<String> lacking = IntStream.range(0, level.units().size())
                .filter(unit -> !found.contains(unit) && level.places(unit).length > 0)
                .mapToObj(unit -> level.units().place(unit).name())
                .toList();
        if (found.isEmpty() || (!lacking.isEmpty() && territory.size() > 1)) {
            throw table.atHeader()
                    .error(
                            outside.isEmpty()
                                    ? Message.of("census.noRow", Text.few(lacking, MOST_NAMED))
                                    : Message.of(
                                            "census.noRowOrRecode",
                                            Text.few(lacking, MOST_NAMED),
                                            Text.few(outside, MOST_NAMED)));
        }
    }

    /** The people of one of the file's places, by group. */
    private double[] regroup(List<Entry> own) {
        Map<String, Ages> ages = names.areAges()
                ? Ages.parseAll(own.stream().map(Entry::label).distinct().toList(), upperEnds)
                : Map.of();
        Map<Object, Entry> seen = new HashMap<>();
        double[] groups = new double[names.size()];
        Set<Integer> given = new HashSet<>();
        Location where = table.at(own.get(0).row());
        if (names.areAges() && ages.isEmpty()) {
            own.stream().filter(entry -> Ages.parse(entry.label()).isEmpty()).forEach(entry -> group(entry, null));
        }
        Ages.fault(Set.copyOf(ages.values())).ifPresent(fault -> {
            throw where.error(fault);
        });
        for (Entry entry : own) {
            Ages range = ages.get(entry.label());
            int group = group(entry, range);
            check(entry, seen.putIfAbsent(range == null ? group : range, entry));
            groups[group] += entry.people();
            given.add(group);
            if (range != null) {
                byAges.merge(range, entry.people(), Double::sum);
            }
        }
        Message place = own.get(0).place().isEmpty()
                ? Message.NONE
                : Message.of("census.forPlace", own.get(0).place());
        int[] lacking = IntStream.range(0, groups.length)
                .filter(group -> !given.contains(group))
                .toArray();
        if (lacking.length > 0) {
            throw where.error(Message.of("census.noNumber", place, names.describe(lacking)));
        }
        if (!ages.isEmpty()) {
            doubt(ages, place);
        }
        return groups;
    }

    /** Warns of ages that a place seems to lack, though each of its groups has some. */
    private void doubt(Map<String, Ages> byLabel, Message place) {
        List<Ages> ranges = byLabel.values().stream().distinct().sorted().toList();
        Ages oldest = ranges.get(ranges.size() - 1);

        if (ranges.get(0).from() > Collections.min(names.ages()).from()) {
            warnings.accept(Message.of("census.noYoung", place, ranges.get(0).from()));
        }
        if (oldest.until() < Math.min(OLDEST, Collections.max(names.ages()).until())) {
            warnings.accept(Message.of("census.noOld", place, oldest.until()));
        }
        byLabel.forEach((label, range) -> {
            if (Ages.parse(label).orElseThrow().isOneYear() && !range.isOneYear()) {
                boolean amongYears =
                        ranges.stream().anyMatch(later -> later.isOneYear() && later.from() > range.from());
                boolean othersHaveMore =
                        starts.stream().anyMatch(start -> start > range.from() && start < range.until());
                if (amongYears || othersHaveMore) {
                    warnings.accept(Message.of("census.readAsRange", label, place, range));
                }
            }
        });
    }

    private int group(Entry entry, @Nullable Ages range) {
        int group = range == null ? names.find(entry.label()) : names.containing(range);
        if (group < 0 && names.areAges() && DATE.matcher(entry.label()).matches()) {
            throw table.at(entry.row()).error(Message.of("census.agesAsDate", entry.label()));
        }
        if (group < 0) {
            throw table.at(entry.row())
                    .error(Message.of(
                            range == null ? "census.noneOfGroups" : "census.notWithinGroup",
                            entry.label(),
                            names.listed()));
        }
        return group;
    }

    private void check(Entry entry, @Nullable Entry twin) {
        if (!(entry.people() >= 0)) {
            throw table.at(entry.row()).error(Message.of("census.badPopulation", entry.label()));
        }
        if (twin != null && !table.options().sum()) {
            throw table.at(entry.row())
                    .error(Message.of("census.twice", entry.label(), twin.row().line()));
        }
    }
}
