package org.cordon.scenarios.internal.write;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A hidden folder in which a command's files wait until all are complete. Then the earlier files move into it, and the
 * new ones out, so the two are never seen together. A swap that fails, or whose process dies, is undone.
 */
final class Staging {
    private static final String PREFIX = ".cordon-partial-";

    /** The names of the new files. It exists only while a swap is under way. */
    private static final String SWAP = ".swap";

    private static final String EARLIER = ".earlier-";

    private final Path directory;
    private final Path folder;

    private Staging(Path directory, Path folder) {
        this.directory = directory;
        this.folder = folder;
    }

    /** Clears up after processes that were killed in a directory. It must be locked, so that no other is at work there. */
    static void clearUp(Path directory) throws IOException {
        for (File entry : list(directory)) {
            if (entry.getName().startsWith(PREFIX) && Files.isDirectory(entry.toPath(), LinkOption.NOFOLLOW_LINKS)) {
                Staging abandoned = new Staging(directory, entry.toPath());
                abandoned.undo();
                abandoned.discard();
            }
        }
    }

    static Staging in(Path directory) throws IOException {
        return new Staging(directory, Files.createTempDirectory(directory, PREFIX));
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    /** Stages one of the directory's files under another name. */
    void keep(String name, String as) throws IOException {
        try {
            Files.createLink(folder.resolve(as), directory.resolve(name));
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.copy(
                    directory.resolve(name),
                    folder.resolve(as),
                    StandardCopyOption.COPY_ATTRIBUTES,
                    LinkOption.NOFOLLOW_LINKS);
        }
    }

    /** Puts the new files in place of those of the same names, and removes the outdated ones. */
    synchronized void swap(List<String> names, List<String> outdated) throws IOException {
        Files.write(folder.resolve(SWAP), names);
        try {
            for (String name : Stream.concat(names.stream(), outdated.stream()).toList()) {
                Path file = directory.resolve(name);

                if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    move(file, folder.resolve(EARLIER + name));
                }
            }
            for (String name : names) {
                move(folder.resolve(name), directory.resolve(name));
            }
            Files.delete(folder.resolve(SWAP));
        } catch (IOException e) {
            undo();
            throw e;
        }
    }

    /** Removes the folder, unless it still holds earlier results that could not be put back. */
    synchronized void discard() {
        if (!Files.exists(folder.resolve(SWAP))) {
            Stream.of(list(folder)).forEach(File::delete);
            folder.toFile().delete();
        }
    }

    private void undo() throws IOException {
        if (!Files.exists(folder.resolve(SWAP))) {
            return;
        }
        for (String name : Files.readAllLines(folder.resolve(SWAP))) {
            if (Ledger.isFileName(name)
                    && !Files.exists(folder.resolve(name))
                    && Files.exists(directory.resolve(name))) {
                move(directory.resolve(name), folder.resolve(name));
            }
        }
        for (File file : list(folder)) {
            if (file.getName().startsWith(EARLIER)) {
                move(file.toPath(), directory.resolve(file.getName().substring(EARLIER.length())));
            }
        }
        Files.delete(folder.resolve(SWAP));
    }

    private static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    private static File[] list(Path folder) {
        return Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
    }
}
