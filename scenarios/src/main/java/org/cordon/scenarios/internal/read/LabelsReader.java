package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Labels;
import org.cordon.scenarios.internal.plan.Labels.Part;

/** Finds which of a scenario's texts and names come from bundled files. */
final class LabelsReader {

    private static final Pattern WEEKLY = Pattern.compile("(?:(.+) )?week (\\d{4}-\\d\\d-\\d\\d)");

    private LabelsReader() {}

    static Labels read(String name, Node root, Inputs inputs) {
        Node model = ModelReader.load(root.get("model"), inputs);
        Map<String, Message> meanings = new LinkedHashMap<>();
        model.get("meanings").entries().forEach((part, meaning) -> {
            if (!meaning.text("").isEmpty()) {
                meanings.put(part, Bundled.text(meaning, part));
            }
        });
        Map<Part, Map<String, Message>> names = new EnumMap<>(Part.class);
        names.put(Part.MEASURE, items(root.get("measures")));
        names.put(Part.OBSERVATION, items(root.get("observations")));
        names.put(Part.LINKS, items(root.get("mobility")));
        names.put(Part.SEED, items(root.get("seeds")));
        names.put(Part.FLOW, keys(model.get("flows"), LabelsReader::separate));
        names.put(Part.INDICATOR, keys(model.get("indicators"), key -> key));
        if (root.has("groups")) {
            names.put(
                    Part.SETTING,
                    keys(GroupsReader.load(root.get("groups"), inputs).get("contacts"), key -> key));
        }
        return new Labels(
                text(root.get("title"), "title", Message.plain(name)),
                text(root.get("description"), "description", Message.NONE),
                text(model.get("title"), "model", Message.of("word.ownModel")),
                meanings,
                assumed(model),
                names);
    }

    /** An assumption is only worth a warning while the default is still the expression that it describes. */
    private static Map<String, Message> assumed(Node model) {
        Map<String, Message> assumed = new LinkedHashMap<>();
        model.get("assumed").entries().forEach((name, words) -> {
            Node usual = model.get("parameters").get(name);
            if (words.isPresent() && usual.isText() && !usual.isNumber()) {
                assumed.put(name, Bundled.text(words, "assumed." + name));
            }
        });
        return assumed;
    }

    private static Message text(Node node, String what, Message otherwise) {
        return node.text("").isEmpty() ? otherwise : Bundled.text(node, what);
    }

    private static Map<String, Message> items(Node list) {
        Map<String, Message> names = new LinkedHashMap<>();
        list.items().stream()
                .filter(Node::isMap)
                // An observation with no name goes by its column.
                .map(item -> item.has("name") ? item.get("name") : item.get("column"))
                .filter(name -> name.isText() && name.finder().isBundled())
                .forEach(name -> names.put(name.text(), item(name)));
        return names;
    }

    /** Bundled scenarios name a week's values by its date. */
    private static Message item(Node name) {
        Matcher weekly = WEEKLY.matcher(name.text());
        if (!weekly.matches()) {
            return Bundled.name(name, name.text());
        }
        LocalDate monday = LocalDate.parse(weekly.group(2));
        return weekly.group(1) == null
                ? Message.of("word.week", monday)
                : Message.of("word.weekOf", Bundled.name(name, weekly.group(1)), monday);
    }

    private static Map<String, Message> keys(Node map, UnaryOperator<String> words) {
        Map<String, Message> names = new LinkedHashMap<>();
        if (map.isMap()) {
            map.entries().forEach((key, value) -> {
                if (value.finder().isBundled()) {
                    names.put(key, Bundled.name(value, words.apply(key)));
                }
            });
        }
        return names;
    }

    /** {@code hospitalDeath} as two words. */
    private static String separate(String name) {
        return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    }
}
