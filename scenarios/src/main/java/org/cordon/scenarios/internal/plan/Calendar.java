package org.cordon.scenarios.internal.plan;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.format.Node;

/** The days of a run. Time is in days from the instant at which the first begins. */
public record Calendar(LocalDate start, int days) {
    private static final double NANOS_PER_DAY = 86_400e9;

    static Calendar read(Node root) {
        LocalDate start = root.get("start").date();
        long days = ChronoUnit.DAYS.between(start, root.get("end").date());
        if (days < 1) {
            throw root.get("end").error("'end' must come after 'start', " + start + ".");
        }
        Limits.check(days, Limits.DAYS, "days", root.get("end").where(), "Choose an earlier end.");
        return new Calendar(start, (int) days);
    }

    public LocalDate date(double time) {
        return start.plusDays((long) Math.floor(time));
    }

    public int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(start, date);
    }

    public boolean contains(double time) {
        return time >= 0 && time <= days;
    }

    /** Reads a date, or a date and time such as {@code 2020-02-10T12:00}. */
    public double time(Node node) {
        if (!node.text().contains("T")) {
            return day(node.date());
        }
        try {
            LocalDateTime instant = LocalDateTime.parse(node.text());
            return day(instant.toLocalDate()) + instant.toLocalTime().toNanoOfDay() / NANOS_PER_DAY;
        } catch (DateTimeParseException e) {
            return day(node.date());
        }
    }

    /** The inverse of {@link #time}. */
    public String text(double time) {
        double part = time - Math.floor(time);
        return part == 0
                ? date(time).toString()
                : date(time)
                        .atStartOfDay()
                        .plusNanos(Math.round(part * NANOS_PER_DAY))
                        .toString();
    }

    /** Reads a date that must fall within the run. */
    int dayWithin(Node node) {
        return (int) within(node, day(node.date()));
    }

    double within(Node node, double time) {
        if (!contains(time)) {
            throw node.error(node.text() + " is outside the run, from " + start + " to " + date(days)
                    + ". Change one of these dates.");
        }
        return time;
    }
}
