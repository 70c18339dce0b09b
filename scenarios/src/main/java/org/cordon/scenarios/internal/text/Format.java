package org.cordon.scenarios.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Locale;
import java.util.Objects;

/** Text for files that programs read, the same in every locale. */
public final class Format {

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

    /** As a scenario spells it. */
    public static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Cordon's version, which every result records. */
    public static String version() {
        return Objects.requireNonNullElse(Format.class.getPackage().getImplementationVersion(), "development");
    }
}
