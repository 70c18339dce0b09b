package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Language;

/** What a command prints of its result: lines and tables, which stay data until a language says them. */
public final class Summary {

    /** A line is one row of one cell, at the margin. */
    private record Part(String indent, List<? extends List<?>> rows) {}

    private final List<Part> parts = new ArrayList<>();

    public static Summary titled(Object title, List<? extends List<?>> rows) {
        return new Summary().line(title).table(rows);
    }

    public Summary line(Object text) {
        parts.add(new Part("", List.of(List.of(text))));
        return this;
    }

    public Summary each(List<?> lines) {
        lines.forEach(this::line);
        return this;
    }

    public Summary blank() {
        return line("");
    }

    public Summary indented(Object text) {
        return table(List.of(List.of(text)));
    }

    public Summary table(List<? extends List<?>> rows) {
        parts.add(new Part("  ", rows));
        return this;
    }

    /** As text, with the columns of each table aligned. */
    public List<String> lines(Language language) {
        return parts.stream().flatMap(part -> lines(part, language)).toList();
    }

    private static Stream<String> lines(Part part, Language language) {
        List<List<String>> rows = part.rows().stream()
                .map(row -> row.stream().map(language::say).toList())
                .toList();
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row ->
                Arrays.setAll(widths, n -> Math.max(widths[n], row.get(n).length())));
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(n ->
                                row.get(n) + " ".repeat(widths[n] - row.get(n).length()))
                        .collect(Collectors.joining("  ", part.indent(), ""))
                        .stripTrailing());
    }
}
