package org.cordon.scenarios.internal.question;

import java.util.Optional;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.text.Format;

/**
 * What a study varies, as its results name and write it.
 *
 * @param dates if it is a date, the calendar that its values count days in
 */
public record Quantity(String name, Optional<Calendar> dates) {
    /** With every digit. */
    public String text(double value) {
        return dates.map(calendar -> calendar.text(value)).orElseGet(() -> Format.exact(value));
    }

    /** As an argument of a message: a date is rounded to the nearest midnight. */
    public Object shown(double value) {
        return dates.<Object>map(calendar -> calendar.date(Math.rint(value)))
                .orElseGet(() -> Numeral.rounded(value, 4));
    }

    /** As it goes in a JSON or CSV file. */
    public Object cell(double value) {
        return dates.isPresent() ? (Object) text(value) : (Object) value;
    }
}
