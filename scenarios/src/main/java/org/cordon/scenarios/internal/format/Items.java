package org.cordon.scenarios.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.Role;

/** The lists of a scenario, whose items are found by name or by number. */
public final class Items {
    public static final List<String> LISTS = List.of("measures", "seeds", "mobility", "observations");

    private Items() {}

    /** Empty if it has none. */
    public static String nameOf(Node item) {
        return item.isMap() ? item.get("name").text("") : "";
    }

    public static List<String> names(List<Node> items) {
        return items.stream().map(Items::nameOf).filter(name -> !name.isEmpty()).toList();
    }

    /** The index of the item with a name, or −1. */
    public static int named(List<Node> items, String name, Location where) {
        int[] found = IntStream.range(0, items.size())
                .filter(n -> !name.isEmpty() && nameOf(items.get(n)).equals(name))
                .toArray();
        if (found.length > 1) {
            throw where.error(Message.of("node.twins", found[0] + 1, found[1] + 1, name));
        }
        return found.length == 0 ? -1 : found[0];
    }

    /** The index of the item with a name, or else with a number from 1, or −1. */
    static int find(List<Node> items, String label, Location where) {
        int named = named(items, label, where);
        boolean numbered = named < 0 && label.matches("[1-9]\\d{0,5}") && Integer.parseInt(label) <= items.size();
        return numbered ? Integer.parseInt(label) - 1 : named;
    }

    /**
     * The items less those marked {@code remove}. A measure stays under another name, in force nowhere, if others still take a date or a
     * value from it, or if weekly values were fitted with it.
     */
    static List<Node> withoutRemoved(List<Node> items) {
        List<Node> kept = new ArrayList<>(items);
        kept.removeIf(Items::isRemoved);
        for (Node item : items.stream().filter(Items::isRemoved).toList()) {
            String name = nameOf(item);
            if (item.has("whenFitted") || kept.stream().anyMatch(other -> refers(other, name))) {
                String alias = Role.freeName(Role.lenderName(name), names(kept));
                kept.add(lender(item.without("remove"), alias));
                kept.replaceAll(other -> redirected(other, name, alias));
            }
        }
        return kept;
    }

    /** A measure that is in force nowhere, under another name. */
    public static Node lender(Node measure, String alias) {
        return measure.with("name", measure.withText(alias)).with("inForce", measure.withText("false"));
    }

    /** Whether any part of a scenario takes a date or a value from a measure. */
    public static boolean refers(Node part, String measure) {
        return !redirected(part, measure, measure + "'").equals(part);
    }

    /** The same part, with those dates and values taken from another. */
    public static Node redirected(Node part, String measure, String other) {
        String name = Pattern.quote(measure);
        Pattern reference = Pattern.compile("^" + name + "(?=\\.(from|until)\\b)|(?<=^under )" + name + "$");
        return part.withEveryText(text -> reference.matcher(text).replaceFirst(Matcher.quoteReplacement(other)));
    }

    /** The names of the items of all a scenario's lists. */
    public static List<String> allNames(Node root) {
        return LISTS.stream()
                .flatMap(list -> names(root.get(list).items()).stream())
                .toList();
    }

    /** Items whose keys are unchanged, with a {@code remove} that is false taken out. */
    static Node settled(Node item) {
        return item.isMap() && !isRemoved(item) ? item.without("remove") : item;
    }

    static boolean isRemoved(Node item) {
        return item.isMap() && item.get("remove").flag(false);
    }
}
