package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Text;

/**
 * The dates that the measures had when {@link Weekly} values were fitted. Those values took up whatever the measures did not explain, so
 * they hold part of each measure's effect, and that part does not move with it.
 */
public final class FittedDates {
    private static final int MOST_NAMED = 4;

    private static final List<Key> DATES = List.of(Key.FROM, Key.UNTIL);

    /** In days. A written time of day is only as exact as its text. */
    private static final double SAME = 1e-6;

    private FittedDates() {}

    static boolean has(Handle handle) {
        return handle.key() == Key.FITTED_FROM || handle.key() == Key.FITTED_UNTIL;
    }

    /** A plan that has just been fitted, with the present dates of its measures as those. */
    public static Plan recordedIn(Plan plan) {
        Map<Handle, Value> entries = new LinkedHashMap<>(plan.values().entries());
        for (int item = 0; item < plan.measures().size(); item++) {
            Measure measure = plan.measures().get(item);
            if (!measure.isFittedWeek() && !measure.isNowhere() && Double.isFinite(measure.from())) {
                entries.put(
                        Key.FITTED_FROM.of(item),
                        new Value.Fixed(plan.calendar().start(), measure.from(), measure.where()));
                if (Double.isFinite(measure.until())) {
                    entries.put(
                            Key.FITTED_UNTIL.of(item),
                            new Value.Fixed(plan.calendar().start(), measure.until(), measure.where()));
                }
            }
        }
        return plan.with(new Values(entries));
    }

    /** One for each weekly parameter that stayed put while measures were moved or removed. */
    static List<Message> warnings(Plan plan) {
        List<Message> warnings = new ArrayList<>();
        for (Weekly weekly : Weekly.all(plan)) {
            List<String> moved = recorded(plan)
                    .filter(item -> changedTimes(plan, item).anyMatch(time -> weekly.holds(plan, time)))
                    .mapToObj(item -> plan.measures().get(item).name())
                    .toList();
            if (!moved.isEmpty()) {
                warnings.add(Message.of(
                        "weekly.stale",
                        weekly.parameter(),
                        Text.few(moved, MOST_NAMED),
                        plan.measures().get(weekly.weeks().get(0).item()).name()));
            }
        }
        return warnings;
    }

    /** The weekly parameters that would stay put if a study moved this date, and measures with it. */
    public static List<String> leftBehindBy(Plan plan, Handle date) {
        boolean moves = recorded(plan)
                .anyMatch(item -> DATES.stream().anyMatch(key -> plan.schedule().follows(key.of(item), date)));
        return moves ? Weekly.all(plan).stream().map(Weekly::parameter).toList() : List.of();
    }

    private static IntStream recorded(Plan plan) {
        return IntStream.range(0, plan.measures().size())
                .filter(item -> plan.values().has(Key.FITTED_FROM.of(item)));
    }

    /** A time on each day of the run on which a measure was in force and now is not, or the reverse. */
    private static DoubleStream changedTimes(Plan plan, int item) {
        Measure measure = plan.measures().get(item);
        double from = plan.schedule().time(Key.FITTED_FROM.of(item));
        double until = plan.schedule().time(Key.FITTED_UNTIL.of(item));
        return DoubleStream.concat(
                        DoubleStream.of(from, until, measure.from(), measure.until()),
                        IntStream.range(0, plan.calendar().days()).asDoubleStream())
                .map(time -> time + SAME)
                .filter(time -> plan.calendar().contains(time)
                        && (from <= time && time < until)
                                != (!measure.isNowhere() && measure.from() <= time && time < measure.until()));
    }
}
