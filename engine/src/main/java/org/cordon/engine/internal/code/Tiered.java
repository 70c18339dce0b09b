package org.cordon.engine.internal.code;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Generated code in its plain form, replaced by its vector form once that has proved faster.
 *
 * <p>Vector code is very slow until the JIT compiler has seen it, so short runs never start it. Once the plain form has
 * done enough work, a background thread warms the vector form on a copy of the data and races the two. They give the
 * same bits, so the moment of the switch does not show in results.
 */
final class Tiered<T> {
    private static final long WORK_BEFORE_TRIAL = 20_000_000;
    private static final long LONGEST_TRIAL_NANOS = 8_000_000_000L;
    private static final int WARM_ROUNDS = 200;

    /** How long to leave the processor to the compiler, as a multiple of a round that was still slow. */
    private static final int REST = 2;

    private static final ExecutorService TRIALS = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "cordon-vector-warmup");
        thread.setDaemon(true);
        return thread;
    });

    private final Function<Lanes, T> writer;
    private final int size;
    private final T plain;
    private volatile T best;

    /** Counted without a lock: a lost update only delays the trial. */
    private long workLeft = WORK_BEFORE_TRIAL;

    private final AtomicBoolean tried = new AtomicBoolean();

    /** Takes what writes the code, and the number of operations in it. */
    Tiered(Function<Lanes, T> writer, int size) {
        this.writer = writer;
        this.size = size;
        plain = writer.apply(PlainLanes.INSTANCE);
        best = VectorApi.isForced() ? writer.apply(VectorApi.lanes().orElseThrow()) : plain;
    }

    T plain() {
        return plain;
    }

    T best() {
        return best;
    }

    /** Counts work, and answers true once, when it is time to {@link #race}. */
    boolean deservesTrial(int count) {
        if (workLeft <= 0) {
            return false;
        }
        workLeft -= (long) count * size;
        return workLeft <= 0 && VectorApi.isAutomatic() && tried.compareAndSet(false, true);
    }

    void race(Consumer<T> trial) {
        TRIALS.execute(() -> VectorApi.lanes().map(writer).ifPresent(vector -> {
            long deadline = System.nanoTime() + LONGEST_TRIAL_NANOS;
            long plainTime = Long.MAX_VALUE;
            long vectorTime = Long.MAX_VALUE;
            // Until it is compiled, the vector form is many times slower than the plain one.
            for (int warm = 0;
                    warm < WARM_ROUNDS && System.nanoTime() < deadline;
                    warm += vectorTime < 2 * plainTime ? 1 : 0) {
                plainTime = Math.min(plainTime, time(trial, plain));
                long round = time(trial, vector);
                vectorTime = Math.min(vectorTime, round);
                if (vectorTime >= 2 * plainTime) {
                    LockSupport.parkNanos(REST * round);
                }
            }
            best = vectorTime < plainTime ? vector : plain;
        }));
    }

    private long time(Consumer<T> trial, T code) {
        long start = System.nanoTime();
        for (int i = 0; i < 50; i++) {
            trial.accept(code);
        }
        return System.nanoTime() - start;
    }
}
