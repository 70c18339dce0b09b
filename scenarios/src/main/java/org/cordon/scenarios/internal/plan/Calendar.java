package org.cordon.scenarios.internal.plan;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;

/** The days of a run. Time is in days from the instant at which the first begins. */
public record Calendar(LocalDate start, int days) {
    public static final double NANOS_PER_DAY = 86_400e9;

    public LocalDate date(double time) {
        return start.plusDays((long) Math.floor(time));
    }

    public LocalDate end() {
        return date(days);
    }

    public int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(start, date);
    }

    public boolean contains(double time) {
        return time >= 0 && time <= days;
    }

    /** A date, or a date and time if it falls within a day. It is what a message takes. */
    public Temporal instant(double time) {
        double part = time - Math.floor(time);
        return part == 0 ? date(time) : date(time).atStartOfDay().plusNanos(Math.round(part * NANOS_PER_DAY));
    }

    /** The same as a scenario writes it, such as {@code 2020-02-10T12:00}. */
    public String text(double time) {
        return instant(time).toString();
    }
}
