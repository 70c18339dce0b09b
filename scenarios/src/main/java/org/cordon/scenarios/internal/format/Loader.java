package org.cordon.scenarios.internal.format;

import java.util.Locale;
import java.util.function.Consumer;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.text.Hints;

/** Opens a scenario, a model or groups, and merges it over what it {@code extends}. */
public final class Loader {
    private static final int FORMAT = 1;

    private final Bundled kind;
    private final Consumer<Message> warnings;
    private int depth;

    public Loader(Bundled kind, Consumer<Message> warnings) {
        this.kind = kind;
        this.warnings = warnings;
    }

    /** Takes a bundled name, a path, or the thing itself written in place. */
    public Node load(Node reference) {
        if (++depth > Limits.NESTING) {
            throw reference.error(Message.of("yaml.circle", Limits.NESTING));
        }
        Node own = reference.isMap() ? reference : open(reference);
        if (own.has("cordon") && own.has("scenario")) {
            own = own.get("scenario");
        }
        if (own.get("format").number(FORMAT) != FORMAT) {
            throw own.get("format").error(Message.of("yaml.format", FORMAT));
        }
        if (!own.has("extends")) {
            return kind == Bundled.SCENARIOS ? Release02.upgraded(own, warnings) : own;
        }
        Node base = load(own.get("extends")).without("title").without("description");
        return kind == Bundled.GROUPS
                ? Layers.mergeGroups(base, own.without("extends"))
                : Layers.merge(base, own.without("extends"));
    }

    private Node open(Node reference) {
        String name = reference.text();
        Finder finder = reference.finder();
        Node root = kind.find(name)
                .map(file -> YamlReader.read(file, finder.from(Bundled.FOLDER), warnings))
                .or(() -> finder.find(name, reference.where())
                        .map(file -> YamlReader.read(file, finder.around(name), warnings)))
                .or(() -> kind.find(name.toLowerCase(Locale.ROOT))
                        .map(file -> YamlReader.read(file, finder.from(Bundled.FOLDER), warnings)))
                .orElseThrow(() -> reference.error(Message.of(
                        "yaml.notFound",
                        name,
                        kind.label(),
                        name.contains(".") ? Message.of("yaml.checkPath") : Hints.nearest(name, kind.names()))));
        if (!root.isMap()) {
            throw root.error(Message.of("yaml.noKeys", kind.names().get(0)));
        }
        return root;
    }
}
