package org.cordon.scenarios.internal.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.representer.StandardRepresenter;

/** Writes {@link Node}s out again, so that they read back the same. */
public final class Export {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?([eE]-?\\d{1,3})?");
    private static final Set<String> TEXT_KEYS = Set.of(
            "place",
            "places",
            "name",
            "weekOf",
            "title",
            "hub",
            "between",
            "where",
            "columns",
            "column",
            "recode",
            "names",
            "group",
            "priority",
            "ages");

    /** Texts that YAML 1.1, as R and Python read it, would take for a number, a truth value or nothing. Dates stay dates. */
    private static final Pattern MISREAD = Pattern.compile(
            "(?i)y|n|yes|no|on|off|null|true|false|=|~|<<|[-+]?[\\d.][\\d_.:]*(e[-+]?\\d+)?|[-+]?0[xob][\\da-f_]+");

    private Export() {}

    /** The places in a scenario where a text is a path, with # for an item. */
    private static final Pattern PATHS =
            Pattern.compile("/territory/(places|places/file|boundaries)|/zones/reference(/file)?|/draws/file"
                    + "|/groups/(file|contacts(/[^/]+(/file|/population)?)?)"
                    + "|/(mobility|measures|observations)(/#)?(/observed|/daily)?/file");

    /** As maps, lists, texts and numbers. {@code paths} gives the text of each path. */
    public static Object plain(Node node, Function<Node, String> paths) {
        return plain("", node, false, paths);
    }

    public static String yaml(Object plain) {
        DumpSettings settings = DumpSettings.builder()
                .setWidth(118)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        StandardRepresenter quoting = new StandardRepresenter(settings) {
            @Override
            protected org.snakeyaml.engine.v2.nodes.Node representScalar(Tag tag, String value, ScalarStyle style) {
                return super.representScalar(
                        tag,
                        value,
                        tag.equals(Tag.STR) && MISREAD.matcher(value).matches() ? ScalarStyle.SINGLE_QUOTED : style);
            }
        };
        return new Dump(settings, quoting).dumpToString(plain);
    }

    private static Object plain(String path, Node node, boolean inText, Function<Node, String> paths) {
        boolean text = inText || TEXT_KEYS.contains(path.substring(path.lastIndexOf('/') + 1));
        if (node.isMap()) {
            Map<String, Object> map = new LinkedHashMap<>();
            node.entries().forEach((key, value) -> {
                if (value.isPresent()) {
                    map.put(key, plain(path + "/" + key, value, text, paths));
                }
            });
            return map;
        }
        if (!node.isText()) {
            return new ArrayList<>(node.items().stream()
                    .map(item -> plain(path + "/#", item, text, paths))
                    .toList());
        }
        String value = PATHS.matcher(path).matches() ? paths.apply(node) : node.text();
        if (!text && PLAIN_NUMBER.matcher(value).matches()) {
            return value.matches("-?\\d+") ? (Object) Long.valueOf(value) : (Object) Double.valueOf(value);
        }
        return !text && (value.equals("true") || value.equals("false")) ? Boolean.valueOf(value) : value;
    }
}
