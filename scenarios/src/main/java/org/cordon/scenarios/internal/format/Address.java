package org.cordon.scenarios.internal.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cordon.engine.internal.Spelling;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;

/**
 * The way to one value of a scenario, as {@code --set}, {@code --vary} and {@code estimate} write it: keys joined by
 * dots, with list items given by name or by number from 1.
 *
 * <p>Short forms: {@code beta} is {@code parameters.beta}; {@code lockdown.from} starts at the list item with that name;
 * {@code lockdown.cS} is in that measure's {@code set} or {@code multiply}; {@code mobility.delay} is in the only item.
 */
public record Address(List<String> steps) {
    private static final List<String> LISTS = List.of("measures", "seeds", "mobility", "observations");

    /** Expands the short forms, given the keys of a scenario and the parameters of its model. */
    public static Address of(
            String text, Node root, Collection<String> keys, Collection<String> parameters, Location where) {
        List<String> steps = new ArrayList<>(List.of(text.split("\\.", -1)));
        String first = steps.get(0);
        Map<String, String> items = new LinkedHashMap<>();
        LISTS.forEach(list -> root.get(list).items().forEach(item -> items.putIfAbsent(Loader.nameOf(item), list)));
        items.remove("");
        if (steps.size() > 1 && items.containsKey(first) && !keys.contains(first)) {
            steps.add(0, items.get(first));
        } else if (parameters.contains(first) && !LISTS.contains(first)) {
            steps.add(0, "parameters");
        } else if (!keys.contains(first)) {
            throw where.error("Unknown name " + Text.quote(first) + ". "
                    + Spelling.hint(
                            first,
                            Stream.of(parameters, keys, items.keySet())
                                    .flatMap(Collection::stream)
                                    .toList()));
        }
        if (LISTS.contains(steps.get(0)) && steps.size() > 1) {
            List<Node> list = root.get(steps.get(0)).items();
            if (index(list, steps.get(1)) < 0
                    && list.size() == 1
                    && !steps.get(1).matches("\\d+")) {
                steps.add(1, "1");
            }
            int index = index(list, steps.get(1));
            if (index < 0) {
                throw where.error("'" + steps.get(0) + "' has " + list.size() + " item(s), and none is "
                        + Text.quote(steps.get(1)) + ". Give an item's name or its number from 1, as in " + steps.get(0)
                        + ".1." + steps.get(steps.size() - 1));
            }
            if (steps.get(0).equals("measures")
                    && steps.size() > 2
                    && (parameters.contains(steps.get(2)) || steps.get(2).equals("mobility"))) {
                steps.add(
                        2,
                        steps.get(2).equals("mobility")
                                        || list.get(index).get("multiply").has(steps.get(2))
                                ? "multiply"
                                : "set");
            }
        }
        return new Address(List.copyOf(steps));
    }

    public String last() {
        return steps.get(steps.size() - 1);
    }

    /** The value there, which may be absent. */
    public Node get(Node root) {
        Node node = root;
        for (String step : steps) {
            int index = isList(node, step) ? index(node.items(), step) : -1;
            node = index >= 0
                    ? node.items().get(index)
                    : node.isMap() ? node.get(step) : Node.absent(step, node.where(), node.folder());
        }
        return node;
    }

    /** The scenario with another value there. All the rest is shared with the original. */
    public Node set(Node root, Node value) {
        return set(root, 0, value);
    }

    private Node set(Node node, int depth, Node value) {
        if (depth == steps.size()) {
            return value;
        }
        String step = steps.get(depth);
        if (depth == 1 && LISTS.contains(steps.get(0))) {
            List<Node> items = new ArrayList<>(node.items());
            int index = index(items, step);
            items.set(index, set(items.get(index), depth + 1, value));
            return node.withItems(items);
        }
        // One value for all places becomes the default when a place is given its own.
        boolean byPlace = node.isText()
                && depth > 1
                && List.of("parameters", "set", "multiply").contains(steps.get(depth - 2));
        Node map =
                byPlace ? node.withEntries(Map.of("default", node)) : node.isMap() ? node : value.withEntries(Map.of());
        Node changed = map.with(step, set(map.get(step), depth + 1, value));
        boolean seedSize =
                steps.get(0).equals("seeds") && depth == 2 && (step.equals("share") || step.equals("people"));
        return seedSize ? changed.without(step.equals("share") ? "people" : "share") : changed;
    }

    private static boolean isList(Node node, String step) {
        return node.isList() || (node.isMap() && step.equals("1") && node.has("kind"));
    }

    private static int index(List<Node> items, String step) {
        int named = items.stream().map(Loader::nameOf).toList().indexOf(step);
        return named >= 0 || !step.matches("[1-9]\\d{0,5}")
                ? named
                : Integer.parseInt(step) <= items.size() ? Integer.parseInt(step) - 1 : -1;
    }
}
