package org.cordon.scenarios.internal.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.cordon.regions.Message;

/** Runs numbered tasks on several threads, and hands over their results in order. */
public record Workers(int threads, Progress progress, BooleanSupplier cancelled) {
    /** Short tasks go to the threads in batches of about this long, since each hand-over wakes a thread. */
    private static final long BATCH_NANOS = 4_000_000;

    private static final int LARGEST_BATCH = 64;

    /** The results of consecutive tasks, and how long they took together. */
    private record Batch<T>(List<T> results, long nanos) {}

    /** How many batches per thread may be done and waiting for their turn. */
    private static final int AHEAD = 8;

    public static final Workers ONE = new Workers(1, Progress.NONE);

    public Workers(int threads, Progress progress) {
        this(threads, progress, () -> false);
    }

    /** For work within a task, or beside it: the same cancelling, and other threads and progress. */
    public Workers with(int otherThreads, Progress otherProgress) {
        return new Workers(otherThreads, otherProgress, cancelled);
    }

    /** Tells how far the work has come, and stops it with a {@link CancellationException} if that was asked for. */
    public void report(Message what, long done, long total) {
        progress.report(what, done, total);
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** One thread for each processor. */
    public static Workers all() {
        return new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE);
    }

    public <T> List<T> map(Message what, int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>();
        forEach(what, count, task, (result, index) -> results.add(result));
        return results;
    }

    /** Holds a bounded number of results at a time. {@code sink} runs on the calling thread. */
    public <T> void forEach(Message what, int count, IntFunction<T> task, ObjIntConsumer<T> sink) {
        if (threads == 1) {
            for (int index = 0; index < count; index++) {
                sink.accept(task.apply(index), index);
                report(what, index + 1L, count);
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Queue<Future<Batch<T>>> pending = new ArrayDeque<>();
            long batchSize = 1;
            for (int done = 0, started = 0; done < count; ) {
                while (started < count && pending.size() < AHEAD * threads) {
                    int from = started;
                    // Smaller toward the end, so that the threads finish together.
                    int until = from + (int) Math.max(1, Math.min(batchSize, (count - from) / (2 * threads)));
                    pending.add(pool.submit(() -> batch(task, from, until)));
                    started = until;
                }
                Batch<T> batch = await(pending.remove());
                batchSize =
                        Math.min(LARGEST_BATCH, BATCH_NANOS * batch.results().size() / Math.max(1, batch.nanos()));
                for (T result : batch.results()) {
                    sink.accept(result, done++);
                    report(what, done, count);
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> Batch<T> batch(IntFunction<T> task, int from, int until) {
        long start = System.nanoTime();
        List<T> results = new ArrayList<>(until - from);
        for (int index = from; index < until; index++) {
            results.add(task.apply(index));
        }
        return new Batch<>(results, System.nanoTime() - start);
    }

    private static <T> T await(Future<T> result) {
        try {
            return result.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
