package org.cordon.scenarios.internal.write;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.cordon.scenarios.internal.format.Address;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Export;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.format.Release02;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Value;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.text.Format;

/** Writes a scenario out again, so that it reads back as the same plan. */
public final class ScenarioText {
    private ScenarioText() {}

    /** The scenario with the values of a variant of its plan, such as a fit's, and with no layers left in its text. */
    public static Document of(Document given, Plan variant) {
        Document document =
                variant.outline().rules().equals(given.plan().outline().rules())
                        ? given
                        : given.with(MeasuresText.arranged(given, variant));
        // The very values that were read have their text already, wherever their measure now stands.
        Set<Value> read = Collections.newSetFromMap(new IdentityHashMap<>());
        read.addAll(given.plan().values().entries().values());
        Node root = document.root();
        for (Handle handle : document.plan().values().entries().keySet()) {
            if (!variant.values().has(handle)) {
                root = new Address(handle.steps(), "").replace(root, Node.absent("", root.where(), root.finder()));
            }
        }
        for (Map.Entry<Handle, Value> entry : variant.values().entries().entrySet()) {
            Handle handle = entry.getKey();
            Value value = entry.getValue();
            boolean changed = !read.contains(value)
                    && !value.equals(document.plan().values().entries().get(handle));
            Address address = new Address(handle.steps(), "");
            if (value instanceof ByPlace) {
                root = changed || isLayered(handle, root)
                        ? new ByPlaceText(document, variant, handle).writeInto(root)
                        : root;
            } else if (changed) {
                String text = value instanceof Value.Scalar scalar
                        ? Format.exact(scalar.number())
                        : variant.calendar().text(variant.schedule().time(handle));
                root = address.replace(root, root.withText(text));
            }
        }
        root = MeasuresText.pruned(root, given.plan(), variant);
        return root.equals(document.root()) ? document : document.with(root);
    }

    /**
     * As plain maps and lists, with paths that work from a directory.
     *
     * @param complete whether to write out what ships with Cordon too: a bundled model or groups, and where its data were found
     */
    public static Object plain(Document document, Path directory, boolean complete) {
        return plain(document, complete, path -> {
            if (!complete && path.finder().isBundled()) {
                return path.text();
            }
            return path.finder()
                    .locate(path.text())
                    .filter(Files::isRegularFile)
                    .map(file -> relative(directory, file))
                    .orElse(path.text());
        });
    }

    /** As plain maps and lists, with each path as the function writes it. */
    public static Object plain(Document layered, boolean withModel, Function<Node, String> paths) {
        Document document = of(layered, layered.plan());
        Node root = document.root();
        Node whole = Release02.unmistakable(root.without("$schema"));
        if (withModel || !isBundled(root.get("model"), Bundled.MODELS)) {
            whole = whole.with("model", document.model());
        }
        if (root.has("groups") && (withModel || !isBundled(root.get("groups"), Bundled.GROUPS))) {
            whole = whole.with("groups", document.groups());
        }
        Map<String, Node> ordered = new LinkedHashMap<>(Map.of("format", root.withText("1")));
        for (String key : Address.KEYS) {
            if (whole.has(key)) {
                ordered.put(key, whole.get(key));
            }
        }
        return Export.plain(whole.withEntries(ordered), paths);
    }

    public static String yaml(Document document, Path directory) {
        return Export.yaml(plain(document, directory, false));
    }

    private static boolean isBundled(Node reference, Bundled kind) {
        return reference.isText() && kind.find(reference.text()).isPresent();
    }

    private static boolean isLayered(Handle handle, Node root) {
        if (handle.key() == Key.MODEL_PARAMETER) {
            return false;
        }
        Node node = new Address(handle.steps(), "").get(root);
        if (handle.key() == Key.SEED_SIZE && !node.isPresent()) {
            node = root.get("seeds").items().get(handle.item()).get("share");
        }
        return node.layers().size() > 1;
    }

    private static String relative(Path directory, Path file) {
        Path from = directory.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace('\\', '/');
    }
}
