package org.cordon.regions.internal.groups;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;

/**
 * The labels of a scenario's groups.
 *
 * @param ages those of each, or none if the labels are not ranges of ages
 */
public record GroupNames(List<String> labels, List<Ages> ages) {
    /** Of a scenario without groups, in which everyone is in one. */
    public static final GroupNames NONE = new GroupNames(List.of(""), List.of());

    public static GroupNames of(List<String> labels, Location where) {
        if (labels.isEmpty() || labels.stream().anyMatch(String::isBlank)) {
            throw where.error(Message.of("census.nameGroups"));
        }
        Limits.check(
                labels.size(), Limits.GROUPS, Message.of("census.groups"), where, Message.of("census.mergeGroups"));
        Set<String> seen = new HashSet<>();
        for (String label : labels) {
            if (!seen.add(label.toLowerCase(Locale.ROOT)) || label.equals("default") || label.equals("total")) {
                throw where.error(Message.of("census.nameInUse", label));
            }
        }
        List<Ages> ages =
                labels.stream().flatMap(label -> Ages.parse(label).stream()).toList();
        if (ages.size() < labels.size() || ages.stream().allMatch(Ages::isOneYear)) {
            return new GroupNames(labels, List.of());
        }
        Ages.fault(ages).ifPresent(fault -> {
            throw where.error(fault);
        });
        return new GroupNames(labels, ages);
    }

    public int size() {
        return labels.size();
    }

    public boolean areAges() {
        return !ages.isEmpty();
    }

    /** The group that has this label, whatever its case and accents, or −1. */
    public int find(String label) {
        int[] alike = IntStream.range(0, size())
                .filter(group -> !areAges() && Text.labelKey(labels.get(group)).equals(Text.labelKey(label)))
                .toArray();
        return alike.length == 1 ? alike[0] : labels.indexOf(label);
    }

    /** The group that a label names, or those that make up its ages exactly. Empty if there are none. */
    public int[] covered(String label) {
        int own = find(label);
        return own >= 0 ? new int[] {own} : Ages.parse(label).map(this::covered).orElse(new int[0]);
    }

    public int[] covered(Ages range) {
        int[] inside = IntStream.range(0, ages.size())
                .filter(group -> range.contains(ages.get(group)))
                .toArray();
        int years = Arrays.stream(inside)
                .map(group -> ages.get(group).until() - ages.get(group).from())
                .sum();
        return years == range.until() - range.from() ? inside : new int[0];
    }

    /** The same, where a label that covers none is an error. */
    public int[] require(String label, Location where) {
        if (equals(NONE)) {
            throw where.error(Message.of("census.noGroups"));
        }
        int[] found = covered(label);
        if (found.length == 0) {
            throw where.error(Message.of(areAges() ? "census.unknownAges" : "census.unknownGroup", label, listed()));
        }
        return found;
    }

    /** The group that has all these ages, or −1. */
    public int containing(Ages range) {
        return IntStream.range(0, ages.size())
                .filter(group -> ages.get(group).contains(range))
                .findFirst()
                .orElse(-1);
    }

    /** For a message. */
    public Message listed() {
        return Text.few(labels, 20);
    }

    /** Some groups in words: consecutive ages as one range. */
    public String describe(int[] groups) {
        List<Ages> chosen = Arrays.stream(groups)
                .filter(group -> areAges())
                .mapToObj(ages::get)
                .sorted()
                .toList();
        return chosen.size() > 1 && Ages.fault(chosen).isEmpty()
                ? new Ages(chosen.get(0).from(), chosen.get(chosen.size() - 1).until()).toString()
                : Arrays.stream(groups).mapToObj(labels::get).collect(Collectors.joining(", "));
    }
}
