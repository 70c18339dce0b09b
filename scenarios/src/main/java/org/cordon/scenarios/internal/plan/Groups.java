package org.cordon.scenarios.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.internal.groups.GroupNames;

/**
 * How the people of each place are divided. Values of a plan are by cell: each group of the first place, then each of
 * the next. Without groups, a cell is a place.
 *
 * @param weights in proportion to the people of each group: one row, or one for each place
 * @param values by name and group; they are to groups what a table's columns are to places
 * @param contacts empty if everyone mixes alike
 */
public record Groups(GroupNames names, double[][] weights, Map<String, double[]> values, Optional<Contacts> contacts) {
    public static final Groups NONE = new Groups(GroupNames.NONE, new double[][] {{1}}, Map.of(), Optional.empty());

    public boolean isPresent() {
        return !names.equals(GroupNames.NONE);
    }

    public int size() {
        return names.size();
    }

    public String label(int group) {
        return names.labels().get(group);
    }

    /** Every group. */
    public boolean[] all() {
        boolean[] all = new boolean[size()];
        Arrays.fill(all, true);
        return all;
    }

    /** The chosen groups, by index. */
    public static int[] indices(boolean[] chosen) {
        return IntStream.range(0, chosen.length).filter(group -> chosen[group]).toArray();
    }

    /** What a measure may multiply to change contacts. */
    public List<String> factors() {
        Stream<String> settings =
                contacts.stream().flatMap(each -> each.settings().stream()).map(Contacts::factor);
        return isPresent() ? Stream.concat(Stream.of(Contacts.ALL), settings).toList() : List.of();
    }

    /** The people of each cell, in places of these sizes. */
    public double[] cells(double[] sizes) {
        if (!isPresent()) {
            return sizes;
        }
        double[] cells = new double[sizes.length * size()];
        for (int place = 0; place < sizes.length; place++) {
            double[] own = weights[place % weights.length];
            double scale = sizes[place] / Arrays.stream(own).sum();
            for (int group = 0; group < own.length; group++) {
                cells[place * own.length + group] = own[group] * scale;
            }
        }
        return cells;
    }
}
