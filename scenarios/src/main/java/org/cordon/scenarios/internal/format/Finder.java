package org.cordon.scenarios.internal.format;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Location;

/**
 * Where the paths of one file, or of one setting, are looked for: in its own folder, then in the data folders,
 * then in the one folder just inside those that has such a file. It keeps
 * what it has read, so a scenario never changes under its user, and a new one reads anew.
 */
public final class Finder {
    /** Santé publique France renamed these files in March 2022. */
    private static final Map<String, String> RENAMED = Map.of(
            "donnees-hospitalieres-covid19-*.csv", "covid-hospit-20*.csv",
            "donnees-hospitalieres-nouveaux-covid19-*.csv", "covid-hospit-incid-20*.csv");

    private final Folder own;
    private final List<Folder> data;
    private final Map<String, InputFile> read = new ConcurrentHashMap<>();

    public Finder(Folder own, List<Folder> data) {
        this.own = own;
        this.data = data;
    }

    /** One that starts in another folder and has read nothing. */
    public Finder from(Folder other) {
        return new Finder(other, data);
    }

    /** One for the paths written in the file at this path. */
    Finder around(String path) {
        return from(folders(path)
                .filter(folder ->
                        folder.locate(path).isPresent() || folder.find(path).isPresent())
                .findFirst()
                .orElse(own)
                .around(path));
    }

    public boolean isBundled() {
        return own.equals(Bundled.FOLDER);
    }

    public Optional<InputFile> find(String path, Location where) {
        InputFile file = read.computeIfAbsent(
                path,
                missing -> names(path)
                        .flatMap(name -> folders(name).flatMap(folder -> folder.find(name).stream()))
                        .findFirst()
                        .orElse(null));
        read.forEach((other, same) -> {
            if (same.equals(file) && !directory(other).equals(directory(path))) {
                throw where.error(Message.of("yaml.sameFile", path, other));
            }
        });
        return Optional.ofNullable(file);
    }

    /** The files that have been read, by their paths as written. */
    public Map<String, InputFile> opened() {
        return Collections.unmodifiableMap(read);
    }

    /** Where the file is on disk, if it is. */
    public Optional<Path> locate(String path) {
        return names(path)
                .flatMap(name -> folders(name)
                        .filter(folder -> folder.locate(name).isPresent()
                                || folder.find(name).isPresent())
                        .map(folder -> folder.locate(name)))
                .findFirst()
                .flatMap(found -> found);
    }

    private static Stream<String> names(String path) {
        return Stream.concat(Stream.of(path), Stream.ofNullable(RENAMED.get(path)));
    }

    private Stream<Folder> folders(String path) {
        List<Folder> named = Stream.concat(Stream.of(own), data.stream()).toList();
        if (named.stream().anyMatch(folder -> folder.locate(path).isPresent())) {
            return named.stream();
        }
        List<Folder> inside = data.stream()
                .flatMap(folder -> folder.children().stream())
                .filter(folder -> folder.locate(path).isPresent())
                .distinct()
                .toList();
        return Stream.concat(named.stream(), inside.stream().filter(folder -> inside.size() == 1));
    }

    private static String directory(String path) {
        return path.replace('\\', '/').replaceAll("^(\\./)+|[^/]*$", "");
    }
}
