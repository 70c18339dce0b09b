package org.cordon.scenarios.internal.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.cordon.engine.internal.Spelling;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Text;

/** Opens a scenario or a model, and merges it over what it {@code extends}. */
public final class Loader {
    private static final int FORMAT = 1;

    /** Keys whose values are alternatives, or things of their own, and so replace each other whole. */
    private static final Set<String> REPLACED = Set.of("territory", "model", "solver", "reference");

    /** Keys of one item that exclude each other, so that giving one drops the other. */
    private static final Map<String, String> RIVALS = Map.of("share", "people", "people", "share");

    private final Bundled kind;
    private final Consumer<String> warnings;
    private int depth;

    public Loader(Bundled kind, Consumer<String> warnings) {
        this.kind = kind;
        this.warnings = warnings;
    }

    /** Takes a bundled name, a path, or the thing itself written in place. */
    public Node load(Node reference) {
        if (++depth > Limits.NESTING) {
            throw reference.error(
                    "'extends' goes round in a circle, or more than " + Limits.NESTING + " deep. Remove one.");
        }
        Node own = reference.isMap() ? reference : open(reference);
        if (own.has("cordon") && own.has("scenario")) {
            own = own.get("scenario");
        }
        if (own.get("format").number(FORMAT) != FORMAT) {
            throw own.get("format")
                    .error("This Cordon reads format " + FORMAT + " only. Upgrade it, or write format: " + FORMAT
                            + ".");
        }
        return own.has("extends")
                ? merge(load(own.get("extends")).without("title").without("description"), own.without("extends"))
                : own;
    }

    private Node open(Node reference) {
        String name = reference.text();
        Folder folder = reference.folder();
        Node root = kind.find(name)
                .map(file -> YamlReader.read(file, Bundled.FOLDER, warnings))
                .or(() -> folder.find(name).map(file -> YamlReader.read(file, folder.around(name), warnings)))
                .orElseThrow(() -> reference.error(Text.quote(name) + " is neither a file nor one of the bundled "
                        + kind.name().toLowerCase(Locale.ROOT) + ". "
                        + (name.contains(".") ? "Check the path." : Spelling.hint(name, kind.names()))));
        if (!root.isMap()) {
            throw root.error("Expected keys and values, one on each line. To start from an example: cordon show "
                    + kind.names().get(0));
        }
        return root;
    }

    /** Maps merge, named list items merge by name, and anything else is replaced. An empty value removes a key. */
    static Node merge(Node base, Node over) {
        if (base.isMap() && over.isMap()) {
            Map<String, Node> merged = new LinkedHashMap<>(base.entries());
            over.entries().keySet().stream()
                    .map(RIVALS::get)
                    .filter(Objects::nonNull)
                    .forEach(merged::remove);
            over.entries()
                    .forEach((key, value) ->
                            merged.put(key, REPLACED.contains(key) ? value : merge(base.get(key), value)));
            merged.values().removeIf(value -> !value.isPresent());
            return over.withEntries(merged);
        }
        if (!base.isList()
                || !over.isList()
                || over.items().stream().allMatch(item -> nameOf(item).isEmpty())) {
            return over;
        }
        List<Node> items = new ArrayList<>(base.items());
        for (Node item : over.items()) {
            int twin = nameOf(item).isEmpty()
                    ? -1
                    : base.items().stream().map(Loader::nameOf).toList().indexOf(nameOf(item));
            if (twin >= 0) {
                items.set(twin, merge(items.get(twin), item));
            } else {
                items.add(item);
            }
        }
        items.removeIf(item -> item.isMap() && item.get("remove").flag(false));
        return over.withItems(items);
    }

    static String nameOf(Node item) {
        return item.isMap() ? item.get("name").text("") : "";
    }
}
