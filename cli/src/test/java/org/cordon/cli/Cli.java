package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One call of the command, in this process. */
record Cli(int status, String out, String err) {
    static Cli call(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    /** Calls, and expects success. */
    static Cli ok(Object... arguments) {
        Cli result = call(arguments);
        assertThat(result.status).as(result.err).isZero();
        return result;
    }

    static Path data() {
        Path data = Path.of(System.getProperty("cordon.shared"), "data");
        assumeTrue(Files.isDirectory(data), "needs the shared data");
        return data;
    }

    static double[] column(Path file, String header) throws IOException {
        return rows(file).stream()
                .mapToDouble(row -> Double.parseDouble(row.get(header)))
                .toArray();
    }

    static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    /** The rows of a CSV file that has no quoted cells, by header. */
    static List<Map<String, String>> rows(Path file) throws IOException {
        return rows(Files.readString(file));
    }

    static List<Map<String, String>> rows(String text) {
        List<String[]> lines = text.lines().map(line -> line.split(",", -1)).toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(n -> lines.get(0)[n], n -> cells[n])))
                .toList();
    }
}
