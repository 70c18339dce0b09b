package org.cordon.scenarios.internal.format;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.cordon.engine.internal.Spelling;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.jspecify.annotations.Nullable;

/**
 * A value of a scenario file, which remembers where it was written. Immutable. Scalars stay text as typed, so
 * {@code 01} and {@code no} mean what they say.
 */
public final class Node {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d[\\d_]*\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final String key;
    private final Location where;
    private final Folder folder;
    private final @Nullable String text;
    private final @Nullable List<Node> items;
    private final @Nullable Map<String, Node> entries;

    private Node(
            String key,
            Location where,
            Folder folder,
            @Nullable String text,
            @Nullable List<Node> items,
            @Nullable Map<String, Node> entries) {
        this.key = key;
        this.where = where;
        this.folder = folder;
        this.text = text;
        this.items = items;
        this.entries = entries;
    }

    /** A value that is absent. {@code key} is what messages call it; {@code folder} is where its paths start. */
    public static Node absent(String key, Location where, Folder folder) {
        return new Node(key, where, folder, null, null, null);
    }

    public Node withText(String value) {
        return new Node(key, where, folder, value, null, null);
    }

    public Node withItems(List<Node> values) {
        return new Node(key, where, folder, null, values, null);
    }

    public Node withEntries(Map<String, Node> values) {
        return new Node(key, where, folder, null, null, values);
    }

    /** This map with one entry added or replaced, or removed if the value is absent. */
    public Node with(String name, Node value) {
        Map<String, Node> changed = new LinkedHashMap<>(entries());
        changed.compute(
                name,
                (k, old) -> value.isPresent()
                        ? new Node(name, value.where, value.folder, value.text, value.items, value.entries)
                        : null);
        return withEntries(changed);
    }

    public Node without(String name) {
        return with(name, absent(name, where, folder));
    }

    public Location where() {
        return where;
    }

    public Folder folder() {
        return folder;
    }

    public InputException error(String problem) {
        return where.error(problem);
    }

    public boolean isPresent() {
        return text != null || items != null || entries != null;
    }

    public boolean isText() {
        return text != null;
    }

    public boolean isList() {
        return items != null;
    }

    public boolean isMap() {
        return entries != null;
    }

    public boolean isNumber() {
        return text != null && NUMBER.matcher(text).matches();
    }

    /** The entries of a map, in order; none if absent. */
    public Map<String, Node> entries() {
        if (entries == null && isPresent()) {
            throw expected("a map, such as {key: value}");
        }
        return entries == null ? Map.of() : entries;
    }

    /** The items of a list; none if absent. A lone value counts as a list of one. */
    public List<Node> items() {
        return items != null ? items : isPresent() ? List.of(this) : List.of();
    }

    public boolean has(String name) {
        return get(name).isPresent();
    }

    public Node get(String name) {
        Node value = entries().get(name);
        return value != null ? value : absent(name, where, folder);
    }

    /** Checks that this map has no other keys. */
    public Node allow(String... keys) {
        return allow(List.of(keys));
    }

    public Node allow(Collection<String> keys) {
        entries().forEach((name, value) -> {
            if (!keys.contains(name)) {
                throw value.error("Unknown key " + Text.quote(name) + " in " + key + ". " + Spelling.hint(name, keys));
            }
        });
        return this;
    }

    public String text() {
        if (text == null) {
            throw expected("a single value");
        }
        return text;
    }

    public String text(String otherwise) {
        return isPresent() ? text() : otherwise;
    }

    public List<String> texts() {
        return items().stream().map(Node::text).toList();
    }

    /** The text, which must be one of the names; {@code what} says what they name. */
    public String among(String what, Collection<String> names) {
        if (!names.contains(text())) {
            throw error("Unknown " + what + " " + Text.quote(text()) + ". " + Spelling.hint(text(), names));
        }
        return text();
    }

    /** One of the choices, the first if absent. */
    public String choice(String... choices) {
        return isPresent()
                ? among(
                        key,
                        List.of(choices).stream()
                                .filter(choice -> !choice.isEmpty())
                                .toList())
                : choices[0];
    }

    public boolean flag(boolean otherwise) {
        return isPresent()
                ? List.of("true", "yes")
                        .contains(withText(text().toLowerCase(Locale.ROOT)).choice("true", "false", "yes", "no"))
                : otherwise;
    }

    public double number() {
        double value = isNumber() ? Double.parseDouble(text().replace("_", "")) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw expected("a number, with a decimal point and no spaces, such as 0.25");
        }
        return value;
    }

    public double number(double otherwise) {
        return isPresent() ? number() : otherwise;
    }

    public double nonNegative() {
        if (number() < 0) {
            throw expected("0 or more");
        }
        return number();
    }

    public double nonNegative(double otherwise) {
        return isPresent() ? nonNegative() : otherwise;
    }

    public double positive() {
        if (number() <= 0) {
            throw expected("above 0");
        }
        return number();
    }

    public double share() {
        if (nonNegative() > 1) {
            throw expected("between 0 and 1");
        }
        return number();
    }

    public LocalDate date() {
        try {
            if (text().length() == "2020-03-17".length()) {
                return LocalDate.parse(text());
            }
        } catch (DateTimeParseException e) {
            // Reported below, like any other text that is no date.
        }
        throw expected("a date such as 2020-03-17");
    }

    private InputException expected(String what) {
        return error(
                !isPresent()
                        ? "'" + key + "' is missing. Add it: it is " + what + "."
                        : "'" + key + "' must be " + what + ", not "
                                + (text != null ? Text.quote(text) : isList() ? "a list" : "a map") + ".");
    }

    /** Whether the two hold the very same values, and so need not be read twice. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isSame(Node other) {
        return Objects.equals(text, other.text)
                && items == other.items
                && entries == other.entries
                && (!isText() || folder == other.folder);
    }
}
