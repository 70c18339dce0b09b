package org.cordon.regions.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Limits;

/** Reads CSV and its relatives, finding the separator. */
record Delimited(char separator, List<Row> rows) {
    private static final String SEPARATORS = "\t;,|";
    private static final int SAMPLE_ROWS = 50;
    private static final int SAMPLE_CHARACTERS = 1 << 18;

    /** With no header, decimal commas may part every row as evenly as its separator does, so commas lose a tie. */
    static Delimited read(InputFile file, boolean headed, Consumer<Message> warnings) {
        String text = file.text(warnings).replace("\u001a", "");
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
        char separator = (char) SEPARATORS
                .chars()
                .boxed()
                .max(Comparator.comparingLong(candidate -> regularity(sample, (char) (int) candidate, headed)))
                .orElseThrow()
                .intValue();
        requireWithinLimits(text, separator, file);
        Rows rows = new Rows(file);
        int line = 1;
        try {
            for (CsvRecord record : records(text, separator)) {
                line = (int) record.getStartingLineNumber();
                rows.add(line, record.getFields());
            }
        } catch (CsvParseException e) {
            throw file.at(line).error(Message.of("table.notCsv"));
        }
        if (!rows.all.isEmpty()) {
            Row last = rows.all.get(rows.all.size() - 1);
            if (last.get(last.cells().length - 1).contains("\n")
                    && !text.strip().endsWith("\"")) {
                throw file.at(last.line()).error(Message.of("table.openQuote"));
            }
        }
        return new Delimited(separator, rows.all);
    }

    private static Iterable<CsvRecord> records(String text, char separator) {
        // A space before an opening quote would make the quotes part of the cell.
        return CsvReader.builder()
                .fieldSeparator(separator)
                .build(CsvRecordHandler.of(), text.replace(separator + " \"", separator + "\""));
    }

    /** How many of the first rows share a number of cells above one, with ties going to the wider if asked. */
    private static long regularity(String sample, char separator, boolean byWidth) {
        Map<Integer, Long> widths = new HashMap<>();
        try {
            Iterator<CsvRecord> records = records(sample, separator).iterator();
            for (int n = 0; n < SAMPLE_ROWS && records.hasNext(); n++) {
                widths.merge(records.next().getFieldCount(), 1L, Long::sum);
            }
        } catch (CsvParseException e) {
            return 0;
        }
        return widths.entrySet().stream()
                .filter(width -> width.getKey() > 1)
                .mapToLong(width -> (width.getValue() << 20) + (byWidth ? width.getKey() : 0))
                .max()
                .orElse(separator == ',' ? 1 : 0);
    }

    /** Counts before parsing, so that a huge file is refused without filling the memory. */
    private static void requireWithinLimits(String text, char separator, InputFile file) {
        long lines = Math.max(count(text, '\n'), count(text, '\r'));
        Limits.check(lines, Limits.ROWS, Message.of("table.rows"), file.at(0), Rows.CURE);
        Limits.check(lines + count(text, separator), Limits.CELLS, Rows.CELLS, file.at(0), Rows.CURE);
    }

    private static long count(String text, char wanted) {
        long count = 0;
        for (int i = text.indexOf(wanted); i >= 0; i = text.indexOf(wanted, i + 1)) {
            count++;
        }
        return count;
    }
}
