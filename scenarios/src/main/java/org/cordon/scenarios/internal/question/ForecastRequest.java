package org.cordon.scenarios.internal.question;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Weekly;

/**
 * What a prediction is asked. The observations end before {@code until}, and the plan runs at least through the last week.
 *
 * @param reference the Saturday that ends the first week predicted
 * @param unknowns to be fitted first
 */
public record ForecastRequest(
        Plan plan, List<Source> sources, List<Unknown> unknowns, LocalDate until, LocalDate reference, int weeks) {
    public static final int MOST_WEEKS = 26;

    /** The end of the first week that is not wholly before a date. */
    public static LocalDate saturday(LocalDate date) {
        return date.with(TemporalAdjusters.nextOrSame(DayOfWeek.SATURDAY));
    }

    /** The last day of a week, from 0. */
    public int weekEnd(int horizon) {
        return plan.calendar().day(reference.plusWeeks(horizon));
    }

    /** Names the weekly values that reach the cut-off and are not fitted anew, since they may come from later rows. */
    public Optional<Message> fittedAhead() {
        List<String> names = Weekly.all(plan).stream()
                .filter(weekly -> weekly.weeks().stream()
                        .anyMatch(week -> plan.measures().get(week.item()).from() + Weekly.DAYS > cutOff()
                                && unknowns.stream()
                                        .noneMatch(unknown ->
                                                unknown.variable().handle().equals(week))))
                .map(Weekly::parameter)
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Message.of("predict.fittedAhead", names, until));
    }

    public int cutOff() {
        return plan.calendar().day(until);
    }
}
