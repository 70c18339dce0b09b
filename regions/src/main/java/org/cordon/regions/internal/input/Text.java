package org.cordon.regions.internal.input;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares what people type, whatever the case, accents, hyphens and spaces. */
public final class Text {
    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d+)([.,]0+)?");

    private static final Pattern TOTAL = Pattern.compile("(?is)((sous|sub|grand)[- ]?)?(total|ensemble|sum)\\b.*");

    private Text() {}

    /** Whether a label reads like that of a row of totals. */
    public static boolean isTotal(String label) {
        return TOTAL.matcher(label).matches();
    }

    public static String key(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace("œ", "oe");
        String key = DECORATION.matcher(lower).replaceAll("");
        return key.isEmpty() ? text : key;
    }

    /** The same for codes, which spreadsheets turn into numbers: {@code 01}, {@code 1} and {@code 1.0} are one. */
    public static String codeKey(String text) {
        Matcher number = WHOLE_NUMBER.matcher(text);
        return number.matches() ? number.group(1) : text.toLowerCase(Locale.ROOT);
    }

    /** Without the spaces around it, no-break ones included. */
    public static String trim(String text) {
        return text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\u200b", "")
                .replace("\ufeff", "")
                .strip();
    }

    /** In quotes, and cut short enough for a message. */
    public static String quote(String text) {
        return "'" + (text.length() > 60 ? text.substring(0, 60) + "…" : text).replaceAll("\\p{Cntrl}", " ") + "'";
    }
}
