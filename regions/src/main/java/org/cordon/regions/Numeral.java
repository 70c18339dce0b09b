package org.cordon.regions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** A number with the digits to show of it. {@link #toString} gives the English, and a dash if it is missing or infinite. */
public record Numeral(double value, Style style, int digits, boolean signed) {
    /** What {@code digits} counts. */
    public enum Style {
        /** Significant digits, but never fewer than the whole number has. Thousands are marked. */
        BRIEF,
        SIGNIFICANT,
        /** Digits after the point. Thousands are marked. */
        DECIMALS,
        /** The same, with no mark. */
        PLAIN,
        /** As {@link #BRIEF}, of a share times 100. */
        PERCENT
    }

    public static Numeral brief(double value) {
        return new Numeral(value, Style.BRIEF, 3, false);
    }

    public static Numeral precise(double value) {
        return rounded(value, 6);
    }

    public static Numeral rounded(double value, int digits) {
        return new Numeral(value, Style.SIGNIFICANT, digits, false);
    }

    public static Numeral fixed(double value, int decimals) {
        return new Numeral(value, Style.DECIMALS, decimals, false);
    }

    public static Numeral plain(double value, int decimals) {
        return new Numeral(value, Style.PLAIN, decimals, false);
    }

    public static Numeral percent(double share) {
        return new Numeral(share, Style.PERCENT, 3, false);
    }

    /** With a plus if it is above 0, as for a difference. */
    public Numeral withSign() {
        return new Numeral(value, style, digits, true);
    }

    @Override
    public String toString() {
        if (!Double.isFinite(value)) {
            return "–";
        }
        return (signed && value > 0 ? "+" : "")
                + switch (style) {
                    case BRIEF -> briefly(value);
                    case SIGNIFICANT -> significant(value);
                    case DECIMALS -> String.format(Locale.ROOT, "%,." + digits + "f", value);
                    case PLAIN -> String.format(Locale.ROOT, "%." + digits + "f", value);
                    case PERCENT -> (Math.abs(value) < 5e-7 ? "0" : briefly(100 * value)) + "%";
                };
    }

    private String briefly(double number) {
        return Math.abs(number) >= Math.pow(10, digits - 1) && Math.abs(number) < 1e15
                ? String.format(Locale.ROOT, "%,.0f", number)
                : significant(number);
    }

    private String significant(double number) {
        BigDecimal rounded = new BigDecimal(number, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(number) < 1e15 && Math.abs(number) >= 1e-6 ? rounded.toPlainString() : rounded.toString();
    }
}
