package org.cordon.scenarios.internal.view;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.Checkpoint;
import org.cordon.scenarios.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Keeps the last run, so that moving a measure computes only the days from there on. */
public final class Checkpoints {

    /** Keeps nothing. */
    public static final Checkpoints NONE = new Checkpoints();

    private volatile SoftReference<@Nullable Checkpoint> last = new SoftReference<>(null);

    /** Gives what a user makes of a run, which has the same numbers as a run from the start. */
    <T> T run(Plan plan, List<String> columns, Function<Run, T> user) {
        if (equals(NONE)) {
            return user.apply(new Run(plan, columns));
        }
        Checkpoint earlier = last.get();
        List<T> result = new ArrayList<>();
        Consumer<Run> keeping = run -> result.add(user.apply(run));
        last = new SoftReference<>(
                earlier == null ? Checkpoint.of(plan, columns, keeping) : earlier.then(plan, columns, keeping));
        return result.get(0);
    }
}
