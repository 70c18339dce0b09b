package org.cordon.scenarios.internal.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.cordon.regions.internal.input.Location;

/** Applies changes written {@code name=value}, or {@code name*=factor} to scale a value in every place. */
public final class Settings {
    private Settings() {}

    /** Takes what turns a name into an address, and where the paths in a value start. */
    public static Node apply(
            Node root, String setting, BiFunction<String, Location, Address> addresses, Folder folder) {
        Location where = new Location("--set " + setting, 0);
        String[] parts = setting.split("=", 2);
        if (parts.length < 2) {
            throw where.error("Write name=value, such as beta=0.6.");
        }
        boolean scales = parts[0].endsWith("*");
        Address address = addresses.apply(
                parts[0].substring(0, parts[0].length() - (scales ? 1 : 0)).strip(), where);
        // A title may have a colon in it, which YAML would take for a map.
        Node value = List.of("title", "description").contains(address.last())
                ? Node.absent(address.last(), where, folder).withText(parts[1])
                : YamlReader.value(parts[1], where, folder);
        return address.set(root, scales ? scaled(address.get(root), value) : value);
    }

    private static Node scaled(Node node, Node factor) {
        if (!node.isPresent()) {
            throw factor.error("The scenario gives no value here to multiply. Set one with =.");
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
