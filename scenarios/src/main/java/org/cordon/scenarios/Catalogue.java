package org.cordon.scenarios;

import java.util.List;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.text.Hints;

/** What ships with Cordon. */
public final class Catalogue {
    private Catalogue() {}

    public static String version() {
        return Format.version();
    }

    /** The names of the bundled scenarios. */
    public static List<String> scenarios() {
        return Bundled.SCENARIOS.names();
    }

    /** The names of the bundled models. */
    public static List<String> models() {
        return Bundled.MODELS.names();
    }

    /** The names of the bundled sets of groups. */
    public static List<String> groups() {
        return Bundled.GROUPS.names();
    }

    /** The title of anything bundled. */
    public static String title(String name) {
        return title(name, Language.EN);
    }

    public static String title(String name, Language language) {
        return language.say(kind(name).title(name));
    }

    /** The file of anything bundled, or with {@code schema}, the JSON Schema of scenarios. */
    public static String text(String name) {
        InputFile file =
                name.equals("schema") ? Bundled.schema() : kind(name).find(name).orElseThrow();
        return file.text(warning -> {});
    }

    private static Bundled kind(String name) {
        List<String> all = Stream.of(Bundled.values())
                .flatMap(kind -> kind.names().stream())
                .toList();
        return Stream.of(Bundled.values())
                .filter(kind -> kind.names().contains(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "show " + name, 0, Message.of("request.nothingBundled", Hints.nearest(name, all))));
    }
}
