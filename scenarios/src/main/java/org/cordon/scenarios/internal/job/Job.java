package org.cordon.scenarios.internal.job;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.scenarios.internal.format.Export;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.study.Study;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.write.ScenarioText;

/** A study as another machine, or a later command, knows it: its recipe, its scenario and the files that this has read. */
public record Job(Recipe recipe, TreeMap<String, byte[]> files) implements Serializable {
    private static final String SCENARIO = "scenario.yaml";

    /** The recipe must have been prepared, so that every file that it needs has been read. */
    public static Job of(Document document, Recipe recipe) {
        TreeMap<String, byte[]> files = new TreeMap<>();
        Object scenario = ScenarioText.plain(document, true, path -> {
            Optional<InputFile> file = path.finder().opened(path.text());
            if (file.isEmpty()) {
                return path.text();
            }
            String name = files.size() + "-" + file.get().name().replaceAll(".*[/\\\\]", "");
            files.put(name, file.get().bytes());
            return name;
        });
        files.put(SCENARIO, Export.yaml(scenario).getBytes(StandardCharsets.UTF_8));
        return new Job(recipe, files);
    }

    /** Opens the study of a job that {@link #toBytes} wrote. */
    public static Study open(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            Job job = (Job) in.readObject();
            return job.recipe.prepare(Document.load(SCENARIO, new Folder.Memory(job.files), List.of(), List.of()));
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Plain bytes pass through any serializer. Records do not pass through Kryo. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The same only for the same study, on the same data, in the same version of Cordon. */
    public byte[] fingerprint() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update((Format.version() + recipe).getBytes(StandardCharsets.UTF_8));
            files.values().forEach(digest::update);
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
