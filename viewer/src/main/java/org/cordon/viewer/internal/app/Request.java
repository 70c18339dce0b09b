package org.cordon.viewer.internal.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cordon.engine.internal.Spelling;
import org.cordon.regions.Language;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.format.Folder;

/**
 * The body of a call to the API; docs/api.md describes it.
 *
 * @param files dropped files, by name, in Base64
 * @param client names one page's view: a new run replaces its earlier one, and its scenario is kept loaded
 * @param date from which figures count, or before which observations do
 * @param plans for a comparison, the scenarios to set against this one
 */
record Request(
        String scenario,
        List<String> set,
        Map<String, String> files,
        String client,
        String variable,
        String place,
        Language language,
        Optional<LocalDate> date,
        List<Request> plans) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> KEYS =
            List.of("scenario", "set", "files", "client", "variable", "place", "language", "date", "plans");
    private static final int MOST_PLANS = 8;
    private static final int MOST_ITEMS = 200;
    private static final Location WHERE = new Location("request", 0);

    static Request parse(byte[] body) {
        JsonNode root;
        try {
            root = JSON.readTree(body);
        } catch (IOException e) {
            throw WHERE.error("The body is not valid JSON. Send, for example, {\"scenario\": \"paper-regions\"}.");
        }
        Limits.check(root.path("plans").size(), MOST_PLANS, "plans", WHERE, "Remove some.");
        return of(root, root);
    }

    /** A plan has the files of the whole request. */
    private static Request of(JsonNode root, JsonNode whole) {
        if (!root.path("scenario").isTextual()
                || (root.has("set") && !root.path("set").isArray())
                || (root.has("files") && !root.path("files").isObject())) {
            throw WHERE.error(
                    "Send an object with the text 'scenario', and optionally the list 'set' and the object 'files'.");
        }
        root.fieldNames().forEachRemaining(key -> {
            if (!KEYS.contains(key)) {
                throw WHERE.error("Unknown key " + Text.quote(key) + ". " + Spelling.hint(key, KEYS));
            }
        });
        Limits.check(
                (long) root.path("set").size() + root.path("files").size(),
                MOST_ITEMS,
                "settings and files",
                WHERE,
                "Put them in a scenario file.");
        List<String> set = new ArrayList<>();
        root.path("set").forEach(setting -> set.add(setting.asText()));
        Map<String, String> files = new TreeMap<>();
        whole.path("files")
                .properties()
                .forEach(file -> files.put(file.getKey(), file.getValue().asText()));
        return new Request(
                root.path("scenario").asText(),
                set,
                files,
                root.path("client").asText(),
                root.path("variable").asText(),
                root.path("place").asText(),
                Language.of(whole.path("language").asText("en"), "language"),
                date(root.path("date").asText()),
                root.equals(whole)
                        ? root.path("plans")
                                .valueStream()
                                .map(plan -> of(plan, whole))
                                .toList()
                        : List.of());
    }

    private static Optional<LocalDate> date(String text) {
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(text));
        } catch (DateTimeParseException e) {
            throw WHERE.error(Text.quote(text) + " is not a date. Write one such as 2020-03-17.");
        }
    }

    Folder dropped() {
        try {
            return new Folder.Memory(files.entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, file -> Base64.getDecoder().decode(file.getValue()))));
        } catch (IllegalArgumentException e) {
            throw WHERE.error("A file's content is not Base64. Encode each one.");
        }
    }
}
