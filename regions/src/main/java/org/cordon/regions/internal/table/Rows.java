package org.cordon.regions.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Text;

/** Collects the rows of a file within the limits, and stores each repeated text once. */
final class Rows {
    private static final int MOST_REMEMBERED = 200_000;
    static final Message CURE = Message.of("table.keepNeeded");
    private static final Message COLUMNS = Message.of("table.columns");
    static final Message CELLS = Message.of("table.cells");

    final List<Row> all = new ArrayList<>();
    private final Map<String, String> seen = new HashMap<>();
    private final InputFile file;
    private long cells;

    Rows(InputFile file) {
        this.file = file;
    }

    void add(int line, List<String> texts) {
        cells += texts.size();
        Limits.check(texts.size(), Limits.COLUMNS, COLUMNS, file.at(line), CURE);
        Limits.check(cells, Limits.CELLS, CELLS, file.at(line), CURE);
        String[] trimmed = new String[texts.size()];
        for (int i = 0; i < trimmed.length; i++) {
            String text = texts.get(i);
            trimmed[i] = seen.size() < MOST_REMEMBERED ? seen.computeIfAbsent(text, Rows::clean) : clean(text);
        }
        Row row = new Row(line, trimmed);
        if (row.filled() > 0) {
            all.add(row);
        }
    }

    /** Also undoes {@code ="01"}, which is how exports keep a spreadsheet from dropping zeros. */
    private static String clean(String cell) {
        String text = Text.trim(cell);
        boolean wrapped = text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"");
        return wrapped ? text.substring(2, text.length() - 1) : text;
    }
}
