package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every message that the source can give has a pattern in every language. */
class BundlesTest {
    private static final Path ROOT = Path.of(System.getProperty("cordon.root"));
    private static final List<String> MODULES =
            List.of("engine", "regions", "geo", "scenarios", "viewer", "cli", "cluster");
    private static final Pattern KEY = Pattern.compile("\"([a-z][A-Za-z]*\\.[A-Za-z][\\w.-]*)\"");
    private static final Pattern FIRST_ARGUMENT =
            Pattern.compile("(?:Message\\.of|Fault\\.of|new Rejection)\\(\\s*\"([^\"]*)\"");
    private static final Pattern CALL = Pattern.compile("(?:Message\\.of|Fault\\.of|new Rejection)\\(");
    /** A literal, a comment, a bracket or a comma. */
    private static final Pattern TOKEN = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|'\\\\?.'|//.*|[(){},]");

    private static final Pattern PASSED_ON =
            Pattern.compile("(engine|table|census|matrix|folder)\\.(?!csv$|json$)\\w+");
    private static final Pattern SLOT = Pattern.compile("\\{(\\d+)[,}]");

    @ParameterizedTest
    @EnumSource(Language.class)
    void noLanguageLacksAKey(Language language) throws IOException {
        assertThat(patterns(language).keySet())
                .containsAll(inSource(FIRST_ARGUMENT))
                .containsExactlyElementsOf(patterns(Language.EN).keySet());
    }

    /** Some keys are chosen by a condition, or handed to a method that makes the message. */
    @Test
    void aKeyThatIsPassedOnHasAPatternToo() throws IOException {
        Set<String> keys = patterns(Language.EN).keySet();
        assertThat(inSource(KEY))
                .filteredOn(key -> PASSED_ON.matcher(key).matches())
                .isSubsetOf(keys);
    }

    @Test
    void theEngineNeedsNoStyleToSayItsFaults() throws IOException {
        assertThat(patterns(Language.EN)).containsKey("engine.unknownName").allSatisfy((key, pattern) -> {
            if (key.startsWith("engine.")) {
                assertThat(pattern).doesNotContainPattern("\\{\\d+,|\\[\\[");
            }
        });
    }

    @Test
    void everyKeyIsUsed() throws IOException {
        Set<String> unused = new TreeSet<>(patterns(Language.EN).keySet());
        unused.removeAll(inSource(KEY));
        assertThat(unused).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void aTranslationHasTheArgumentsAndTheAdviceOfItsEnglish(Language language) throws IOException {
        Map<String, String> translations = patterns(language);
        patterns(Language.EN).forEach((key, english) -> {
            String translation = translations.getOrDefault(key, english);
            assertThat(found(SLOT, translation)).as(key).isEqualTo(found(SLOT, english));
            assertThat(translation.contains("[[")).as(key).isEqualTo(english.contains("[["));
        });
    }

    @Test
    void everyCallGivesTheArgumentsOfItsPattern() throws IOException {
        Map<String, String> patterns = patterns(Language.EN);
        List<String> lacking = new ArrayList<>();
        for (Path file : files("java", ".java")) {
            String source = Files.readString(file);
            for (MatchResult call : CALL.matcher(source).results().toList()) {
                List<String> arguments = arguments(source, call.end());
                for (String key : found(KEY, arguments.get(0))) {
                    if (!patterns.containsKey(key)
                            || found(SLOT, patterns.get(key)).stream()
                                    .anyMatch(slot -> Integer.parseInt(slot) >= arguments.size() - 1)) {
                        lacking.add(file.getFileName() + ": " + key);
                    }
                }
            }
        }
        assertThat(lacking).isEmpty();
    }

    /** A misspelt style throws, and a bracket that is not closed stays in the text. */
    @ParameterizedTest
    @EnumSource(Language.class)
    void everyPatternCanBeFilled(Language language) throws IOException {
        patterns(language).forEach((key, pattern) -> {
            Object[] arguments = IntStream.range(0, 20)
                    .mapToObj(slot -> pattern.matches("(?s).*\\{" + slot + ",(long|short)}.*")
                            ? LocalDate.EPOCH
                            : List.of("a", "b"))
                    .toArray();
            assertThat(language.say(Message.of(key, arguments))).as(key).doesNotContainPattern("\\{\\d+[,}]|\\[\\[");
        });
    }

    /** The texts of the arguments of a call, from just after its opening bracket. */
    private static List<String> arguments(String source, int from) {
        List<String> arguments = new ArrayList<>();
        Matcher token = TOKEN.matcher(source).region(from, source.length());
        for (int depth = 1, start = from; depth > 0 && token.find(); ) {
            depth += "({".contains(token.group()) ? 1 : ")}".contains(token.group()) ? -1 : 0;
            if (depth == 0 || (depth == 1 && token.group().equals(","))) {
                arguments.add(source.substring(start, token.start()));
                start = token.end();
            }
        }
        return arguments;
    }

    private static Map<String, String> patterns(Language language) throws IOException {
        Map<String, String> patterns = new TreeMap<>();
        for (Path file : files("resources/org/cordon/messages/" + language.code(), ".properties")) {
            Properties topic = new Properties();
            try (Reader in = Files.newBufferedReader(file)) {
                topic.load(in);
            }
            String prefix = file.getFileName().toString().replace("properties", "");
            if (prefix.equals("bundled.")) {
                // Their English is in the bundled files: LabelsTest checks them.
                continue;
            }
            topic.stringPropertyNames().forEach(name -> patterns.put(prefix + name, topic.getProperty(name)));
        }
        return patterns;
    }

    private static Set<String> inSource(Pattern pattern) throws IOException {
        Set<String> keys = new TreeSet<>();
        for (Path file : files("java", ".java")) {
            keys.addAll(found(pattern, Files.readString(file)));
        }
        return keys;
    }

    private static Set<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String module : MODULES) {
            Path top = ROOT.resolve(module).resolve("src/main").resolve(folder);
            try (Stream<Path> all = Files.isDirectory(top) ? Files.walk(top) : Stream.of()) {
                all.filter(file -> file.toString().endsWith(ending)).forEach(files::add);
            }
        }
        return files;
    }
}
