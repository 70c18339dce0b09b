package org.cordon.regions.internal.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;

/** Compares what people type, whatever the case, accents, hyphens and spaces. */
public final class Text {

    private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d+)([.,]0+)?");

    private static final Pattern TOTAL = Pattern.compile(
            "(?is)((sous|sub|grand)[- ]?)?(total|totale|totaux|totals|totaal|gesamt|insgesamt|ensemble|sum)\\b.*");
    private static final Pattern EVERYONE =
            Pattern.compile("(?i)all|all ages|both|both sexes|tous|toutes|tous [âa]ges|tutti|todos|alle");

    private Text() {}

    /** Whether a label reads like that of a row of totals. */
    public static boolean isTotal(String label) {
        return !isDigits(label) && TOTAL.matcher(label).matches();
    }

    /** Most cells of a large table are, and this is far quicker than a pattern. */
    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Whether a cell that breaks rows down, by age or sex, reads like that of their total. */
    public static boolean isEveryone(String cell) {
        return isTotal(cell) || EVERYONE.matcher(cell).matches();
    }

    /** The same for all the ways of writing one code or one name. */
    public static String labelKey(String label) {
        return label.chars().anyMatch(Character::isLetter) ? key(label) : codeKey(label);
    }

    /** The first few items, and how many more there are. */
    public static Message few(Collection<?> items, int most) {
        List<?> first = items.stream().limit(most).toList();
        return items.size() > most
                ? Message.of("text.more", first, Numeral.brief(items.size() - most))
                : Message.plain(first);
    }

    /** In quotes, as an item of a list. */
    public static Message quoted(String text) {
        return Message.of("text.name", text);
    }

    public static String key(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace("œ", "oe");
        StringBuilder key = new StringBuilder(lower.length());
        for (int i = 0; i < lower.length(); i += Character.charCount(lower.codePointAt(i))) {
            if (Character.isLetterOrDigit(lower.codePointAt(i))) {
                key.appendCodePoint(lower.codePointAt(i));
            }
        }
        return key.isEmpty() ? text : key.toString();
    }

    /** The same for codes, which spreadsheets turn into numbers: {@code 01}, {@code 1} and {@code 1.0} are one. */
    public static String codeKey(String text) {
        if (isDigits(text) && text.charAt(0) != '0') {
            return text;
        }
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
}
