package org.cordon.regions.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Table;

/**
 * The kind of place that a table's rows name, decided for the whole file, and how those relate to the territory. The
 * question is real in France, where every region's code is also a department's.
 */
public final class FileLevel {
    /** This many codes that all belong to the larger places are no coincidence. */
    private static final int CONVINCING = 8;

    private final Territory units;

    /** For each unit, the places of the territory that contain it or make it up. */
    private final IntFunction<int[]> places;

    private final boolean finer;
    private final Map<String, Integer> found = new HashMap<>();

    private FileLevel(Territory units, IntFunction<int[]> places, boolean finer) {
        this.units = units;
        this.places = places;
        this.finer = finer;
    }

    /** Decides from {@code level:}, or else from the labels, or else from the header of their column. */
    public static FileLevel of(Territory territory, Table table, Collection<String> labels, String header) {
        FileLevel own = new FileLevel(territory, unit -> new int[] {unit}, false);
        FileLevel small = own;
        FileLevel large = own;
        if (territory.equals(France.regions())) {
            small = new FileLevel(
                    France.departments(),
                    unit -> new int[] {France.departmentsByRegion().parentOf()[unit]},
                    true);
        } else if (territory.grouping().isPresent()) {
            Territory.Grouping grouping = territory.grouping().get();
            large = new FileLevel(grouping.parents(), grouping::members, false);
        } else if (territory.size() == 1 && labels.stream().noneMatch(label -> own.unit(label) == 0)) {
            if (!isFrench(header) && table.options().level().isEmpty()) {
                return new FileLevel(Territory.ofLabels(labels), unit -> new int[] {0}, true);
            }
            small = new FileLevel(France.departments(), unit -> new int[] {0}, true);
            large = new FileLevel(France.regions(), unit -> new int[] {0}, true);
        }
        String asked = table.options().level();
        for (FileLevel level : List.of(small, large)) {
            if (asked.equals(level.units.level()) || (asked.isEmpty() && small.equals(large))) {
                return level;
            }
        }
        Message cure = Message.of("places.sayLevel", small.units.level(), large.units.level());
        if (!asked.isEmpty()) {
            throw table.atHeader().error(Message.of("places.noSuchLevel", asked, cure));
        }
        return decide(small, large, own, new HashSet<>(labels), Text.key(header))
                .orElseThrow(() -> table.atHeader().error(Message.of("places.unclearLevel", cure)));
    }

    /** Whether a column of places has the header that French public files give it. */
    public static boolean isFrench(String header) {
        return List.of("dep", "reg", "departement").contains(Text.key(header));
    }

    private static Optional<FileLevel> decide(
            FileLevel small, FileLevel large, FileLevel own, Set<String> labels, String header) {
        long onlySmall = labels.stream()
                .filter(label -> small.unit(label) >= 0 && large.unit(label) < 0)
                .count();
        long onlyLarge = labels.stream()
                .filter(label -> large.unit(label) >= 0 && small.unit(label) < 0)
                .count();
        long unclear = labels.stream()
                .filter(label -> small.unit(label) >= 0 && large.unit(label) >= 0)
                .filter(label -> !Arrays.equals(small.places(small.unit(label)), large.places(large.unit(label))))
                .count();
        if (onlySmall > 0 || onlyLarge > 0) {
            return onlySmall > onlyLarge ? Optional.of(small) : onlySmall == 0 ? Optional.of(large) : Optional.empty();
        }
        if (unclear == 0) {
            return Optional.of(small.equals(own) ? own : large);
        }
        if (header.startsWith("dep") || header.startsWith("reg")) {
            return Stream.of(small, large)
                    .filter(level -> level.units.level().startsWith(header.substring(0, 3)))
                    .findFirst()
                    .or(() -> Optional.of(own));
        }
        return unclear >= CONVINCING ? Optional.of(large) : small.equals(own) ? Optional.of(own) : Optional.empty();
    }

    /** The places that the rows name. */
    public Territory units() {
        return units;
    }

    /** Whether several units add up to one place of the territory. */
    public boolean isFiner() {
        return finer;
    }

    /** The index among {@link #units} of a label, or −1. */
    public int unit(String label) {
        return found.computeIfAbsent(label, units.gazetteer()::find);
    }

    /** The place of the territory that contains a unit, or those that make it up. */
    public int[] places(int unit) {
        return places.apply(unit);
    }
}
