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

/** Runs numbered tasks on several threads, and hands over their results in order. */
public record Workers(int threads, Progress progress, BooleanSupplier cancelled) {
    /** How many tasks per thread may be done and waiting for their turn. */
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
    public void report(String what, long done, long total) {
        progress.report(what, done, total);
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** One thread for each processor. */
    public static Workers all() {
        return new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE);
    }

    public <T> List<T> map(String what, int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>();
        forEach(what, count, task, (result, index) -> results.add(result));
        return results;
    }

    /** Holds a bounded number of results at a time. {@code sink} runs on the calling thread. */
    public <T> void forEach(String what, int count, IntFunction<T> task, ObjIntConsumer<T> sink) {
        if (threads == 1) {
            for (int index = 0; index < count; index++) {
                sink.accept(task.apply(index), index);
                report(what, index + 1L, count);
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Queue<Future<T>> pending = new ArrayDeque<>();
            for (int done = 0, started = 0; done < count; done++) {
                while (started < count && pending.size() < AHEAD * threads) {
                    int index = started++;
                    pending.add(pool.submit(() -> task.apply(index)));
                }
                sink.accept(await(pending.remove()), done);
                report(what, done + 1L, count);
            }
        } finally {
            pool.shutdownNow();
        }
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
