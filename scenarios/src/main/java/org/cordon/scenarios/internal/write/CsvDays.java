package org.cordon.scenarios.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.cordon.geo.internal.Label;

/** A {@link DayTable} as CSV. Turning numbers into text costs more than computing them, so other threads do it meanwhile. */
public final class CsvDays implements DayTable {
    /** A task has about so many numbers. */
    private static final int TASK = 1 << 15;

    private final OutputStream out;
    private final Layout layout;
    private final int threads;
    private final ExecutorService pool;
    private final Queue<CompletableFuture<ByteBuffer>> pending = new ArrayDeque<>();

    /** By row. */
    private final byte[][] labels;

    public CsvDays(OutputStream out, Layout layout, int threads) throws IOException {
        this.out = out;
        this.layout = layout;
        this.threads = threads;
        pool = Executors.newFixedThreadPool(threads);
        labels = new byte[layout.rows()][];
        Arrays.setAll(labels, row -> {
            StringBuilder text = new StringBuilder();
            layout.labels()
                    .forEach(label ->
                            text.append(',').append(Csv.escape(label.ofRow().apply(row))));
            return text.toString().getBytes(UTF_8);
        });
        new Csv(out, "date", "day", layout.labels().stream().map(Label::name).toList(), layout.numbers()).finish();
    }

    @Override
    public void write(int day, double[][] values) {
        byte[] date = (layout.calendar().text(day) + "," + day).getBytes(UTF_8);
        int rows = Math.max(1, TASK / values.length);
        for (int first = 0; first < layout.rows(); first += rows) {
            int from = first;
            Supplier<ByteBuffer> task = () -> text(date, values, from, Math.min(layout.rows(), from + rows));
            pending.add(CompletableFuture.supplyAsync(task, threads == 1 ? Runnable::run : pool));
            drainTo(8 * (threads - 1));
        }
    }

    @Override
    public void finish() {
        drainTo(0);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private void drainTo(int left) {
        while (pending.size() > left) {
            ByteBuffer text = pending.remove().join();
            try {
                out.write(text.array(), text.arrayOffset(), text.position());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private ByteBuffer text(byte[] date, double[][] values, int from, int until) {
        int room = 0;
        for (int row = from; row < until; row++) {
            room += date.length + labels[row].length + (Digits.LONGEST + 1) * values.length + 1;
        }
        ByteBuffer text = ByteBuffer.allocate(room);
        for (int row = from; row < until; row++) {
            text.put(date).put(labels[row]);
            for (double[] column : values) {
                text.put((byte) ',')
                        .position(Digits.write(column[row], text.array(), text.arrayOffset() + text.position()));
            }
            text.put((byte) '\n');
        }
        return text;
    }
}
