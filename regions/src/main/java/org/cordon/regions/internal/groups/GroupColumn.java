package org.cordon.regions.internal.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.table.Row;
import org.cordon.regions.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** The column of a table that says which group each row is of. */
public final class GroupColumn {
    /** Santé publique France names each class by its last year, and the total by 0. */
    private static final String UPPER_ENDS = "cl_age90";

    /** Its headers, besides {@code group}. */
    static final String[] HEADERS = {
        "groupe", "age", "ages", "age_group", "age_class", "classe d'âge", "tranche d'âge", "range_eta", UPPER_ENDS
    };

    /** The rows of some groups, as one table for each of the file's labels. */
    public record Part(int[] groups, List<Table> tables) {}

    private GroupColumn() {}

    /** The rows of a dated table by group, less those for everyone. Empty if it has no such column, or only totals. */
    public static List<Part> split(Table table, GroupNames names) {
        int column = DailyTable.groupColumn(table);
        if (column < 0) {
            return List.of();
        }
        boolean upperEnds = hasUpperEnds(table, column);
        Map<String, Row> labels = new LinkedHashMap<>();
        table.rows().forEach(row -> labels.putIfAbsent(row.get(column), row));
        labels.keySet().removeIf(label -> label.isEmpty() || isTotal(label, names, upperEnds));
        Map<String, Ages> ages = names.areAges() ? Ages.parseAll(labels.keySet(), upperEnds) : Map.of();
        Map<List<Integer>, List<String>> byGroups = new TreeMap<>(
                Comparator.comparing((List<Integer> groups) -> groups.get(0)).thenComparing(List::size));
        labels.forEach((label, row) -> byGroups.computeIfAbsent(
                        groups(label, ages.get(label), names, table.at(row)), first -> new ArrayList<>())
                .add(label));
        List<Part> parts = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        byGroups.forEach((groups, own) -> {
            int[] indices = groups.stream().mapToInt(group -> group).toArray();
            Location where = table.at(Objects.requireNonNull(labels.get(own.get(0))));
            if (!Collections.disjoint(taken, groups)) {
                throw where.error(Message.of("census.rowsOverlap", own.get(0)));
            }
            taken.addAll(groups);
            requireWhole(own.stream().filter(ages::containsKey).map(ages::get).toList(), indices, names, where);
            parts.add(new Part(
                    indices,
                    own.stream()
                            .map(label -> table.only(row -> row.get(column).equals(label)))
                            .toList()));
        });
        return parts;
    }

    static boolean hasUpperEnds(Table table, int column) {
        return table.headers().get(column).equals(UPPER_ENDS);
    }

    static boolean isTotal(String label, GroupNames names, boolean upperEnds) {
        return names.find(label) < 0
                && (Text.isEveryone(label) || (upperEnds && Text.codeKey(label).equals("0")));
    }

    private static List<Integer> groups(String label, @Nullable Ages range, GroupNames names, Location where) {
        int[] found = range == null
                ? names.covered(label)
                : names.containing(range) >= 0 ? new int[] {names.containing(range)} : names.covered(range);
        if (found.length == 0) {
            throw where.error(Message.of("census.straddles", label, names.listed()));
        }
        return Arrays.stream(found).boxed().toList();
    }

    /** Finer ages are added up, so they must make up their group. */
    private static void requireWhole(List<Ages> ranges, int[] groups, GroupNames names, Location where) {
        Ages.fault(ranges).ifPresent(fault -> {
            throw where.error(fault);
        });
        if (!ranges.isEmpty()) {
            Ages whole = new Ages(
                    Collections.min(ranges).from(), Collections.max(ranges).until());
            if (names.covered(whole).length == 0) {
                throw where.error(Message.of("census.partOfGroup", whole, names.describe(groups)));
            }
        }
    }
}
