package org.cordon.scenarios;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.scenarios.internal.view.Views;
import org.cordon.scenarios.internal.write.Json;
import org.cordon.scenarios.internal.write.MemoryFolder;

/**
 * What a {@link Request} gives. If its {@link Execution} names a folder, the tables and the figures are files there, and are not
 * kept here.
 *
 * @param <R> the type of its result
 */
public final class Answer<R> {
    private final R result;
    private final Session.Ending ending;
    private final MemoryFolder kept;
    private final Lazy<Object> view;

    Answer(R result, Session.Ending ending, MemoryFolder kept, Supplier<Object> view) {
        this.result = result;
        this.ending = ending;
        this.kept = kept;
        this.view = new Lazy<>(view);
    }

    public R result() {
        return result;
    }

    /** The warnings: what is no error and should still be known. */
    public List<Message> messages() {
        return ending.messages();
    }

    /** The lines that the command prints. */
    public List<String> summary(Language language) {
        return ending.summary().lines(language);
    }

    /** Those that were written in a folder. */
    public List<Path> files() {
        return ending.files();
    }

    /** By the names of the command's files, without their endings. */
    public Map<String, DataTable> tables() {
        Map<String, DataTable> tables = new LinkedHashMap<>();
        kept.tables().forEach((name, lines) -> tables.put(name, DataTable.of(lines)));
        return tables;
    }

    /** What the command's JSON file holds, such as {@code summary.json}, as plain maps, lists and numbers. Empty if it writes none. */
    public Map<String, Object> figures() {
        Map<String, Object> figures = new LinkedHashMap<>();
        try {
            for (Object file : kept.figures()) {
                figures.putAll(
                        new ObjectMapper().readValue(Json.text(file), new TypeReference<Map<String, Object>>() {}));
            }
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
        return figures;
    }

    /** Any other of the command's files, such as {@code fitted.yaml} or {@code map.svg}. */
    public Optional<byte[]> file(String name) {
        return kept.file(name);
    }

    /** What the web app draws of it, as JSON. */
    public String view(Language language) {
        return Views.json(view.get(), language);
    }

    /** An object with {@code messages}, {@code summary}, {@code files}, {@code figures} and {@code tables}. */
    public String toJson(Language language) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put(
                "messages",
                messages().stream().map(message -> message.toMap(language::say)).toList());
        object.put("summary", summary(language));
        object.put("files", files());
        object.put("figures", figures());
        object.put("tables", tables());
        return Json.text(object);
    }
}
