package org.cordon.scenarios.internal.format;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.text.Hints;
import org.jspecify.annotations.Nullable;

/**
 * A value of a scenario file, which remembers where it was written. Immutable. Scalars stay text as typed, so
 * {@code 01} and {@code no} mean what they say.
 */
public final class Node {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d[\\d_]*\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final String key;
    private final Location where;
    private final Finder finder;
    private final @Nullable String text;
    private final @Nullable List<Node> items;
    private final @Nullable Map<String, Node> entries;
    private final @Nullable Beneath beneath;

    /** The earlier value that a value by place lies on, and whether it multiplies that or changes part of it. */
    private record Beneath(Node node, boolean scaled) {}

    private Node(
            String key,
            Location where,
            Finder finder,
            @Nullable String text,
            @Nullable List<Node> items,
            @Nullable Map<String, Node> entries,
            @Nullable Beneath beneath) {
        this.key = key;
        this.where = where;
        this.finder = finder;
        this.text = text;
        this.items = items;
        this.entries = entries;
        this.beneath = beneath;
    }

    /** A value that is absent. {@code key} is what messages call it; {@code finder} finds its paths. */
    public static Node absent(String key, Location where, Finder finder) {
        return new Node(key, where, finder, null, null, null, null);
    }

    public Node withText(String value) {
        return new Node(key, where, finder, value, null, null, null);
    }

    public Node withItems(List<Node> values) {
        return new Node(key, where, finder, null, values, null, null);
    }

    public Node withEntries(Map<String, Node> values) {
        return new Node(key, where, finder, null, null, values, null);
    }

    Node named(String name) {
        return new Node(name, where, finder, text, items, entries, beneath);
    }

    /** This value by place as a layer on an earlier one, which it either changes in part or multiplies. */
    Node over(Node earlier, boolean scales) {
        return new Node(key, where, finder, text, items, entries, new Beneath(earlier, scales));
    }

    /** The layers of a value by place, from the first to this one. */
    public List<Node> layers() {
        List<Node> layers = new ArrayList<>();
        for (Node layer = this; layer != null; layer = layer.beneath == null ? null : layer.beneath.node()) {
            layers.add(layer);
        }
        Collections.reverse(layers);
        return layers;
    }

    /** Whether it is a layer of factors. */
    public boolean scales() {
        return beneath != null && beneath.scaled();
    }

    /** The same, with every text in it changed. */
    Node withEveryText(UnaryOperator<String> change) {
        Map<String, Node> changed = new LinkedHashMap<>();
        if (entries != null) {
            entries.forEach((name, value) -> changed.put(name, value.withEveryText(change)));
        }
        return new Node(
                key,
                where,
                finder,
                text == null ? null : change.apply(text),
                items == null
                        ? null
                        : items.stream().map(item -> item.withEveryText(change)).toList(),
                entries == null ? null : changed,
                beneath == null ? null : new Beneath(beneath.node().withEveryText(change), beneath.scaled()));
    }

    /** This map with one entry added or replaced. An absent value removes a key that it has. */
    public Node with(String name, Node value) {
        Map<String, Node> changed = new LinkedHashMap<>(entries());
        // A key that it does not have stays, so that its reader can refuse one that is misspelt.
        if (value.isPresent() || !has(name)) {
            changed.put(name, value.named(name));
        } else {
            changed.remove(name);
        }
        return withEntries(changed);
    }

    public String key() {
        return key;
    }

    /** What messages call it. The top of a file stands under no key. */
    private Message label() {
        return key.isEmpty() ? Message.of("node.scenario") : Message.plain(key);
    }

    public Node without(String name) {
        Map<String, Node> kept = new LinkedHashMap<>(entries());
        kept.remove(name);
        return withEntries(kept);
    }

    public Location where() {
        return where;
    }

    public Finder finder() {
        return finder;
    }

    public InputException error(Message problem) {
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
            throw expected(Message.of("node.aMap"));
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
        return value != null ? value : absent(name, where, finder);
    }

    /** Checks that this map has no other keys. */
    public Node allow(String... keys) {
        return allow(List.of(keys));
    }

    public Node allow(Collection<String> keys) {
        entries().forEach((name, value) -> {
            if (!keys.contains(name)) {
                throw value.error(Message.of("node.unknownKey", name, label(), Hints.nearest(name, keys)));
            }
        });
        return this;
    }

    public String text() {
        if (text == null) {
            throw expected(Message.of("node.aValue"));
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
    public String among(Message what, Collection<String> names) {
        if (!names.contains(text())) {
            throw error(Message.of("node.unknown", what, text(), Hints.nearest(text(), names)));
        }
        return text();
    }

    /** One of the choices, the first if absent. */
    public String choice(String... choices) {
        return isPresent()
                ? among(
                        label(),
                        List.of(choices).stream()
                                .filter(choice -> !choice.isEmpty())
                                .toList())
                : choices[0];
    }

    /** One of the constants, as {@link Format#word} spells them; the first if absent. */
    public <T extends Enum<T>> T choice(Class<T> type) {
        List<T> all = List.of(type.getEnumConstants());
        List<String> words = all.stream().map(Format::word).toList();
        return all.get(words.indexOf(choice(words.toArray(String[]::new))));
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
            throw expected(Message.of("node.aNumber"));
        }
        return value;
    }

    public double number(double otherwise) {
        return isPresent() ? number() : otherwise;
    }

    public double nonNegative() {
        if (number() < 0) {
            throw expected(Message.of("node.nonNegative"));
        }
        return number();
    }

    public double nonNegative(double otherwise) {
        return isPresent() ? nonNegative() : otherwise;
    }

    public double positive() {
        if (number() <= 0) {
            throw expected(Message.of("node.positive"));
        }
        return number();
    }

    public double share() {
        if (nonNegative() > 1) {
            throw expected(Message.of("node.share"));
        }
        return number();
    }

    public LocalDate date() {
        try {
            String iso = isoDate(text());
            if (iso.length() == "2020-03-17".length()) {
                return LocalDate.parse(iso);
            }
        } catch (DateTimeParseException e) {
            // Reported below, like any other text that is no date.
        }
        throw expected(Message.of("node.aDate"));
    }

    /** Takes {@code 2020/03/01} too, and drops a time of midnight or a mark of UTC, as programs that write YAML add them. */
    public static String isoDate(String text) {
        return text.replaceFirst("^(\\d{4})/(\\d\\d)/(\\d\\d)", "$1-$2-$3")
                .replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:[\\d:.]+)Z?$", "$1T$2")
                .replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)T[0:.]+$", "$1");
    }

    public InputException expected(Message what) {
        return error(
                !isPresent()
                        ? Message.of("node.missing", label(), what)
                        : Message.of(
                                "node.mustBe",
                                label(),
                                what,
                                text != null
                                        ? Message.of("node.text", text)
                                        : isList() ? Message.of("node.list") : Message.of("node.map")));
    }

    /** Two are equal if they say the same in the same place, and so need not be read twice. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Node that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(key, where, finder, text, items, entries, beneath);
    }
}
