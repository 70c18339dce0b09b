package org.cordon.viewer.internal.app;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cordon.engine.internal.Cache;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.Checkpoint;
import org.cordon.scenarios.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Keeps each client's last run, so that moving a measure computes only the days from there on. */
final class Checkpoints {

    private static final int MOST_CLIENTS = 16;

    private final Cache<String, AtomicReference<SoftReference<@Nullable Checkpoint>>> last = new Cache<>(MOST_CLIENTS);

    /** Gives what a user makes of a run, which has the same numbers as a run from the start. */
    <T> T run(String client, Plan plan, List<String> columns, Function<Run, T> user) {
        if (client.isEmpty()) {
            return user.apply(new Run(plan, columns));
        }
        AtomicReference<SoftReference<@Nullable Checkpoint>> kept =
                last.get(client, key -> new AtomicReference<>(new SoftReference<>(null)));
        Checkpoint earlier = Objects.requireNonNull(kept.get()).get();
        List<T> result = new ArrayList<>();
        Consumer<Run> keeping = run -> result.add(user.apply(run));
        kept.set(new SoftReference<>(
                earlier == null ? Checkpoint.of(plan, columns, keeping) : earlier.then(plan, columns, keeping)));
        return result.get(0);
    }
}
