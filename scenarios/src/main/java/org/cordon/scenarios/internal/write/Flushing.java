package org.cordon.scenarios.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Writes to a file and has the disk take each large part meanwhile, so that little is left to wait for at the end. */
final class Flushing extends OutputStream {
    private static final long PART = 1 << 25;

    private final FileChannel file;
    private long unflushed;
    private FutureTask<Boolean> flush = new FutureTask<>(() -> true);

    Flushing(FileChannel file) {
        this.file = file;
        flush.run();
    }

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (ByteBuffer left = ByteBuffer.wrap(bytes, offset, length); left.hasRemaining(); ) {
            unflushed += file.write(left);
        }
        if (unflushed >= PART && flush.isDone()) {
            await();
            unflushed = 0;
            flush = new FutureTask<>(() -> {
                file.force(false);
                return true;
            });
            new Thread(flush, "cordon-flush").start();
        }
    }

    /** Returns once all is on the disk. */
    void finish() throws IOException {
        await();
        file.force(false);
    }

    private void await() throws IOException {
        try {
            flush.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
        }
    }
}
