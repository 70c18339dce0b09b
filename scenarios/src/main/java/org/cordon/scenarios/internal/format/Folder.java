package org.cordon.scenarios.internal.format;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cordon.regions.internal.input.InputFile;
import org.jspecify.annotations.Nullable;

/** Where the files that a scenario names are looked for. */
public interface Folder {
    /** The file at a path relative to this folder, if there is one. */
    Optional<InputFile> find(String path);

    /** The folder that contains that file. */
    Folder around(String path);

    /** Where that file is on disk, if it is. */
    default Optional<Path> locate(String path) {
        return Optional.empty();
    }

    /** The folders directly inside it. */
    default List<Folder> children() {
        return List.of();
    }

    /** One star in a name stands for any text. Of several matches, the last in alphabetical order is taken. */
    private static boolean matches(String pattern, String name) {
        String[] ends = pattern.split("\\*", 2);
        return ends.length == 1
                ? name.equals(pattern)
                : name.length() >= pattern.length() - 1 && name.startsWith(ends[0]) && name.endsWith(ends[1]);
    }

    /** Files held in memory, found by their path or else by their name alone. */
    record Memory(Map<String, byte[]> files) implements Folder {
        @Override
        public Optional<InputFile> find(String path) {
            int slash = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
            String name = files.containsKey(path) ? path : path.substring(slash + 1);
            return files.entrySet().stream()
                    .filter(file -> matches(name, file.getKey()))
                    .max(Map.Entry.comparingByKey())
                    .map(file -> new InputFile(file.getKey(), file.getValue()));
        }

        @Override
        public Folder around(String path) {
            return this;
        }
    }

    /**
     * A directory.
     *
     * @param root if given, nothing outside it is found, even through a symbolic link
     */
    record Disk(Path directory, @Nullable Path root) implements Folder {
        /** Stands for the star while the name is a path, since Windows allows none there. */
        private static final char ANY = '\u007f';

        public Disk(Path directory) {
            this(directory, null);
        }

        @Override
        public Optional<InputFile> find(String path) {
            return locate(path)
                    .map(InputFile::read)
                    .map(file -> root == null ? file : new InputFile(new File(file.name()).getName(), file.bytes()));
        }

        @Override
        public Folder around(String path) {
            return new Disk(locate(path).map(Path::getParent).orElse(directory), root);
        }

        @Override
        public Optional<Path> locate(String path) {
            try {
                Path file = latest(directory.resolve(path.replace('\\', '/').replace('*', ANY)));
                boolean found = Files.exists(file)
                        && (root == null
                                || (Files.isRegularFile(file)
                                        && file.toRealPath().startsWith(root.toRealPath())));
                return found ? Optional.of(file) : Optional.empty();
            } catch (InvalidPathException | IOException e) {
                return Optional.empty();
            }
        }

        @Override
        public List<Folder> children() {
            try (Stream<Path> files = Files.list(directory)) {
                return files.filter(Files::isDirectory)
                        .<Folder>map(child -> new Disk(child, root))
                        .toList();
            } catch (IOException e) {
                return List.of();
            }
        }

        private static Path latest(Path pattern) throws IOException {
            String name = String.valueOf(pattern.getFileName());
            if (name.indexOf(ANY) < 0) {
                return pattern;
            }
            try (Stream<Path> files = Files.list(pattern.resolveSibling(""))) {
                return files.filter(file -> matches(name.replace(ANY, '*'), String.valueOf(file.getFileName())))
                        .max(Comparator.naturalOrder())
                        .orElse(pattern);
            }
        }
    }
}
