package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows the manual. In each page, a block marked {@code file=NAME} is saved, one marked {@code extends=NAME} is checked
 * on top of that scenario, and each {@code ./cordon} line of an {@code sh} block is run.
 */
@Tag("long")
class DocsTest {
    private static final Path ROOT = Path.of(System.getProperty("cordon.root"));
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)(?: (\\w+)=(\\S+))?\\n(.*?)^```");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)[^)]*\\)|(?m)^\\[\\w+]: (\\S+)$");

    @TempDir
    Path folder;

    static Stream<String> pages() {
        return Stream.concat(
                Stream.of("README.md"),
                Stream.of(ROOT.resolve("docs").toFile().list())
                        .filter(name -> name.endsWith(".md"))
                        .sorted()
                        .map(name -> "docs/" + name));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsLinksLeadSomewhereAndItsCommandsAndSnippetsWork(String page) throws IOException {
        String text = Files.readString(ROOT.resolve(page));
        LINK.matcher(text)
                .results()
                .map(link -> Objects.requireNonNullElse(link.group(1), link.group(2)))
                .filter(target -> !target.startsWith("http"))
                .forEach(target ->
                        assertThat(ROOT.resolve(page).resolveSibling(target)).exists());
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            if ("file".equals(block.group(2))) {
                Files.writeString(folder.resolve(block.group(3)), block.group(4));
            } else if (block.group(1).equals("yaml")) {
                Cli.ok(
                        "check",
                        Files.writeString(
                                folder.resolve("snippet.yaml"), "extends: " + block.group(3) + "\n" + block.group(4)));
            } else if (block.group(1).equals("sh")) {
                block.group(4)
                        .lines()
                        .filter(line -> line.startsWith("./cordon ") && !line.startsWith("./cordon serve"))
                        .forEach(this::run);
            }
        }
    }

    /** As if from the test's folder, since this process cannot change its own. */
    private void run(String line) {
        List<String> words = new ArrayList<>(WORD.matcher(line.replaceAll("\\s+#.*", ""))
                .results()
                .skip(1)
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .map(this::locate)
                .toList());
        if (!words.contains("--out") && !List.of("check", "list", "show").contains(words.get(0))) {
            words.addAll(List.of(
                    "--out",
                    folder.resolve("out")
                            .resolve(words.get(1).replaceAll(".*/|\\..*|\\*", ""))
                            .toString()));
        }
        Cli.ok(words.toArray());
    }

    private String locate(String word) {
        if (word.contains("$DATA")) {
            return word.replace("$DATA", Cli.data().toString());
        }
        String path = word.substring(word.indexOf('=') + 1);
        String prefix = word.substring(0, word.length() - path.length());
        return path.startsWith("examples/")
                ? prefix + ROOT.resolve(path)
                : path.startsWith("out/") || (path.contains(".") && new File(folder.toFile(), path).isFile())
                        ? prefix + folder.resolve(path)
                        : word;
    }

    @Test
    void theLibraryExampleIsTheOneThatIsCompiled() throws IOException {
        assertThat(Files.readString(ROOT.resolve("docs/library.md")))
                .contains(Files.readString(ROOT.resolve("examples/library/src/main/java/Example.java")));
    }
}
