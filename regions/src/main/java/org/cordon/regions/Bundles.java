package org.cordon.regions;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The patterns of messages. That of {@code topic.name} is in {@code org/cordon/messages/LANGUAGE/topic.properties}, in any module. */
final class Bundles {
    /** The topic of the texts in bundled scenarios and models. Their English is in those files, and is the one argument. */
    private static final String BUNDLED = "bundled.";

    private static final Map<String, Properties> TOPICS = new ConcurrentHashMap<>();

    private Bundles() {}

    static String pattern(String key, Language language) {
        int dot = key.indexOf('.');
        String name = key.substring(dot + 1);
        boolean bundled = key.startsWith(BUNDLED);
        if (bundled && language == Language.EN) {
            return "{0}";
        }
        Properties topic = TOPICS.computeIfAbsent(language.code() + "/" + key.substring(0, dot), Bundles::read);
        String pattern =
                bundled ? topic.getProperty(name, "{0}") : Objects.requireNonNull(topic.getProperty(name), key);
        return language == Language.FR ? withNoBreakSpaces(pattern) : pattern;
    }

    /** French keeps some marks with the word before them. The bundles have plain spaces there. */
    private static String withNoBreakSpaces(String pattern) {
        return pattern.replaceAll(" ([:;?!»%])", "\u00a0$1").replace("« ", "«\u00a0");
    }

    private static Properties read(String topic) {
        String name = "/org/cordon/messages/" + topic + ".properties";
        try (InputStream in = Objects.requireNonNull(Bundles.class.getResourceAsStream(name), name)) {
            Properties patterns = new Properties();
            patterns.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            return patterns;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
