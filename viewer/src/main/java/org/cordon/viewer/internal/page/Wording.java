package org.cordon.viewer.internal.page;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cordon.scenarios.internal.text.Language;
import org.cordon.scenarios.internal.write.Json;

/** Writes what a page shows as JSON, with its texts in a language. Names that scripts or settings go by are left alone. */
public final class Wording {

    private static final ObjectMapper JSON = new ObjectMapper();

    /** The keys whose texts are for reading, alone or in lists. */
    private static final Set<String> TEXTS = Set.of(
            "title",
            "subtitle",
            "eyebrow",
            "credits",
            "description",
            "text",
            "label",
            "xLabel",
            "yLabel",
            "items",
            "header",
            "rows",
            "x",
            "y",
            "warnings",
            "remarks",
            "facts",
            "problem",
            "what");

    private Wording() {}

    public static String json(Object value, Language language) {
        String english = Json.text(value);
        if (language == Language.EN) {
            return english;
        }
        try {
            Map<String, String> known = new HashMap<>();
            return translated(JSON.readTree(english), "", text -> known.computeIfAbsent(text, language::say))
                    .toString();
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    private static JsonNode translated(JsonNode node, String key, UnaryOperator<String> say) {
        if (node instanceof ObjectNode object) {
            object.properties()
                    .forEach(entry -> entry.setValue(
                            translated(entry.getValue(), key.equals("meanings") ? "text" : entry.getKey(), say)));
        } else if (node instanceof ArrayNode list) {
            for (int n = 0; n < list.size(); n++) {
                // An entry of a legend is a zone, then its text.
                list.set(
                        n,
                        translated(
                                list.get(n),
                                key.equals("legend") && list.get(n).isTextual() && n == 1 ? "text" : key,
                                say));
            }
        }
        return node.isTextual() && TEXTS.contains(key) ? TextNode.valueOf(say.apply(node.asText())) : node;
    }
}
