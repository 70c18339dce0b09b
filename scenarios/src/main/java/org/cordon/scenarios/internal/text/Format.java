package org.cordon.scenarios.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import org.cordon.regions.Numeral;

/** Numbers and dates as text, the same in every locale. */
public final class Format {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    private Format() {}

    /** The shortest text that reads back as the same number; empty if it is missing or infinite. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }

    /** For reading: three significant digits, or a whole number with its thousands marked. */
    public static String brief(double value) {
        return Numeral.brief(value).toString();
    }

    public static String precise(double value) {
        return rounded(value, 6);
    }

    public static String percent(double share) {
        return Numeral.percent(share).toString();
    }

    public static String rounded(double value, int digits) {
        return Numeral.rounded(value, digits).toString();
    }

    public static String date(LocalDate date) {
        return DATE.format(date);
    }

    /** As a scenario spells it. */
    public static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Cordon's version, which every result records. */
    public static String version() {
        return Objects.requireNonNullElse(Format.class.getPackage().getImplementationVersion(), "development");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
