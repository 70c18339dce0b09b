package org.cordon.scenarios.internal.plan;

import java.time.LocalDate;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.input.Location;

/** What stands behind a {@link Handle}, and where it was given. */
public sealed interface Value permits Value.Scalar, Value.When, ByPlace {
    Location where();

    /** One number. */
    record Scalar(double number, Location where) implements Value {
        /** Checks that the number suits the handle. */
        public static Scalar of(Handle handle, double number, Location where) {
            Key.Kind kind = handle.key().kind();
            if (!kind.accepts(number)) {
                throw where.error(
                        Message.of("plan.mustBe", handle.label(), kind.description(), Numeral.precise(number)));
            }
            return new Scalar(number, where);
        }
    }

    /** An instant. */
    sealed interface When extends Value {}

    /** So many days after a date begins. */
    record Fixed(LocalDate date, double days, Location where) implements When {}

    /** So many days after another date of the scenario. */
    record Relative(Handle anchor, double days, Location where) implements When {}
}
