package org.cordon.scenarios;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.scenarios.internal.format.Export;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.write.ScenarioText;

/**
 * Where a scenario is read from.
 *
 * @param name a bundled name, a path, or the name of one of the files
 * @param set settings, written {@code name=value} as for {@code --set}
 * @param data the folders in which to look for files that are not beside the scenario
 * @param files those that come with it, by name, in Base64
 */
public record ScenarioSource(String name, List<String> set, List<Path> data, Map<String, String> files) {
    static final Folder HERE = new Folder.Disk(Path.of(""));

    public ScenarioSource {
        set = List.copyOf(set);
        data = List.copyOf(data);
        files = Collections.unmodifiableMap(new TreeMap<>(files));
    }

    /** The scenario as one text, with the files that it names, or only with those that have been read. */
    static ScenarioSource of(Document document, boolean everyFile) {
        Map<String, String> files = new HashMap<>();
        Base64.Encoder base64 = Base64.getEncoder();
        Object scenario = ScenarioText.plain(document, true, path -> {
            Optional<InputFile> file = everyFile
                    ? path.finder().find(path.text(), path.where())
                    : Optional.ofNullable(path.finder().opened().get(path.text()));
            if (file.isEmpty()) {
                return path.text();
            }
            String name = files.size() + "-" + file.get().name().replaceAll(".*[/\\\\]", "");
            files.put(name, base64.encodeToString(file.get().bytes()));
            return name;
        });
        document.here().opened().forEach((path, file) -> files.putIfAbsent(path, base64.encodeToString(file.bytes())));
        String name = document.plan().name() + ".yaml";
        files.put(name, base64.encodeToString(Export.yaml(scenario).getBytes(StandardCharsets.UTF_8)));
        return new ScenarioSource(name, List.of(), List.of(), files);
    }

    /** Paths start in the current folder. */
    public Scenario open() {
        List<Folder> folders = new ArrayList<>(Checks.folders(data));
        if (files.containsKey(name)) {
            folders.add(HERE);
        }
        return new Scenario(load(HERE, folders), this);
    }

    Document load(Folder start, List<Folder> folders) {
        Folder sent = decode(files);
        return Document.load(
                name,
                files.containsKey(name) ? sent : start,
                files.isEmpty()
                        ? folders
                        : Stream.concat(Stream.of(sent), folders.stream()).toList(),
                set);
    }

    ScenarioSource with(List<String> settings) {
        return new ScenarioSource(
                name, Stream.concat(set.stream(), settings.stream()).toList(), data, files);
    }

    static Folder.Memory decode(Map<String, String> files) {
        Map<String, byte[]> decoded = new TreeMap<>();
        try {
            files.forEach(
                    (file, content) -> decoded.put(file, Base64.getDecoder().decode(content)));
        } catch (IllegalArgumentException e) {
            throw new InputException("request", 0, Message.of("request.notBase64"));
        }
        return new Folder.Memory(decoded);
    }
}
