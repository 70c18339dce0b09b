package org.cordon.scenarios.internal.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Language;

/**
 * Where a command's files go. They are written to a hidden folder and get their names only once all are complete, so a
 * failure leaves earlier results as they were. A record of what Cordon wrote keeps it from touching anything else:
 * it removes only what the same command wrote before and nobody has changed.
 */
public final class OutputFolder implements AutoCloseable {
    private static final String RECORD = ".cordon";

    /** Writes one file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path directory;
    private final String command;
    private final Staging staging;
    private final List<String> written = new ArrayList<>();
    private final Thread cleaner;

    /** For each file of Cordon's, the command that wrote it and its size. */
    private final Map<String, String> known = new TreeMap<>();

    private final Language language;

    public OutputFolder(Path directory, String command) {
        this(directory, command, Language.EN);
    }

    public OutputFolder(Path directory, String command, Language language) {
        this.language = language;
        this.directory = directory;
        this.command = command;
        try {
            Files.createDirectories(directory);
            staging = Staging.in(directory);
            if (Files.exists(directory.resolve(RECORD))) {
                new String(Files.readAllBytes(directory.resolve(RECORD)), StandardCharsets.UTF_8)
                        .lines()
                        .map(line -> line.split(" ", 2))
                        .filter(parts -> parts.length == 2 && isFileName(parts[0]) && !parts[0].equals(RECORD))
                        .forEach(parts -> known.put(parts[0], parts[1]));
            }

        } catch (FileAlreadyExistsException | AccessDeniedException e) {
            throw new InputException(
                    directory.toString(), 0, "This is not a folder that can be written to. Choose another with --out.");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write to " + directory, e);
        }
        cleaner = new Thread(staging::discard);
        Runtime.getRuntime().addShutdownHook(cleaner);
        requireFree("report.html");
    }

    static boolean isFileName(String name) {
        return name.equals(RECORD) || name.matches("\\w[\\w.-]*");
    }

    /** An interrupted thread's channels close under it, which is a cancellation and no fault of the disk. */
    static RuntimeException failure(String message, IOException cause) {
        return cause instanceof ClosedByInterruptException
                ? new CancellationException()
                : new UncheckedIOException(message, cause);
    }

    /** Of its report and maps. */
    public Language language() {
        return language;
    }

    public Path directory() {
        return directory;
    }

    public void write(String name, Content content) {
        requireFree(name);
        try (FileChannel file =
                FileChannel.open(staging.resolve(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            Flushing disk = new Flushing(file);
            OutputStream out = new BufferedOutputStream(disk, 1 << 16);
            content.writeTo(out);
            out.flush();
            disk.finish();
        } catch (IOException | UncheckedIOException e) {
            throw failure(
                    "Cannot write " + directory.resolve(name),
                    e instanceof UncheckedIOException wrapped
                            ? Objects.requireNonNull(wrapped.getCause())
                            : (IOException) e);
        }
        written.add(name);
    }

    public void writeCsv(String name, List<?> header, Consumer<Csv> rows) {
        write(name, out -> {
            Csv csv = new Csv(out, header);
            rows.accept(csv);
            csv.finish();
        });
    }

    public void writeJson(String name, Object value) {
        write(name, out -> Json.write(value, out, true));
    }

    /** Gives the files their names, and removes those that the same command wrote last time and not now. */
    public List<String> commit() {
        try {
            List<String> outdated = new ArrayList<>();
            for (Map.Entry<String, String> entry : known.entrySet()) {
                Path file = directory.resolve(entry.getKey());
                if (!written.contains(entry.getKey())
                        && Files.isRegularFile(file)
                        && entry.getValue().equals(stamp(file))) {
                    outdated.add(entry.getKey());
                }
            }
            known.keySet().removeIf(name -> outdated.contains(name) || !Files.exists(directory.resolve(name)));
            for (String name : written) {
                known.put(name, stamp(staging.resolve(name)));
            }
            Files.write(
                    staging.resolve(RECORD),
                    known.entrySet().stream()
                            .map(entry -> entry.getKey() + " " + entry.getValue())
                            .toList());
            staging.swap(Stream.concat(Stream.of(RECORD), written.stream()).toList(), outdated);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot finish writing to " + directory, e);
        }
        return written;
    }

    @Override
    public void close() {
        staging.discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            // The hook has run, or is running.
        }
    }

    private String stamp(Path file) throws IOException {
        return command + " " + Files.size(file) + " "
                + Files.getLastModifiedTime(file).toMillis();
    }

    private void requireFree(String name) {
        if (!known.containsKey(name) && Files.exists(directory.resolve(name))) {
            close();
            throw new InputException(
                    directory.resolve(name).toString(),
                    0,
                    "Cordon did not write this file and will not replace it. Move it, or choose another folder with --out.");
        }
    }
}
