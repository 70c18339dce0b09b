package org.cordon.engine.internal;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with a model or a run, as the key and the arguments of a message. The engine says it in English, from the bundle
 * that the other modules read too. It knows no styles, so its patterns have only bare slots such as {@code {0}}.
 *
 * @param arguments names, whole numbers, lists of names and other faults
 */
public record Fault(String key, List<Object> arguments) {
    private static final String BUNDLE = "org.cordon.messages.en.engine";
    private static final Pattern SLOT = Pattern.compile("\\{(\\d+)}");

    public static Fault of(String key, Object... arguments) {
        return new Fault(key, List.of(arguments));
    }

    /** A text of the caller's own, which is never translated. */
    public static Fault plain(String text) {
        return of("engine.plain", text);
    }

    /** An exception that went through Java's serialisation has only its English. */
    public static Fault orText(@Nullable Fault fault, Exception holder) {
        return fault != null ? fault : plain(String.valueOf(holder.getMessage()));
    }

    @Override
    public String toString() {
        return SLOT.matcher(pattern())
                .replaceAll(slot -> Matcher.quoteReplacement(text(arguments.get(Integer.parseInt(slot.group(1))))));
    }

    private static String text(Object argument) {
        return argument instanceof List<?> items
                ? items.stream().map(Object::toString).collect(Collectors.joining(", "))
                : argument.toString();
    }

    private String pattern() {
        return ResourceBundle.getBundle(BUNDLE, Locale.ROOT).getString(key.substring(key.indexOf('.') + 1));
    }
}
