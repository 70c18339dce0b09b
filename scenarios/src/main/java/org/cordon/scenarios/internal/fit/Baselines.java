package org.cordon.scenarios.internal.fit;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.question.Track;
import org.cordon.scenarios.internal.study.Baseline;

/** What the {@link Baseline} of each series would have had observed, by series and day. */
public record Baselines(double[][] noChange, double[][] trend) {
    static Baselines of(Source known, Plan plan, int lastDay) {
        List<Baseline> bySeries =
                Track.bySeries(known, plan).stream().map(Baseline::new).toList();
        Function<ToDoubleBiFunction<Baseline, Integer>, double[][]> observed = rule -> known.periods()
                .unshifted()
                .observe(
                        bySeries.stream()
                                .map(each -> IntStream.rangeClosed(0, lastDay)
                                        .mapToDouble(day -> rule.applyAsDouble(each, day))
                                        .toArray())
                                .toArray(double[][]::new),
                        lastDay);
        return new Baselines(observed.apply(Baseline::noChange), observed.apply(Baseline::trend));
    }
}
