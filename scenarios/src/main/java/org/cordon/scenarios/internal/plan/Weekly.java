package org.cordon.scenarios.internal.plan;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A value over time: what a parameter is in each week, as a fit found it. It lies beneath the measures, which set or multiply it as
 * they would a constant.
 *
 * @param weeks in order, the value of each. Its item has the dates of that week
 */
public record Weekly(String parameter, List<Handle> weeks) {
    public static final int DAYS = 7;

    /** It has no weeks if the parameter is constant. */
    public static Weekly of(Plan plan, String parameter) {
        return new Weekly(
                parameter,
                IntStream.range(0, plan.measures().size())
                        .filter(item -> plan.measures().get(item).isFittedWeek())
                        .mapToObj(item -> Key.SET.of(item, parameter))
                        .filter(plan.values()::has)
                        .toList());
    }

    public static List<Weekly> all(Plan plan) {
        return plan.parameters().keySet().stream()
                .map(parameter -> of(plan, parameter))
                .filter(weekly -> !weekly.weeks().isEmpty())
                .toList();
    }

    /** Whether it holds at a time, in the week that it was fitted for, and no later measure takes its place everywhere. */
    boolean holds(Plan plan, double time) {
        for (int item = plan.measures().size() - 1; item >= 0; item--) {
            Measure measure = plan.measures().get(item);
            if (measure.sets(parameter)
                    && measure.from() <= time
                    && time < measure.until()
                    && measure.isForEveryone()) {
                return measure.isFittedWeek()
                        && time < measure.from() + DAYS
                        && plan.values().byPlace(Key.SET.of(item, parameter)).layers().stream()
                                .noneMatch(layer -> layer.amount() instanceof ByPlace.Under);
            }
        }
        return false;
    }
}
