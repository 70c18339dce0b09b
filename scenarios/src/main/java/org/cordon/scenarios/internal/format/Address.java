package org.cordon.scenarios.internal.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.text.Hints;

/**
 * The way to one value of a scenario, as {@code --set}, {@code --vary} and {@code estimate} write it: keys joined by
 * dots, with list items given by name or by number from 1. Here every item has its number.
 *
 * <p>Short forms: {@code beta} is {@code parameters.beta}; {@code lockdown.from} starts at the list item with that name;
 * {@code lockdown.cS} is in that measure's {@code set} or {@code multiply}; {@code mobility.delay} is in the only item.
 *
 * @param place for a value by place, what follows its name: a place, a group, {@code default}, {@code total}, or nothing
 */
public record Address(List<String> steps, String place) {
    public static final List<String> KEYS = List.of(
            "format",
            "title",
            "description",
            "territory",
            "population",
            "groups",
            "model",
            "parameters",
            "start",
            "end",
            "mobility",
            "seeds",
            "measures",
            "zones",
            "output",
            "solver",
            "observations",
            "estimate",
            "uncertain",
            "optimise",
            "draws",
            "$schema",
            "extends");

    public static final List<String> MEASURE_KEYS = List.of(
            "name",
            "from",
            "until",
            "places",
            "groups",
            "priority",
            "set",
            "multiply",
            "links",
            "kind",
            "beyond",
            "zone",
            "trigger",
            "daily",
            "ramp",
            "restrictive",
            "cost",
            "inForce",
            "weekOf",
            "fittedWeek",
            "whenFitted");

    /** The keys of an entry of {@code estimate} or {@code uncertain}, whose own name may have dots in it. */
    private static final Pattern STUDY_KEY =
            Pattern.compile("min|max|by|spread|varies|drift|prior|priorSpread|(log)?(uniform|normal)|triangular");

    /** The same under {@code optimise}. */
    private static final Pattern PLAN_KEY = Pattern.compile("min|max|by|varies|stock|probability|places|per");

    /** Expands the short forms, given a scenario and the parameters of its model with the factors on its contacts. */
    public static Address of(String text, Node root, Collection<String> parameters, Location where) {
        List<String> steps = new ArrayList<>(split(text, root));
        addSection(steps, root, parameters, where);
        if (Items.LISTS.contains(steps.get(0)) && steps.size() > 1) {
            Node item = numberItem(steps, root, where);
            if (steps.get(0).equals("measures")) {
                addOperation(steps, root, item, parameters);
            }
        }
        if (List.of("estimate", "uncertain").contains(steps.get(0)) && steps.size() > 2) {
            joinName(steps, 1, STUDY_KEY.matcher(steps.get(steps.size() - 1)).matches());
        }
        if (steps.get(0).equals("optimise") && steps.size() > 3) {
            String last = steps.get(steps.size() - 1);
            joinName(
                    steps,
                    2,
                    PLAN_KEY.matcher(last).matches() || (!steps.get(1).equals("vary") && last.matches("from|until")));
        }
        for (int length = 2; length < steps.size(); length++) {
            if (Layers.isByPlace(steps.subList(0, length))) {
                return new Address(
                        List.copyOf(steps.subList(0, length)), String.join(".", steps.subList(length, steps.size())));
            }
        }
        return new Address(List.copyOf(steps), "");
    }

    /** Makes one step of all those from a depth on, less the last if it is a key. */
    private static void joinName(List<String> steps, int depth, boolean endsWithKey) {
        List<String> parts = steps.subList(depth, steps.size() - (endsWithKey ? 1 : 0));
        String name = String.join(".", parts);
        parts.clear();
        steps.add(depth, name);
    }

    /** Says whether a measure sets or multiplies a name, and makes one step of a name such as {@code contacts.school}. */
    private static void addOperation(List<String> steps, Node root, Node measure, Collection<String> parameters) {
        for (int n = 2; n <= 3 && n + 1 < steps.size(); n++) {
            if (parameters.contains(steps.get(n) + "." + steps.get(n + 1))) {
                steps.set(n, steps.get(n) + "." + steps.remove(n + 1));
            }
        }
        String name = steps.size() > 2 ? steps.get(2) : "";
        // A parameter may share its name with a key, such as cost. It then stands for it only in a measure that changes
        // it.
        boolean isKey = MEASURE_KEYS.contains(name)
                && !measure.get("set").has(name)
                && !measure.get("multiply").has(name);
        if ((parameters.contains(name) && !isKey) || name.equals("mobility")) {
            boolean factor = name.equals("mobility")
                    || (name.matches("contacts(\\..*)?")
                            && root.has("groups")
                            && !measure.get("set").has(name));
            steps.add(2, factor || measure.get("multiply").has(name) ? "multiply" : "set");
        }
    }

    /** The group that {@link #place} names after {@code groups.}, then any place after that. Empty if it names none. */
    public List<String> groupAndPlace() {
        return place.startsWith("groups.")
                ? List.of(place.substring("groups.".length()).split("\\.", 2))
                : List.of();
    }

    public String last() {
        return steps.get(steps.size() - 1);
    }

    public boolean isByPlace() {
        return Layers.isByPlace(steps);
    }

    /** The value there, which may be absent. */
    public Node get(Node root) {
        Node node = root;
        for (int depth = 0; depth < steps.size(); depth++) {
            if (isItem(depth)) {
                node = node.items().get(Integer.parseInt(steps.get(depth)) - 1);
            } else {
                node = (node.isMap() ? node : node.withEntries(Map.of())).get(steps.get(depth));
            }
        }
        return node;
    }

    /** The scenario with another value in place of all that is there. The rest is shared with the original. */
    public Node replace(Node root, Node value) {
        if (steps.size() == 2 && isItem(1)) {
            return changeItem(root, item -> value);
        }
        if (steps.size() == 2
                && steps.get(0).equals("groups")
                && Layers.POPULATIONS.contains(last())
                && value.isPresent()) {
            return changeOwner(
                    root, owner -> owner.without("shares").without("file").with(last(), value));
        }
        return changeOwner(
                root, owner -> isByPlace() ? Layers.lay(owner, steps, value, true, false) : owner.with(last(), value));
    }

    /** The scenario with a change to the map that holds the last key. Maps that are missing on the way are made. */
    Node changeOwner(Node root, UnaryOperator<Node> change) {
        return changeOwner(root, 0, change);
    }

    private Node changeOwner(Node node, int depth, UnaryOperator<Node> change) {
        Node map = asMap(node, depth);
        if (depth == steps.size() - 1) {
            return change.apply(map);
        }
        if (isItem(depth + 1)) {
            return changeItem(map, item -> changeOwner(item, depth + 2, change));
        }
        String step = steps.get(depth);
        return map.with(step, changeOwner(map.get(step), depth + 1, change));
    }

    private Node changeItem(Node root, UnaryOperator<Node> change) {
        Node list = root.get(steps.get(0));
        List<Node> items = new ArrayList<>(list.items());
        int index = Integer.parseInt(steps.get(1)) - 1;
        Node changed = change.apply(items.get(index));
        items.set(
                index,
                changed.isPresent()
                        ? Items.settled(changed)
                        : items.get(index).with("remove", changed.withText("true")));
        return root.with(steps.get(0), list.withItems(Items.withoutRemoved(items)));
    }

    /** A model or groups given by name become ones that extend it. */
    private Node asMap(Node node, int depth) {
        if (node.isText() && depth == 1 && List.of("model", "groups").contains(steps.get(0))) {
            return node.withEntries(Map.of("extends", node));
        }
        return node.isMap() ? node : node.withEntries(Map.of());
    }

    private boolean isItem(int depth) {
        return depth == 1 && Items.LISTS.contains(steps.get(0));
    }

    /** At the dots, except those in the name of an item. */
    private static List<String> split(String text, Node root) {
        String item = Items.allNames(root).stream()
                .filter(name -> name.contains(".") && text.startsWith(name + "."))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        List<String> steps =
                new ArrayList<>(List.of(text.substring(item.length()).split("\\.", -1)));
        steps.set(0, item + steps.get(0));
        return steps;
    }

    private static void addSection(List<String> steps, Node root, Collection<String> parameters, Location where) {
        String first = steps.get(0);
        Map<String, String> lists = new LinkedHashMap<>();
        Items.LISTS.forEach(list -> Items.names(root.get(list).items()).forEach(name -> lists.putIfAbsent(name, list)));
        if (steps.size() > 1 && lists.containsKey(first) && !KEYS.contains(first)) {
            steps.add(0, lists.get(first));
        } else if (parameters.contains(first) && !Items.LISTS.contains(first)) {
            steps.add(0, "parameters");
        } else if (!KEYS.contains(first)) {
            List<String> known = Stream.of(parameters, KEYS, lists.keySet())
                    .flatMap(Collection::stream)
                    .toList();
            throw where.error(Message.of("setting.unknownName", first, Hints.nearest(first, known)));
        }
    }

    /** Puts the item's number in the second step, and returns the item. */
    private static Node numberItem(List<String> steps, Node root, Location where) {
        List<Node> items = root.get(steps.get(0)).items();
        int index = Items.find(items, steps.get(1), where);
        if (index < 0 && items.size() == 1 && !steps.get(1).matches("\\d+")) {
            steps.add(1, "1");
            index = 0;
        }
        if (index < 0) {
            throw where.error(Message.of(
                    "setting.noSuchItem", steps.get(0), items.size(), steps.get(1), steps.get(steps.size() - 1)));
        }
        steps.set(1, String.valueOf(index + 1));
        return items.get(index);
    }
}
