package org.cordon.engine.internal.code;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Generated code in its plain form, replaced by its vector form once that has proved faster.
 *
 * <p>Vector code is very slow until the JIT compiler has seen it, so short runs never start it. Once the plain form has
 * done enough work, a background thread now and then warms the vector form on a copy of the data, and races the two. They give the
 * same bits, so the moment of the switch does not show in results.
 */
final class Tiered<T> {
    private static final long WORK_BEFORE_TRIAL = 100_000_000;
    private static final int MOST_RACES = 60;

    /** The n-th race comes n times so long after the one before, which leaves the processor to the compiler. */
    private static final long REST_MILLIS = 8;

    private static final long WARM_NANOS = 6_000_000;

    private static final ScheduledExecutorService TRIALS = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "cordon-vector-warmup");
        thread.setDaemon(true);
        return thread;
    });

    private final Function<Lanes, T> writer;
    private final int size;
    /** Written when first needed, since a run uses only some of a kernel's loops. */
    private volatile @Nullable T plain;

    private volatile @Nullable T best;

    /** Counted without a lock: a lost update only delays the trial. */
    private long workLeft = WORK_BEFORE_TRIAL;

    private final AtomicBoolean tried = new AtomicBoolean();

    /** Takes what writes the code, and the number of operations in it. */
    Tiered(Function<Lanes, T> writer, int size) {
        this.writer = writer;
        this.size = size;
        best = VectorApi.isForced() ? writer.apply(VectorApi.lanes().orElseThrow()) : null;
    }

    T plain() {
        T known = plain;
        return known != null ? known : writePlain();
    }

    private synchronized T writePlain() {
        T known = plain;
        if (known == null) {
            known = writer.apply(PlainLanes.INSTANCE);
            plain = known;
        }
        return known;
    }

    T best() {
        T known = best;
        return known != null ? known : plain();
    }

    /** Counts work, and answers true once, when it is time to {@link #race}. */
    boolean deservesTrial(int count) {
        if (workLeft <= 0) {
            return false;
        }
        workLeft -= (long) count * size;
        return workLeft <= 0 && VectorApi.isAutomatic() && tried.compareAndSet(false, true);
    }

    /** The trial runs some code for so many places, which are whole blocks and at most {@code places}. */
    void race(ObjIntConsumer<T> trial, int places) {
        TRIALS.execute(() -> VectorApi.lanes().map(writer).ifPresent(vector -> race(vector, trial, places, 1)));
    }

    private void race(T vector, ObjIntConsumer<T> trial, int places, int round) {
        int few = Math.min(places, 4 * Loop.BLOCK);
        long start = System.nanoTime();
        while (System.nanoTime() - start < WARM_NANOS) {
            trial.accept(vector, few);
        }
        // Until it is compiled, the vector form is so much slower that a race would be a waste.
        if (time(trial, vector, few) < 3 * time(trial, plain(), few)
                && time(trial, vector, places) < time(trial, plain(), places)) {
            best = vector;
        } else if (round < MOST_RACES) {

            Future<?> unused = TRIALS.schedule(
                    () -> race(vector, trial, places, round + 1), round * REST_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** Nanoseconds for a call, at best. */
    private long time(ObjIntConsumer<T> trial, T code, int places) {
        long best = Long.MAX_VALUE;
        for (int batch = 0; batch < 4; batch++) {
            long start = System.nanoTime();
            for (int call = 0; call < 8; call++) {
                trial.accept(code, places);
            }
            best = Math.min(best, (System.nanoTime() - start) / 8);
        }
        return best;
    }
}
