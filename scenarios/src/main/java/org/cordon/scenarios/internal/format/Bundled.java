package org.cordon.scenarios.internal.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.InputFile;

/** The scenarios, models and groups that ship with Cordon. Each kind has an index, in the order that {@code list} shows. */
public enum Bundled {
    SCENARIOS,
    MODELS,
    GROUPS;

    /** The folder of every bundled file, which holds the few tables that they name. */
    public static final Folder FOLDER = new Folder() {
        @Override
        public Optional<InputFile> find(String path) {
            boolean exists =
                    path.matches("[\\w-]+\\.csv") && Bundled.class.getResource(ROOT + "tables/" + path) != null;
            return exists ? Optional.of(resource("tables/", path)) : Optional.empty();
        }

        @Override
        public Folder around(String path) {
            return this;
        }
    };

    private static final String ROOT = "/org/cordon/scenarios/bundled/";

    public List<String> names() {
        return resource(directory(), "index.txt").text(warning -> {}).lines().toList();
    }

    public Optional<InputFile> find(String name) {
        return names().contains(name) ? Optional.of(resource(directory(), name + ".yaml")) : Optional.empty();
    }

    public Message title(String name) {
        Node root = YamlReader.read(find(name).orElseThrow(), new Finder(FOLDER, List.of()), warning -> {});
        return text(root.get("title"), this == MODELS ? "model" : "title");
    }

    /** A sentence of a scenario or a model, which has translations only if its file is bundled. {@code what} tells it from the file's others. */
    public static Message text(Node node, String what) {
        return translated(node, node.where().file().replace(".yaml", "") + "." + what, node.text());
    }

    /** The same for a name, which is translated alike in every bundled file. */
    public static Message name(Node node, String name) {
        return translated(node, "name." + name.replace(' ', '-'), name);
    }

    private static Message translated(Node node, String key, String english) {
        String topic = "bundled.";
        return node.finder().isBundled() ? Message.of(topic + key, english) : Message.plain(english);
    }

    Message label() {
        return switch (this) {
            case SCENARIOS -> Message.of("yaml.scenarios");
            case MODELS -> Message.of("yaml.models");
            case GROUPS -> Message.of("yaml.groups");
        };
    }

    /** The JSON Schema of scenario files. */
    public static InputFile schema() {
        return resource("", "scenario.schema.json");
    }

    private String directory() {
        return name().toLowerCase(Locale.ROOT) + "/";
    }

    private static InputFile resource(String directory, String name) {
        return new InputFile(
                name, InputFile.resource(Bundled.class, ROOT + directory + name).bytes());
    }
}
