package org.cordon.scenarios.internal.question;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Scope;

/**
 * One entry of {@code optimise.vary}. The search sees each of its values on a scale from 0 to 1.
 *
 * @param variable as it was named, before any weeks or parts
 * @param owner the name of its measure, or empty
 * @param measures that measure, or its weeks
 */
public record DecisionVariable(
        Variable variable, double min, double max, List<Slot> slots, String owner, List<Integer> measures) {

    private static final MathContext DIGITS = new MathContext(6);

    /** A time of day is a multiple of 11 minutes and a quarter, which its text and a double both hold exactly. */
    private static final double TIMES_A_DAY = 128;

    /** A threshold whose bounds are further apart is searched on a logarithmic scale. */
    private static final double WIDE = 10;

    /**
     * One value to choose.
     *
     * @param variables several if it holds in every week of a measure
     * @param from the time at which its week begins, or 0
     */
    public record Slot(String name, List<Variable> variables, double from) {

        public Scope scope() {
            return variables.get(0).scope();
        }
    }

    public Bounds bounds() {
        return new Bounds(min, max, min > 0 && max > WIDE * min && !variable.movesADate() && !variable.isByPlace());
    }

    /** One for each slot. */
    public List<Packer.Coordinate> coordinates() {
        return slots.stream()
                .map(slot -> new Packer.Coordinate(
                        new Quantity(slot.name(), variable.quantity().dates()),
                        variable.name(),
                        bounds(),
                        slot.variables(),
                        value -> bounds().within(rounded(value))))
                .toList();
    }

    private double rounded(double value) {
        if (variable.handle().key().kind() == Key.Kind.DAY) {
            return Math.rint(value);
        }
        return variable.movesADate()
                ? Math.rint(value * TIMES_A_DAY) / TIMES_A_DAY
                : new BigDecimal(value, DIGITS).doubleValue();
    }

    /** Whether places get values of their own. */
    public boolean isLocal() {
        return slots.stream().map(slot -> slot.scope().label()).distinct().count() > 1;
    }

    /** Whether it is a number of people, such as doses. */
    public boolean countsPeople(Plan plan) {
        return variable.handle().key() == Key.SEED_SIZE
                || (variable.handle().key() != Key.MULTIPLY
                        && plan.model().amounts().contains(variable.handle().name()));
    }
}
