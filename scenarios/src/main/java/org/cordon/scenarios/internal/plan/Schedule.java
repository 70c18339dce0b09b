package org.cordon.scenarios.internal.plan;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;

/** Turns a scenario's dates, some of them relative to others, into days from its start. */
public final class Schedule {
    private final Values values;
    private final LocalDate start;
    private final Calendar calendar;

    /** {@code scenario} is where a missing date is reported. */
    public Schedule(Values values, Location scenario) {
        this.values = values;
        for (Key key : List.of(Key.START, Key.END)) {
            if (!values.has(key.handle())) {
                throw scenario.error(Message.of("schedule.missing", key.handle().label()));
            }
        }
        if (!(values.when(Key.START.handle()).orElseThrow() instanceof Value.Fixed first)) {
            throw values.where(Key.START.handle(), scenario).error(Message.of("schedule.relativeStart"));
        }
        start = first.date().plusDays((long) Math.floor(first.days()));
        double days = time(Key.END.handle());
        Location end = values.where(Key.END.handle(), scenario);
        if (days < 1) {
            throw end.error(Message.of("schedule.endBeforeStart", start));
        }
        Limits.check((long) days, Limits.DAYS, Message.of("schedule.days"), end, Message.of("schedule.endEarlier"));
        calendar = new Calendar(start, (int) days);
    }

    public Calendar calendar() {
        return calendar;
    }

    /** A measure with no {@code until} ends at infinity. */
    public double time(Handle handle) {
        return time(handle, new ArrayList<>());
    }

    public double time(Value.When when) {
        return time(when, new ArrayList<>());
    }

    /** Whether a date is another, or moves with it. */
    public boolean follows(Handle date, Handle other) {
        List<Handle> chain = new ArrayList<>();
        time(date, chain);
        return chain.contains(other);
    }

    /** The time of a date that must fall within the run. */
    double within(Handle handle, Location owner) {
        double time = time(handle);
        if (!calendar.contains(time)) {
            throw values.where(handle, owner)
                    .error(
                            Double.isFinite(time)
                                    ? Message.of("schedule.outside", calendar.instant(time), start, calendar.end())
                                    : Message.of("schedule.never", start, calendar.end()));
        }
        return time;
    }

    private double time(Handle handle, List<Handle> chain) {
        chain.add(handle);
        Optional<Value.When> given = values.when(handle);
        double time = given.isPresent() ? time(given.get(), chain) : usual(handle, chain);
        return handle.key().kind() == Key.Kind.DAY ? Math.floor(time) : time;
    }

    private double time(Value.When when, List<Handle> chain) {
        if (when instanceof Value.Relative relative) {
            if (chain.contains(relative.anchor())) {
                throw relative.where().error(Message.of("schedule.circle"));
            }
            Limits.check(
                    chain.size(),
                    Limits.CHAINED_DATES,
                    Message.of("schedule.chained"),
                    relative.where(),
                    Message.of("schedule.countFromFirst"));
            return time(relative.anchor(), chain) + relative.days();
        }
        Value.Fixed fixed = (Value.Fixed) when;
        return (double) ChronoUnit.DAYS.between(start, fixed.date()) + fixed.days();
    }

    private double usual(Handle handle, List<Handle> chain) {
        return switch (handle.key()) {
            case UNTIL, FITTED_UNTIL -> Double.POSITIVE_INFINITY;
            case ZONES_DATE -> time(Key.END.handle(), chain);
            case ZONE_DATE -> Math.max(0, time(Key.FROM.of(handle.item()), chain));
            default -> 0;
        };
    }
}
