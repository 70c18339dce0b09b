package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Finder;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.format.Loader;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.format.Overrides;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as it was written, with the plan that it gives. Immutable. Studies see only the plan; the text stays here,
 * for settings to change and for writers to export.
 */
public final class Document {
    /** A scenario's files, merged, before any setting. */
    private record Loaded(String name, Node root, Finder finder, List<Message> warnings, Inputs.Memory memory) {}

    private final Loaded loaded;
    private final Node root;
    private final Window window;
    private final Plan plan;

    private Document(Loaded loaded, Node root, Window window, @Nullable Plan earlier) {
        this.window = window;
        this.loaded = loaded;
        this.root = root;
        Inputs inputs = inputs();
        loaded.warnings().forEach(inputs::warn);
        plan = PlanReader.read(loaded.name(), root, inputs, earlier);
    }

    /** Opens a bundled scenario, or a file in the folder, and applies settings written {@code name=value}. */
    public static Document load(String nameOrPath, Folder folder, List<Folder> data, List<String> settings) {
        Finder finder = new Finder(folder, data);
        List<Message> warnings = new ArrayList<>();
        Node reference =
                Node.absent("scenario", new Location("scenario", 0), finder).withText(nameOrPath);
        Node root = new Loader(Bundled.SCENARIOS, warnings::add).load(reference);
        String name = nameOrPath.replaceAll(".*[/\\\\]|\\.(?i:ya?ml|json)$", "");
        Loaded loaded = new Loaded(name, root, finder, warnings, new Inputs.Memory());
        return new Document(loaded, apply(loaded, root, settings, "--set ", finder), Window.AS_WRITTEN, null);
    }

    /** A variant with more settings, whose paths start in the folder and are read anew. */
    public Document with(List<String> settings, Folder folder) {
        return with(apply(loaded, root, settings, "--set ", loaded.finder().from(folder)));
    }

    /** The scenario with these settings in place of any that it had. No file is read again. */
    public Document withOnly(List<String> settings) {
        return with(apply(loaded, loaded.root(), settings, "--set ", loaded.finder()));
    }

    /** A variant with another text. */
    public Document with(Node changed) {
        return new Document(loaded, changed, window, plan);
    }

    /** The same text, read over other days. */
    Document within(Window other) {
        return other.equals(window) ? this : new Document(loaded, root, other, plan);
    }

    /** A variant for values of {@code --vary}. */
    Document varied(List<String> settings) {
        return with(apply(loaded, root, settings, "--vary ", loaded.finder()));
    }

    public Plan plan() {
        return plan;
    }

    public Node root() {
        return root;
    }

    /** The model as written, with what it extends. */
    public Node model() {
        return ModelReader.load(root.get("model"), inputs());
    }

    /** The groups as written, with what they extend. */
    public Node groups() {
        return GroupsReader.load(root.get("groups"), inputs());
    }

    /** Reads a value by place as it would be read at a handle. */
    public ByPlace byPlace(Handle handle, Node node, String key) {
        return new ByPlaceReader(root, plan.geography(), plan.groups(), inputs()).read(handle, node, key);
    }

    /** Finds the paths of an option. */
    public Finder here() {
        return loaded.finder();
    }

    /** A fresh reading of the files, with no warning yet. */
    Inputs inputs() {
        return new Inputs(loaded.memory(), window);
    }

    private static Node apply(Loaded loaded, Node root, List<String> settings, String option, Finder finder) {
        Node changed = root;
        for (String setting : settings) {
            Set<String> parameters = ModelReader.parameterNames(changed, new Inputs(loaded.memory()));
            changed = Overrides.apply(changed, setting, new Location(option + setting, 0), parameters, finder);
        }
        return changed;
    }
}
