package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;

/** For tests that run commands on the small inputs under {@code faults}, and read what they write. */
abstract class Commands {
    static final Path FAULTS = Path.of("src/test/resources/faults");

    @TempDir
    Path out;

    /** Words are split at spaces, outside quotes. One that names a file under {@code faults} becomes its path. */
    Cli call(String line) {
        List<Object> words = new ArrayList<>();
        Pattern.compile("'([^']*)'|\\S+").matcher(line).results().forEach(match -> {
            String word = Objects.requireNonNullElse(match.group(1), match.group());
            words.add(word.matches("[\\w-]+/[\\w.-]+") ? FAULTS.resolve(word) : word);
        });
        if (!line.startsWith("check")) {
            words.addAll(List.of("--out", out));
        }
        return Cli.call(words.toArray());
    }

    Cli ok(String line) {
        Cli result = call(line);
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    /** The message of a command that refuses its input. */
    String refusal(String line) {
        Cli result = call(line);
        assertThat(result.status()).as(result.out() + result.err()).isEqualTo(2);
        return result.err();
    }

    double[] column(String file, String header) throws IOException {
        return Cli.column(out.resolve(file), header);
    }

    double number(String file, String pointer) throws IOException {
        JsonNode node = Cli.json(out.resolve(file)).at(pointer);
        assertThat(node.isNumber()).as(pointer).isTrue();
        return node.asDouble();
    }

    String text(String file) throws IOException {
        return Files.readString(out.resolve(file));
    }
}
