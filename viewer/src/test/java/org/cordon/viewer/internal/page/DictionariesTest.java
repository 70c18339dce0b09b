package org.cordon.viewer.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The pages' own words, whose English is their key. One that reaches {@code t} through a variable is checked as the page runs: a missing
 * one is an error in the console, which fails the browser's tests.
 */
class DictionariesTest {

    private static final Path PAGE = Path.of("src/main/resources/org/cordon/viewer/page");
    private static final String TEXT = "\"([^\"]*)\"";
    private static final Pattern ENTRY = Pattern.compile("(?m)^  (?:" + TEXT + "|(\\p{L}+)):\\s+" + TEXT + ",$");
    private static final Pattern CALL =
            Pattern.compile("\\bt\\(\\s*(?:[^?;]{1,60}?\\s\\?\\s" + TEXT + "\\s+:\\s)?" + TEXT);
    private static final Pattern MARKED = Pattern.compile("data-text[^<>]*>([^<]+)<|data-label=" + TEXT);
    private static final Pattern SLOT = Pattern.compile("\\{\\d}");

    @Test
    void everyTextOfAReportHasItsFrenchWithoutTheAppsDictionary() throws IOException {
        assertThat(french("words.js").keySet()).containsAll(asked(sources(1)));
    }

    @Test
    void everyTextOfTheAppHasItsFrench() throws IOException {
        assertThat(french("words.js", "app/french.js").keySet()).containsAll(asked(sources(2)));
    }

    @Test
    void everyFrenchTextHasItsEnglishAndTheSameSlots() throws IOException {
        String sources = sources(2);
        Set<String> asked = asked(sources);
        Map<String, String> french = french("words.js", "app/french.js");
        assertThat(french.keySet())
                .filteredOn(key -> !asked.contains(key)
                        && !sources.contains('"' + key + '"')
                        && !sources.contains(" " + key + ": "))
                .isEmpty();
        french.forEach((english, text) -> assertThat(slots(text)).as(english).isEqualTo(slots(english)));
    }

    private static Set<String> slots(String text) {
        return SLOT.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static Set<String> asked(String sources) {
        Set<String> texts = Stream.of(CALL, MARKED)
                .flatMap(pattern -> pattern.matcher(sources).results())
                .flatMap(match -> Stream.of(match.group(1), match.group(2)))
                .filter(Objects::nonNull)
                .map(text -> text.contains("\n") ? text.strip().replaceAll("\\s+", " ") : text)
                .collect(Collectors.toSet());
        assertThat(texts).contains("Made with Cordon", "First cases");
        return texts;
    }

    private static Map<String, String> french(String... dictionaries) {
        Map<String, String> french = new TreeMap<>();
        for (String name : dictionaries) {
            ENTRY.matcher(Assets.get(name))
                    .results()
                    .forEach(entry ->
                            french.put(entry.group(1) == null ? entry.group(2) : entry.group(1), entry.group(3)));
        }
        return french;
    }

    /** The scripts and templates, so many folders deep, without the dictionaries. */
    private static String sources(int depth) throws IOException {
        try (Stream<Path> files = Files.walk(PAGE, depth)) {
            return files.map(file -> PAGE.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.matches(".*\\.(js|html)") && !name.matches("words\\.js|app/french\\.js"))
                    .map(Assets::get)
                    .collect(Collectors.joining("\n"));
        }
    }
}
