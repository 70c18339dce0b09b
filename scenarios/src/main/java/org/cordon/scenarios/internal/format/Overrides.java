package org.cordon.scenarios.internal.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;

/** Applies a change written {@code name=value}, {@code name*=factor} to multiply a value, or {@code list.name+=item} to add an item. */
public final class Overrides {
    private Overrides() {}

    /** Takes the parameters of the scenario's model, and what finds the paths in the value. */
    public static Node apply(Node root, String setting, Location where, Collection<String> parameters, Finder finder) {
        String[] parts = setting.split("=", 2);
        if (parts.length < 2) {
            throw where.error(Message.of("setting.form"));
        }
        String name = parts[0].strip();
        if (name.endsWith("+") && Items.LISTS.contains(name.split("\\.", 2)[0].replace("+", ""))) {
            return added(
                    root,
                    name.substring(0, name.length() - 1).strip().split("\\.", 2),
                    YamlReader.value(parts[1], where, finder));
        }
        boolean scales = name.endsWith("*");
        Address address =
                Address.of(name.substring(0, name.length() - (scales ? 1 : 0)).strip(), root, parameters, where);
        // A title may have a colon in it, which YAML would take for a map.
        Node value = List.of("title", "description").contains(address.last())
                ? Node.absent(address.last(), where, finder).withText(parts[1])
                : YamlReader.value(parts[1], where, finder).named(address.last());
        if (scales) {
            value.number();
        }
        if (address.isByPlace()) {
            return byPlace(root, address, value, scales);
        }
        return address.replace(root, scales ? scaled(address.get(root), value) : value);
    }

    private static Node added(Node root, String[] listAndName, Node item) {
        List<Node> items = new ArrayList<>(root.get(listAndName[0]).items());
        if (!item.isMap() || listAndName.length < 2 || Items.names(items).contains(listAndName[1])) {
            throw item.error(Message.of("setting.newItem"));
        }
        items.add(item.with("name", item.withText(listAndName[1])));
        return root.with(listAndName[0], item.withItems(items));
    }

    private static Node byPlace(Node root, Address address, Node value, boolean scales) {
        boolean everywhere =
                address.place().isEmpty() || (scales && address.place().equals("total"));
        List<String> keys = new ArrayList<>(everywhere ? List.of() : List.of(address.place()));
        if (!address.groupAndPlace().isEmpty()) {
            keys.set(0, "groups");
            keys.addAll(address.groupAndPlace());
        }
        Node layer = nested(keys, value);
        boolean whole = !layer.isMap() || layer.has("total") || (everywhere && layer.has("default"));
        return address.changeOwner(root, owner -> Layers.lay(owner, address.steps(), layer, whole, scales));
    }

    private static Node nested(List<String> keys, Node value) {
        return keys.isEmpty()
                ? value
                : value.withEntries(Map.of(keys.get(0), nested(keys.subList(1, keys.size()), value)));
    }

    private static Node scaled(Node node, Node factor) {
        if (!node.isPresent()) {
            throw factor.error(Message.of("setting.nothingToMultiply"));
        }
        if (node.isMap()) {
            Map<String, Node> entries = new LinkedHashMap<>();
            node.entries().forEach((key, value) -> entries.put(key, scaled(value, factor)));
            return node.withEntries(entries);
        }
        return factor.withText(
                node.isNumber()
                        ? Double.toString(node.number() * factor.number())
                        : "(" + node.text() + ") * " + factor.number());
    }
}
