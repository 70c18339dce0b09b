package org.cordon.scenarios.internal.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.text.Format;

/** Writes UTF-8 CSV. A text that a spreadsheet would run as a formula, or take for a comment, gets an apostrophe before it. */
public final class Csv implements RowSink {
    /** How formulas begin, and the lines that a table's reader passes over. */
    private static final List<String> MISREAD = List.of("=", "+", "-", "@", "\t", "\r", "# ", "sep=");

    private final Writer out;
    private final StringBuilder line = new StringBuilder();

    public Csv(OutputStream stream, Object... header) {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        row(header);
    }

    @Override
    public void row(Object... cells) {
        line.setLength(0);
        for (Object cell : cells) {
            append(cell);
        }
        line.setCharAt(line.length() - 1, '\n');
        try {
            out.append(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void finish() throws IOException {
        out.flush();
    }

    private void append(Object cell) {
        if (cell instanceof double[] numbers) {
            for (double number : numbers) {
                line.append(Format.exact(number)).append(',');
            }
        } else if (cell instanceof Collection<?> items) {
            items.forEach(this::append);
        } else {
            line.append(
                            cell instanceof Double number
                                    ? Format.exact(number)
                                    : cell instanceof String || cell instanceof Message
                                            ? escape(cell.toString())
                                            : cell)
                    .append(',');
        }
    }

    static String escape(String text) {
        String safe = MISREAD.stream().anyMatch(text::startsWith) ? "'" + text : text;
        return safe.chars().anyMatch(c -> ",;|\"\n\r\t".indexOf(c) >= 0)
                ? '"' + safe.replace("\"", "\"\"") + '"'
                : safe;
    }
}
