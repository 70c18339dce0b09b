package org.cordon.regions.internal.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;

/** A user's table, from CSV, TSV or xlsx, as people really save them. Cells are text until a column is asked for. */
public final class Table {
    private static final int SAMPLE_ROWS = 50;
    private static final Pattern NOTE = Pattern.compile("(?is)#.*|\\*.*|(sources?|notes?|champ|lecture)\\b.*");
    private static final Pattern MASK = Pattern.compile("^[<≤]=?\\s*");

    private final InputFile file;
    private final TableOptions options;
    private final Row header;
    private final List<Row> rows;
    private final boolean pointIsUsual;
    private final int serialShift;
    private final Map<String, String> recoded = new HashMap<>();
    private final Map<String, String> labels = new ConcurrentHashMap<>();

    public Table(InputFile file, TableOptions options, Consumer<Message> warnings) {
        this(file, options, warnings, true);
    }

    private Table(InputFile file, TableOptions options, Consumer<Message> warnings, boolean headed) {
        this.file = file;
        this.options = options;
        List<Row> all;
        if (file.isWorkbook()) {
            Workbook book = new Workbook(file, options.sheet(), warnings);
            all = book.rows;
            pointIsUsual = true;
            serialShift = book.from1904 ? Workbook.SHIFT_1904 : 0;
        } else {
            Delimited delimited = Delimited.read(file, headed, warnings);
            all = delimited.rows();
            pointIsUsual = delimited.separator() == ',';
            serialShift = 0;
        }
        options.recode().forEach((from, to) -> recoded.put(Text.labelKey(from), to));
        if (headed) {
            int first = findHeader(all);
            header = all.get(first);
            rows = body(all, first);
        } else {
            rows = all.stream().filter(row -> !isComment(row)).toList();
            header = numbered(rows);
        }
    }

    private Table(Table whole, Row header, List<Row> rows) {
        file = whole.file;
        options = whole.options;
        this.header = header;
        pointIsUsual = whole.pointIsUsual;
        serialShift = whole.serialShift;
        recoded.putAll(whole.recoded);
        this.rows = rows;
    }

    /** Every line of a file as a row, for layouts that have no header or several. */
    public static Table bare(InputFile file, TableOptions options, Consumer<Message> warnings) {
        return new Table(file, options, warnings, false);
    }

    /** The rows of a bare table that follow one of them, under these headers. */
    public Table below(int index, List<String> headers) {
        Table headed = new Table(this, new Row(rows.get(index).line(), headers.toArray(String[]::new)), List.of());
        return new Table(headed, headed.header, headed.body(rows, index));
    }

    /** Whether a row of a bare table would give a column, as {@link #find} looks for it. */
    public boolean names(Row row, String name, String... synonyms) {
        String mapped = options.columns().get(name);
        Set<String> wanted = (mapped != null ? Stream.of(mapped) : Stream.concat(Stream.of(name), Stream.of(synonyms)))
                .map(Text::key)
                .collect(Collectors.toSet());
        return Stream.of(row.cells()).map(Text::key).anyMatch(wanted::contains);
    }

    /** A bare table of the same file with other rows. */
    public Table with(List<Row> others) {
        return new Table(this, numbered(others), others);
    }

    private List<Row> body(List<Row> all, int first) {
        options.columns().keySet().forEach(this::require);
        return select(all.subList(first + 1, endOfData(all, first)));
    }

    private static Row numbered(List<Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().length).max().orElse(0);
        return new Row(
                0, IntStream.rangeClosed(1, width).mapToObj(String::valueOf).toArray(String[]::new));
    }

    /** Whether a cell is a number, with either decimal mark. */
    public static boolean isNumber(String cell) {
        return Numbers.isNumber(cell);
    }

    /** The same table with only some of its rows. */
    public Table only(Predicate<Row> kept) {
        return new Table(this, header, rows.stream().filter(kept).toList());
    }

    /** The same table with other cells in one column, one for each row. */
    public Table replacing(int column, List<String> cells) {
        List<Row> changed = new ArrayList<>();
        for (Row row : rows) {
            String[] own = row.cells().clone();
            own[column] = cells.get(changed.size());
            changed.add(new Row(row.line(), own));
        }
        return new Table(this, header, changed);
    }

    /** From a column of numbers for each place, to the columns that are kept, {@code place}, and the numbers under a name. */
    public Table lengthened(List<Integer> kept, String name) {
        int[] places = IntStream.range(0, header.cells().length)
                .filter(column -> !kept.contains(column) && rows.stream().anyMatch(row -> isFigure(row.get(column))))
                .toArray();
        // Read now, so that an error names the place's own column.
        Arrays.stream(places).forEach(this::numbers);
        if (places.length == 0) {
            throw atHeader().error(Message.of("table.noNumbers"));
        }
        return new Table(
                this,
                beside(header, kept, "place", name),
                rows.stream()
                        .flatMap(row -> Arrays.stream(places)
                                .mapToObj(place -> beside(row, kept, header.get(place), row.get(place))))
                        .toList());
    }

    private static Row beside(Row row, List<Integer> kept, String... added) {
        return new Row(
                row.line(),
                Stream.concat(kept.stream().map(row::get), Stream.of(added)).toArray(String[]::new));
    }

    /** A masked count, such as {@code <5}, also tells a place from a column of notes. */
    private static boolean isFigure(String cell) {
        return isNumber(MASK.matcher(cell).replaceFirst(""));
    }

    /** The code or name of a place in a cell, after {@code recode}. */
    public String label(String cell) {
        return recoded.isEmpty()
                ? cell
                : labels.computeIfAbsent(cell, own -> recoded.getOrDefault(Text.labelKey(own), own));
    }

    /** Whether a column of dates names ISO weeks, each of which is read as its Sunday. */
    public boolean hasWeeks(int column) {
        return rows.stream().allMatch(row -> Dates.isWeek(row.get(column)));
    }

    public List<Row> rows() {
        return rows;
    }

    public List<String> headers() {
        return List.of(header.cells());
    }

    public TableOptions options() {
        return options;
    }

    public Location at(Row row) {
        return file.at(row.line());
    }

    public Location atHeader() {
        return at(header);
    }

    /** The column that {@code columns:} maps to the first name, or else the first of these headers, or −1. */
    public int find(String name, String... synonyms) {
        String mapped = options.columns().get(name);
        List<String> wanted = mapped != null
                ? List.of(mapped)
                : Stream.concat(Stream.of(name), Stream.of(synonyms)).toList();
        for (String title : wanted) {
            int[] same = columns(title::equals);
            int[] alike =
                    same.length > 0 ? same : columns(text -> Text.key(text).equals(Text.key(title)));
            if (alike.length > 1) {
                throw atHeader().error(Message.of("table.twoColumns", title));
            }
            if (alike.length == 1) {
                return alike[0];
            }
        }
        return -1;
    }

    public int require(String name, String... synonyms) {
        int column = find(name, synonyms);
        if (column < 0) {
            throw atHeader()
                    .error(Message.of(
                            "table.noColumn",
                            options.columns().getOrDefault(name, name),
                            headers().stream().limit(25).toList(),
                            name));
        }
        return column;
    }

    /** A column of numbers, one for each row, with NaN where the value is missing. */
    public double[] numbers(int column) {
        return new Numbers(this, column, pointIsUsual).read();
    }

    /** The same for counts of people, where {@code 656.955} is not taken for a fraction without other evidence. */
    public double[] counts(int column) {
        return new Numbers(this, column, false).read();
    }

    /** Whether most of a column's values are numbers. */
    public boolean isNumeric(int column) {
        List<String> present = rows.stream()
                .map(row -> row.get(column))
                .filter(cell -> !Numbers.isMissing(cell))
                .toList();
        return 2 * present.stream().filter(Numbers::isNumber).count() > present.size();
    }

    /** A column of dates, one for each row. */
    public List<LocalDate> dates(int column) {
        return new Dates(this, column, serialShift).read();
    }

    /** The message takes the cell, its header, and what else is given. */
    InputException error(Row row, int column, String key, Object... more) {
        return at(row).error(Message.of(
                key,
                Stream.concat(Stream.of(row.get(column), header.get(column)), Stream.of(more))
                        .toArray()));
    }

    private int[] columns(Predicate<String> test) {
        return IntStream.range(0, header.cells().length)
                .filter(column -> test.test(header.get(column)))
                .toArray();
    }

    /** The first row as full as most are, which skips titles. A matrix may leave its corner empty. */
    private int findHeader(List<Row> all) {
        if (all.size() < 2) {
            throw file.at(0).error(Message.of("table.empty"));
        }
        int[] filled =
                all.stream().limit(SAMPLE_ROWS).mapToInt(Row::filled).sorted().toArray();
        int usual = filled[filled.length / 2];
        return IntStream.range(0, filled.length)
                .filter(n ->
                        all.get(n).filled() + (all.get(n).get(0).isEmpty() ? 1 : 0) >= usual && !isComment(all.get(n)))
                .findFirst()
                .orElse(0);
    }

    private static boolean isComment(Row row) {
        return row.get(0).startsWith("# ") || row.get(0).startsWith("sep=");
    }

    /** Leaves out notes below the table: lone cells that read like one or follow a blank line. */
    private int endOfData(List<Row> all, int first) {
        int end = all.size();
        for (int n = all.size() - 1;
                n > first + 1 && header.filled() > 1 && all.get(n).filled() == 1;
                n--) {
            boolean apart = all.get(n).line() > all.get(n - 1).line() + 1
                    && all.get(n).get(0).contains(" ");
            end = apart || NOTE.matcher(all.get(n).get(0)).matches() ? n : end;
        }
        return end;
    }

    private List<Row> select(List<Row> body) {
        Stream<Row> kept = body.stream().filter(row -> !Arrays.equals(row.cells(), header.cells()) && !isComment(row));
        for (TableOptions.Filter filter : options.where()) {
            int column = require(filter.column());
            Set<String> values = filter.values().stream().map(Table::filterKey).collect(Collectors.toSet());
            Map<String, Boolean> verdicts = new HashMap<>();
            kept = kept.filter(
                    row -> verdicts.computeIfAbsent(row.get(column), cell -> values.contains(filterKey(cell)))
                            != filter.not());
        }
        List<Row> selected = kept.toList();
        int width = header.cells().length;
        for (Row row : selected) {
            if (row.cells().length > width
                    && IntStream.range(width, row.cells().length)
                            .anyMatch(column -> !row.get(column).isEmpty())) {
                throw at(row).error(Message.of("table.longRow", row.cells().length, width));
            }
        }
        if (selected.isEmpty()) {
            throw atHeader().error(body.isEmpty() ? Message.of("table.noRows") : Message.of("table.noRowPasses"));
        }
        return selected;
    }

    private static String filterKey(String text) {
        return Numbers.isMissing(text) ? "" : Numbers.isNumber(text) ? Text.codeKey(text) : Text.key(text);
    }
}
