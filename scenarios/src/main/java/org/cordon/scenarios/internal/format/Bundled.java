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

    public String title(String name) {
        return YamlReader.read(find(name).orElseThrow(), new Finder(FOLDER, List.of()), warning -> {})
                .get("title")
                .text();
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
