package org.cordon.scenarios.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.Rule;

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
     * The items less those marked {@code remove}. A measure that others still take a date or a value from stays under
     * another name, in force nowhere.
     */
    public static List<Node> withoutRemoved(List<Node> items) {
        List<Node> kept = new ArrayList<>(items);
        kept.removeIf(Items::isRemoved);
        for (Node item : items.stream().filter(Items::isRemoved).toList()) {
            String name = Pattern.quote(nameOf(item));
            Pattern reference = Pattern.compile("^" + name + "(?=\\.(from|until)\\b)|(?<=^under )" + name + "$");
            String alias = nameOf(item) + Rule.REMOVED;
            UnaryOperator<Node> redirect = node ->
                    node.withEveryText(text -> reference.matcher(text).replaceFirst(Matcher.quoteReplacement(alias)));
            if (kept.stream().anyMatch(other -> !redirect.apply(other).equals(other))) {
                kept.add(item.without("remove").with("name", item.withText(alias)));
                kept.replaceAll(redirect);
            }
        }
        return kept;
    }

    /** Items whose keys are unchanged, with a {@code remove} that is false taken out. */
    static Node settled(Node item) {
        return item.isMap() && !isRemoved(item) ? item.without("remove") : item;
    }

    static boolean isRemoved(Node item) {
        return item.isMap() && item.get("remove").flag(false);
    }
}
