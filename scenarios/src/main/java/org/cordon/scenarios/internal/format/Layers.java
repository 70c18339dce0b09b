package org.cordon.scenarios.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.text.Hints;

/**
 * Lays one scenario over another. Maps merge, named items merge by name, and anything else is replaced. A value by place
 * keeps the earlier one beneath it, since only the territory can tell what each name covers.
 */
final class Layers {
    /** Their values are alternatives, or things of their own, and so replace each other whole. */
    private static final Set<List<String>> REPLACED =
            Set.of(List.of("territory"), List.of("model"), List.of("solver"), List.of("zones", "reference"));

    private static final List<String> SEED_SIZES = List.of("share", "people");

    /** The keys of groups that say where their people come from, and those that say where contacts do. */
    static final List<String> POPULATIONS = List.of("shares", "file");

    private static final List<String> MATRICES = List.of("file", "matrix", "formula");

    private Layers() {}

    /** Shares and a file replace each other, and a setting that says where its contacts come from replaces the earlier one. */
    static Node mergeGroups(Node base, Node over) {
        Node merged = over.withEntries(base.entries());
        if (POPULATIONS.stream().anyMatch(over::has)) {
            merged = merged.without("shares").without("file");
        }
        for (Map.Entry<String, Node> entry : over.entries().entrySet()) {
            Node earlier = merged.get(entry.getKey());
            Node value = entry.getValue();
            merged = merged.with(
                    entry.getKey(),
                    entry.getKey().equals("contacts")
                            ? mergeContacts(earlier, value)
                            : mergeMaps(earlier, value, List.of("groups", entry.getKey())));
        }
        return merged;
    }

    private static Node mergeContacts(Node base, Node over) {
        if (!base.isMap() || !over.isMap() || MATRICES.stream().anyMatch(over::has)) {
            return over;
        }
        Node merged = over.withEntries(base.entries());
        for (Map.Entry<String, Node> entry : over.entries().entrySet()) {
            merged = merged.with(entry.getKey(), mergeContacts(base.get(entry.getKey()), entry.getValue()));
        }
        return merged;
    }

    static Node merge(Node base, Node over) {
        return merge(base, over, List.of());
    }

    /** Whether a path, with any text in place of an item's number, leads to a value by place. */
    static boolean isByPlace(List<String> path) {
        return switch (path.size()) {
            case 2 -> path.get(0).equals("parameters");
            case 3 -> path.get(0).equals("seeds") && SEED_SIZES.contains(path.get(2));
            case 4 ->
                path.get(0).equals("measures") && List.of("set", "multiply").contains(path.get(2));
            default -> false;
        };
    }

    /** A map with a later value at the path's last key. That value is a layer unless it is {@code whole}. */
    static Node lay(Node owner, List<String> path, Node value, boolean whole, boolean scales) {
        String key = path.get(path.size() - 1);
        Node earlier = owner.get(key);
        Node rest = owner;
        if (path.get(0).equals("seeds") && value.isPresent()) {
            String rival = SEED_SIZES.get(1 - SEED_SIZES.indexOf(key));
            earlier =
                    earlier.isPresent() ? earlier.named(key) : owner.get(rival).named(rival);
            rest = owner.without(rival);
        }
        if (scales && !earlier.isPresent() && !path.get(0).equals("parameters")) {
            throw value.error(Message.of("setting.nothingToMultiply"));
        }
        boolean replaces = !scales && (whole || !earlier.isPresent());
        return rest.with(key, replaces ? value : value.over(earlier, scales));
    }

    private static Node merge(Node base, Node over, List<String> path) {
        if (REPLACED.contains(path)) {
            return over;
        }
        if (path.equals(List.of("groups"))) {
            boolean whole = !base.isPresent() || !over.isMap() || over.has("names") || over.has("extends");
            return whole ? over : mergeGroups(base.isMap() ? base : base.withEntries(Map.of("extends", base)), over);
        }
        if (path.size() == 1 && Items.LISTS.contains(path.get(0))) {
            boolean named = over.isList() && !Items.names(over.items()).isEmpty();
            if (named || over.isList() || !base.isMap()) {
                return named ? mergeItems(base, over, path) : over;
            }
            return mergeMaps(base, over, List.of(path.get(0), "1"));
        }
        return mergeMaps(base, over, path);
    }

    private static Node mergeMaps(Node base, Node over, List<String> path) {
        if (!base.isMap() || !over.isMap()) {
            return over;
        }
        Node merged = over.withEntries(base.entries());
        // Removals first, so that share: ~ beside people: {…} starts afresh.
        for (boolean present : new boolean[] {false, true}) {
            for (Map.Entry<String, Node> entry : over.entries().entrySet()) {
                Node value = entry.getValue();
                if (value.isPresent() == present) {
                    List<String> deeper = Stream.concat(path.stream(), Stream.of(entry.getKey()))
                            .toList();
                    merged = isByPlace(deeper)
                            ? lay(merged, deeper, value, !value.isMap() || value.has("total"), false)
                            : merged.with(entry.getKey(), merge(base.get(entry.getKey()), value, deeper));
                }
            }
        }
        return merged;
    }

    private static Node mergeItems(Node base, Node over, List<String> path) {
        List<Node> items = new ArrayList<>(base.items());
        for (Node item : over.items()) {
            String name = Items.nameOf(item);
            int twin = Items.named(base.items(), name, item.where());
            if (twin >= 0) {
                items.set(twin, Items.settled(mergeMaps(items.get(twin), item, List.of(path.get(0), name))));
            } else if (Items.isRemoved(item)) {
                throw item.error(Message.of(
                        "setting.notInherited", path.get(0), name, Hints.nearest(name, Items.names(base.items()))));
            } else {
                items.add(Items.settled(item));
            }
        }
        return over.withItems(Items.withoutRemoved(items));
    }
}
