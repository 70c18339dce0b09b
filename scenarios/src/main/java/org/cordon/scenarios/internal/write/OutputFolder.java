package org.cordon.scenarios.internal.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.cordon.regions.InputException;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.regions.OutputException;

/**
 * Where a command's files go. They are written to a hidden folder and get their names only once all are complete, so a
 * failure leaves earlier results as they were. The folder is locked from the start of the command to its end, and its
 * {@link Ledger} keeps what the user changed or another command wrote.
 */
public final class OutputFolder implements Destination, AutoCloseable {

    /** Writes one file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path directory;
    private final String command;
    private final FolderLock lock;
    private final Ledger ledger;
    private final Staging staging;
    private final Map<String, Stamp> written = new LinkedHashMap<>();
    private final Set<String> order = new LinkedHashSet<>();
    private final Map<String, CompletableFuture<byte[]>> pending = new LinkedHashMap<>();
    private final Thread cleaner;

    private final Language language;

    public OutputFolder(Path directory, String command) {
        this(directory, command, Language.EN);
    }

    public OutputFolder(Path directory, String command, Language language) {
        this.language = language;
        this.directory = directory;
        this.command = command;
        lock = lock(directory);
        try {
            Staging.clearUp(directory);
            ledger = new Ledger(directory, command);
            staging = Staging.in(directory);
        } catch (IOException e) {
            lock.release();
            throw cannotOpen(directory, e);
        }
        cleaner = new Thread(this::leave);
        Runtime.getRuntime().addShutdownHook(cleaner);
        requireFree("report.html");
    }

    private static FolderLock lock(Path directory) {
        try {
            return FolderLock.on(Files.createDirectories(directory))
                    .orElseThrow(() -> new InputException(directory.toString(), 0, Message.of("folder.locked")));
        } catch (IOException e) {
            throw cannotOpen(directory, e);
        }
    }

    private static RuntimeException cannotOpen(Path directory, IOException cause) {
        return cause instanceof FileAlreadyExistsException
                        || cause instanceof AccessDeniedException
                        || (Files.exists(directory) && !Files.isWritable(directory))
                ? new InputException(directory.toString(), 0, Message.of("folder.notWritable"))
                : failure(Message.of("folder.cannotWriteTo", directory.toString()), cause);
    }

    /** An interrupted thread's channels close under it, which is a cancellation and no fault of the disk. */
    static RuntimeException failure(Message message, IOException cause) {
        return cause instanceof ClosedByInterruptException
                ? new CancellationException()
                : new OutputException(message, cause);
    }

    @Override
    public Language language() {
        return language;
    }

    @Override
    public Path directory() {
        return directory;
    }

    @Override
    public void write(String name, Content content) {
        requireFree(name);
        order.add(name);
        CRC32 checksum = new CRC32();
        try (FileChannel file =
                FileChannel.open(staging.resolve(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            Flushing disk = new Flushing(file);
            OutputStream out = new BufferedOutputStream(new CheckedOutputStream(disk, checksum), 1 << 16);
            content.writeTo(out);
            out.flush();
            disk.finish();
            written.put(name, Stamp.of(staging.resolve(name), command, checksum.getValue()));
        } catch (IOException | UncheckedIOException e) {
            throw failure(
                    Message.of("folder.cannotWrite", directory.resolve(name).toString()),
                    e instanceof UncheckedIOException wrapped
                            ? Objects.requireNonNull(wrapped.getCause())
                            : (IOException) e);
        }
    }

    @Override
    public void writeMeanwhile(String name, Content content) {
        order.add(name);
        pending.put(name, CompletableFuture.supplyAsync(() -> MemoryFolder.bytes(content)));
    }

    @Override
    public void writeCsv(String name, List<?> header, Consumer<RowSink> rows) {
        write(name, out -> {
            Csv csv = new Csv(out, header);
            rows.accept(csv);
            csv.finish();
        });
    }

    @Override
    public void writeJson(String name, Object value) {
        write(name, out -> Json.write(value, out, true));
    }

    /** Gives the files their names, and removes those that the same command wrote last time and not now. */
    public List<String> commit() {
        pending.forEach((name, bytes) -> write(name, out -> out.write(bytes.join())));
        try {
            ledger.commit(written, staging);
        } catch (IOException e) {
            throw failure(Message.of("folder.cannotFinish", directory.toString()), e);
        }
        return List.copyOf(order);
    }

    /** Once committed: which of the user's changes were set aside. */
    public List<Message> warnings() {
        return ledger.warnings;
    }

    /** Once committed: which of Cordon's own files were set aside or removed. */
    public List<Message> notes() {
        return ledger.notes;
    }

    @Override
    public void close() {
        leave();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            // The hook has run, or is running.
        }
    }

    private void leave() {
        staging.discard();
        lock.release();
    }

    private void requireFree(String name) {
        if (ledger.isForeign(name)) {
            close();
            throw new InputException(directory.resolve(name).toString(), 0, Message.of("folder.foreign"));
        }
    }
}
