package org.cordon.scenarios.internal.plan;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.internal.input.Location;

/**
 * A change of parameters or of mobility, in some places and groups, from one time until another.
 *
 * @param ramp the days over which it comes into full force
 * @param priority groups, in the order in which they get an amount; none if they share it
 * @param set by parameter and cell, NaN where it does nothing; {@code multiply} likewise, with mobility and contacts too
 * @param totals for each parameter given as a total, the cells whose value is a share of it
 * @param restrictive whether it counts in the person-days under measures
 * @param cost of a day under it to one person, over its own values
 */
public record Measure(
        String name,
        Role role,
        double from,
        double until,
        double ramp,
        boolean[] places,
        boolean[] groups,
        List<int[]> priority,
        Optional<ByZone> zone,
        Optional<Trigger> trigger,
        Map<String, double[]> set,
        Map<String, double[]> multiply,
        Map<String, boolean[]> totals,
        Optional<Daily> daily,
        LinkChoice links,
        boolean restrictive,
        Expression cost,
        Location where) {
    public static final String MOBILITY = "mobility";

    /** Whether it holds one week of a {@link Weekly} parameter, and is no measure that anyone took. */
    public boolean isFittedWeek() {
        return role.equals(Role.FITTED_WEEK);
    }

    /** Its name, or that of the measure of which it is one week.  */
    public String family() {
        return role.kind() == Role.Kind.WEEK_OF_MEASURE ? role.whole() : name;
    }

    /** How a link must lie to the measure's places: with one or both ends in them, exactly one, or both. */
    public enum Ends {
        TOUCHING,
        CROSSING,
        INSIDE;

        public boolean accept(boolean from, boolean to) {
            return switch (this) {
                case TOUCHING -> from || to;
                case CROSSING -> from != to;
                case INSIDE -> from && to;
            };
        }
    }

    /** Which kind of link. */
    public enum Kind {
        BOTH,
        TRAVEL,
        COMMUTING
    }

    /**
     * The links that {@code mobility} scales.
     *
     * @param beyond only links longer than this, in kilometres, if it is not negative
     */
    public record LinkChoice(Ends ends, Kind kind, double beyond) {}

    /** Only places that are in one of these zones on a day, in the run itself or, with no day, on the reference map. */
    public record ByZone(Set<Zone> zones, OptionalInt day) {}

    /** A place enters when a column is at or above one value, and leaves when it is below another, after so many days. */
    public record Trigger(String by, double above, double below, double minDays) {}

    /** Values from a table, by name and place. Those that are {@code planned} were known in advance. */
    public record Daily(Map<String, Dated[]> set, Map<String, Dated[]> multiply, boolean planned) {}

    /** The values of one place on some days since 1970, in order. */
    public record Dated(long[] days, double[] values) {
        public static final Dated NONE = new Dated(new long[0], new double[0]);

        /** A gap keeps the value before it. Before the first day and after the last, it is NaN. */
        public double on(long day) {
            int found = Arrays.binarySearch(days, day);
            int next = -found - 1;
            if (found >= 0) {
                return values[found];
            }
            return next == 0 || next == days.length ? Double.NaN : values[next - 1];
        }
    }

    /** Whether its places are only known during the run. */
    public boolean dependsOnRun() {
        return trigger.isPresent()
                || zone.filter(rule -> rule.day().isPresent()).isPresent();
    }

    /** Whether it has places, and dates that meet those of the run. */
    public boolean canApply(Calendar calendar) {
        return Math.max(0, from) < until && from <= calendar.days() && !isNowhere();
    }

    public boolean isNowhere() {
        return IntStream.range(0, places.length).noneMatch(place -> places[place]);
    }

    public boolean isEverywhere() {
        return IntStream.range(0, places.length).allMatch(place -> places[place]);
    }

    public boolean isForEveryGroup() {
        return Groups.indices(groups).length == groups.length;
    }

    /** Whether it holds for everyone on all its days. */
    boolean isForEveryone() {
        return isEverywhere() && isForEveryGroup() && zone.isEmpty() && trigger.isEmpty();
    }

    public boolean sets(String parameter) {
        return set.containsKey(parameter)
                || (daily.isPresent() && daily.get().set().containsKey(parameter));
    }

    public boolean multiplies(String parameter) {
        return multiply.containsKey(parameter)
                || (daily.isPresent() && daily.get().multiply().containsKey(parameter));
    }

    /** The names of what it changes. */
    public Set<String> changed() {
        Set<String> names = new LinkedHashSet<>(set.keySet());
        names.addAll(multiply.keySet());
        daily.ifPresent(table -> {
            names.addAll(table.set().keySet());
            names.addAll(table.multiply().keySet());
        });
        return names;
    }
}
