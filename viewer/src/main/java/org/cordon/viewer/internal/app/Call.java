package org.cordon.viewer.internal.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cordon.regions.InputException;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.scenarios.Library;
import org.cordon.scenarios.Scenario;
import org.cordon.scenarios.ScenarioSource;

/**
 * The body of a call to the API; docs/api.md describes it.
 *
 * @param files dropped files, by name, in Base64
 * @param client names one page's view: a new run replaces its earlier one, and its scenario is kept loaded
 * @param date from which figures count, or before which observations do
 * @param plans for a comparison, the scenarios to set against this one
 */
record Call(
        String scenario,
        List<String> set,
        Map<String, String> files,
        String client,
        String variable,
        String place,
        Language language,
        Optional<LocalDate> date,
        List<Call> plans) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> KEYS =
            List.of("scenario", "set", "files", "client", "variable", "place", "language", "date", "plans");
    private static final int MOST_PLANS = 8;
    private static final int MOST_ITEMS = 200;

    static Call parse(byte[] body) {
        JsonNode root;
        try {
            root = JSON.readTree(body);
        } catch (IOException e) {
            throw refusal(Message.of("server.notJson"));
        }
        if (root.path("plans").size() > MOST_PLANS) {
            throw refusal(Message.of("server.tooManyPlans", MOST_PLANS));
        }
        return of(root, root);
    }

    /** A plan has the files of the whole request. */
    private static Call of(JsonNode root, JsonNode whole) {
        if (!root.path("scenario").isTextual()
                || (root.has("set") && !root.path("set").isArray())
                || (root.has("files") && !root.path("files").isObject())) {
            throw refusal(Message.of("server.wrongShape"));
        }
        root.fieldNames().forEachRemaining(key -> {
            if (!KEYS.contains(key)) {
                throw refusal(Message.of("server.unknownKey", key, KEYS));
            }
        });
        if (root.path("set").size() + root.path("files").size() > MOST_ITEMS) {
            throw refusal(Message.of("server.tooManyItems", MOST_ITEMS));
        }
        List<String> set = new ArrayList<>();
        root.path("set").forEach(setting -> set.add(setting.asText()));
        Map<String, String> files = new TreeMap<>();
        whole.path("files")
                .properties()
                .forEach(file -> files.put(file.getKey(), file.getValue().asText()));
        return new Call(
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
            throw refusal(Message.of("server.notADate", text));
        }
    }

    private static InputException refusal(Message problem) {
        return new InputException("request", 0, problem);
    }

    /** Names its job on a route, which replaces any earlier one of that name. Empty if it has no client. */
    String job(String route) {
        return client.isEmpty() ? "" : route + " " + client;
    }

    Scenario open(Library library) {
        return library.open(new ScenarioSource(scenario, set, List.of(), files), client);
    }
}
