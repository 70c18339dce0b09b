package org.cordon.regions;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills the pattern of a message. {@code {0}} is its first argument, and {@code {0,style}} says how to write it:
 *
 * <ul>
 *   <li>{@code quote}: in quotes and cut short; for a list, each item
 *   <li>{@code capital}: with a capital letter
 *   <li>{@code long}: a date in words, even in the terminal
 *   *   <li>{@code short}: a date that fits a table's cell
 *   <li>{@code and}, {@code or}, {@code semicolons}, {@code plus}, {@code spaces}: how a list is joined, if not by commas
 *   <li>{@code day|days}: the first word if the number is singular, or else the second
 * </ul>
 *
 * * Outside the terminal, {@code (s)} agrees with the last number before it. The web app leaves out what stands between {@code [[} and {@code ]]}.
 */
record Wording(Language language, Medium medium) {
    private static final Pattern SLOT = Pattern.compile("\\{(\\d+)(?:,([^{}]+))?}");
    private static final Pattern PLURAL = Pattern.compile("\\(s\\)");
    private static final Pattern ADVICE = Pattern.compile("\\[\\[(.*?)]](?!])");
    private static final int LONGEST_QUOTE = 60;

    enum Medium {
        TERMINAL,
        REPORT,
        APP
    }

    String of(Object value) {
        if (value instanceof Message message) {
            return of(message);
        }
        if (value instanceof Collection<?> items) {
            return String.join(", ", each(items));
        }
        if (value instanceof LocalDate date) {
            return medium == Medium.TERMINAL ? date.toString() : inWords(date, TextStyle.FULL);
        }
        if (value instanceof LocalDateTime time && medium != Medium.TERMINAL) {
            return inWords(time.toLocalDate(), TextStyle.FULL) + ", "
                    + time.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
        }
        if (value instanceof Double number) {
            return of(Numeral.brief(number));
        }
        return value instanceof Numeral && language == Language.FR
                ? value.toString().replace(',', '\u202f').replace('.', ',').replace("%", "\u00a0%")
                : value.toString();
    }

    private String of(Message message) {
        String pattern = withPlurals(Bundles.pattern(message.key(), language), message.arguments());
        String text = SLOT.matcher(ADVICE.matcher(pattern).replaceAll(medium == Medium.APP ? "" : "$1"))
                .replaceAll(slot -> Matcher.quoteReplacement(styled(
                        message.arguments().get(Integer.parseInt(slot.group(1))),
                        Objects.requireNonNullElse(slot.group(2), ""))));
        if (message.file().isEmpty()) {
            return text;
        }
        return of(Message.of(message.line() > 0 ? "text.atLine" : "text.inFile", message.file(), message.line(), text));
    }

    private String withPlurals(String pattern, List<Object> arguments) {
        return medium == Medium.TERMINAL
                ? pattern
                : PLURAL.matcher(pattern)
                        .replaceAll(mark -> SLOT.matcher(pattern.substring(0, mark.start()))
                                .results()
                                .map(slot -> arguments.get(Integer.parseInt(slot.group(1))))
                                .filter(argument -> argument instanceof Number || argument instanceof Numeral)
                                .reduce((earlier, later) -> later)
                                .map(count -> isSingular(count) ? "" : "s")
                                .orElse(mark.group()));
    }

    private String styled(Object value, String style) {
        return switch (style) {
            case "" -> of(value);
            case "quote" ->
                String.join(", ", each(items(value)).stream().map(this::quoted).toList());
            case "capital" -> capitalised(of(value));
            case "long" -> inWords((LocalDate) value, TextStyle.FULL);
            case "short" ->
                value instanceof LocalDate date && medium != Medium.TERMINAL
                        ? inWords(date, TextStyle.SHORT).replace(' ', '\u00a0')
                        : of(value);
            case "and" -> listed(each(items(value)), "text.and");
            case "or" -> listed(each(items(value)), "text.or");
            case "semicolons" -> String.join(language == Language.FR ? "\u00a0; " : "; ", each(items(value)));
            case "plus" -> String.join(" + ", each(items(value)));
            case "spaces" -> String.join(" ", each(items(value)));
            default -> style.split("\\|", -1)[isSingular(value) ? 0 : 1];
        };
    }

    private static Collection<?> items(Object value) {
        return value instanceof Collection<?> items ? items : List.of(value);
    }

    private List<String> each(Collection<?> items) {
        return items.stream()
                .filter(item -> !item.equals(Message.NONE))
                .map(this::of)
                .toList();
    }

    private String listed(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1 ? of(items) : of(Message.of(conjunction, items.subList(0, last), items.get(last)));
    }

    private String quoted(String text) {
        String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return of(Message.of("text.quoted", cut.replaceAll("\\p{Cntrl}", " ")));
    }

    private static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A list counts its items. In French, all that is below 2 is singular. */
    private boolean isSingular(Object value) {
        double count = value instanceof Number number
                ? number.doubleValue()
                : value instanceof Numeral numeral
                        ? numeral.value()
                        : items(value).size();
        return language == Language.FR ? Math.abs(count) < 2 : Math.abs(count) == 1;
    }

    private String inWords(LocalDate date, TextStyle month) {
        String day = date.getDayOfMonth() + (language == Language.FR && date.getDayOfMonth() == 1 ? "er" : "");
        return day + " " + date.getMonth().getDisplayName(month, Locale.forLanguageTag(language.code())) + " "
                + date.getYear();
    }
}
