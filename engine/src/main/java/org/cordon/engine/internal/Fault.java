package org.cordon.engine.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What is wrong with a model or a run, as the key and the arguments of a message. The engine says it in English, from the bundle
 * that the other modules read too. It knows no styles, so its patterns have only bare slots such as {@code {0}}.
 *
 * @param arguments names, whole numbers, lists of names and other faults
 */
public record Fault(String key, List<Object> arguments) implements Serializable {
    private static final String BUNDLE = "/org/cordon/messages/en/engine.properties";
    private static final Pattern SLOT = Pattern.compile("\\{(\\d+)}");

    public static Fault of(String key, Object... arguments) {
        return new Fault(key, List.of(arguments));
    }

    /** A text of the caller's own, which is never translated. */
    public static Fault plain(String text) {
        return of("engine.plain", text);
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
        try (InputStream in = Objects.requireNonNull(Fault.class.getResourceAsStream(BUNDLE), BUNDLE)) {
            Properties patterns = new Properties();
            patterns.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            return Objects.requireNonNull(patterns.getProperty(key.substring(key.indexOf('.') + 1)), key);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
