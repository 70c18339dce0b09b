package org.cordon.scenarios.internal.write;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.ObjIntConsumer;
import java.util.zip.CRC32;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Store;
import org.cordon.scenarios.internal.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * The finished runs of a study, on disk. An interrupted study goes on from there, and a study that needs every
 * trajectory reads them back in slices.
 *
 * <p>The file has the study's fingerprint, then for each run a count, a checksum and the numbers. Whatever follows the
 * last whole record is dropped.
 */
public final class Journal implements Store, AutoCloseable {
    private static final int HEADER = 2 * Integer.BYTES;

    private final Path path;
    private final byte[] fingerprint;
    private final Runner runner;
    private final FileChannel file;
    private long start;
    private int resumed;

    /** Takes the file, what tells this study from any other, and what does the runs that are not in the file. */
    public Journal(Path path, byte[] fingerprint, Runner runner) {
        this.fingerprint = fingerprint;
        this.path = path;
        this.runner = runner;
        try {
            file = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);

        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** How many runs were found done. */
    public int resumed() {
        return resumed;
    }

    @Override
    public void run(Study study, int from, ObjIntConsumer<double[]> sink) {
        try {
            start = fingerprint.length;
            if (file.size() < start || !read(0, fingerprint.length).equals(ByteBuffer.wrap(fingerprint))) {
                file.truncate(0).write(ByteBuffer.wrap(fingerprint), 0);
            }
            file.position(start);
            for (double[] result = next(); result != null && resumed < study.size(); result = next()) {
                sink.accept(result, resumed++);
            }
            file.truncate(file.position());
        } catch (IOException e) {
            throw failure(e);
        }
        try {
            runner.run(study, resumed, (result, index) -> {
                append(result);
                sink.accept(result, index);
            });
        } catch (InputException e) {
            // The same study would stop at the same run.
            discard();
            throw e;
        }
    }

    @Override
    public DoubleBuffer slice(int run, int length, int from, int count) {
        try {
            return read(
                            start + run * (HEADER + (long) Double.BYTES * length) + HEADER + (long) Double.BYTES * from,
                            Double.BYTES * count)
                    .asDoubleBuffer();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Removes the file, once the study's results are safe. */
    public void discard() {
        close();
        path.toFile().delete();
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private double @Nullable [] next() throws IOException {
        long room = file.size() - file.position() - HEADER;
        ByteBuffer header = room < 0 ? null : read(file.position(), HEADER);
        if (header == null || header.getInt(0) <= 0 || (long) header.getInt(0) * Double.BYTES > room) {
            return null;
        }
        ByteBuffer numbers = read(file.position() + HEADER, header.getInt(0) * Double.BYTES);
        if (checksum(numbers) != header.getInt(Integer.BYTES)) {
            return null;
        }
        double[] result = new double[header.getInt(0)];
        numbers.asDoubleBuffer().get(result);
        file.position(file.position() + HEADER + numbers.remaining());
        return result;
    }

    private void append(double[] result) {
        ByteBuffer record = ByteBuffer.allocate(HEADER + Double.BYTES * result.length);
        record.position(HEADER).asDoubleBuffer().put(result);
        record.putInt(0, result.length).putInt(Integer.BYTES, checksum(record)).rewind();
        try {
            while (record.hasRemaining()) {
                file.write(record);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private ByteBuffer read(long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }

    private static int checksum(ByteBuffer bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes.duplicate());
        return (int) crc.getValue();
    }

    private RuntimeException failure(IOException e) {
        return OutputFolder.failure(Message.of("folder.cannotKeepRuns", path.toString()), e);
    }
}
