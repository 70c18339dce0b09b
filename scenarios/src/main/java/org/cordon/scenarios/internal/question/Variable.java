package org.cordon.scenarios.internal.question;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Scope;
import org.cordon.scenarios.internal.plan.Splice;

/**
 * A name that a study varies, resolved once: which value it is, in which places, and what a number means there.
 *
 * @param anchor for a date that is varied as the days after another, that other
 */
public record Variable(
        Quantity quantity, Handle handle, Optional<Handle> anchor, Scope scope, ByPlace.Sense sense, Location where) {
    /** A number that any value by place can take, to see what it comes to in each cell. */
    private static final double PROBE = 0x1p-30;

    public String name() {
        return quantity.name();
    }

    public boolean isDate() {
        return quantity.dates().isPresent();
    }

    public boolean movesADate() {
        return handle.key().kind().isDate();
    }

    public boolean isByPlace() {
        return handle.key().kind() == Key.Kind.BY_PLACE;
    }

    /** The same value in other places or groups. A total is shared only among those that are named. */
    public Variable in(Scope other) {
        Scope narrowed = other.hasGroups() ? other : other.in(scope.among());
        boolean each = sense == ByPlace.Sense.TOTAL && narrowed.rank() == scope.rank();
        return new Variable(quantity, handle, anchor, narrowed, each ? ByPlace.Sense.EACH : sense, where);
    }

    /** The same value once the list of measures has changed. */
    public Variable after(Splice splice) {
        return at(splice.moved(handle), splice);
    }

    /** The same for one of the measures that stand for its own. */
    public Variable after(Splice splice, int item) {
        return at(handle.key().of(item, handle.name()), splice);
    }

    private Variable at(Handle other, Splice splice) {
        return new Variable(quantity, other, anchor.map(splice::moved), scope, sense, where);
    }

    /** Whether both give the same thing a value, whatever they are called. */
    public boolean isSame(Variable other) {
        return handle.equals(other.handle)
                && (sense == ByPlace.Sense.FACTOR) == (other.sense == ByPlace.Sense.FACTOR)
                && (scope.cover() == other.scope.cover() || (scope.isNamed() && other.scope.isNamed()))
                && Arrays.equals(scope.places(), other.scope.places())
                && scope.hasSameGroups(other.scope);
    }

    /** Whether it changes the first or the last day of the run. */
    public boolean movesCalendar(Plan plan) {
        return handle.key() == Key.START || (movesADate() && plan.schedule().follows(Key.END.handle(), handle));
    }

    /** The number that would change a plan least, or NaN if the plan gives none. */
    public double valueIn(Plan plan) {
        if (sense == ByPlace.Sense.FACTOR) {
            return 1;
        }
        if (movesADate()) {
            return plan.schedule().time(handle)
                    - anchor.map(plan.schedule()::time).orElse(0.0);
        }
        if (!isByPlace()) {
            return plan.values().number(handle, Double.NaN);
        }
        if (!plan.values().has(handle) && handle.key() != Key.PARAMETER) {
            return Double.NaN;
        }
        double[] own = plan.resolved(handle);
        double[] ofOne =
                new Variables(plan, List.of(this)).bind(new double[] {PROBE}).resolved(handle);
        int groups = plan.groups().size();
        int[] cells = IntStream.range(0, own.length)
                .filter(cell ->
                        scope.contains(cell / groups, cell % groups) && Double.isFinite(own[cell] + ofOne[cell]))
                .toArray();
        return PROBE
                * Arrays.stream(cells).mapToDouble(cell -> own[cell]).sum()
                / Arrays.stream(cells).mapToDouble(cell -> ofOne[cell]).sum();
    }
}
