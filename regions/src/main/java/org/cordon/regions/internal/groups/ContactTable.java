package org.cordon.regions.internal.groups;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Row;
import org.cordon.regions.internal.table.Table;

/**
 * A matrix of contacts as a file gives it: a row is the person, and a column those met.
 *
 * @param labels of its rows and columns, or none
 */
public record ContactTable(List<String> labels, double[][] values) {
    private static final int MOST_TITLES = 12;
    private static final String[] FROM = {
        "participant", "person", "contactor", "age_contactor", "age_from", "age.group", "part_age", "age_part"
    };
    private static final String[] TO = {
        "contact",
        "other",
        "contactee",
        "age_contactee",
        "age_cotactee",
        "age_to",
        "contact.age.group",
        "cnt_age",
        "age_cont"
    };
    private static final String[] CONTACTS = {"value", "mean", "rate", "mean_number_of_contacts"};

    /** What R and Python call columns that have no name. */
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:v|x|var|col(?:umn)? ?|\\[?,?)(\\d+),?]?");

    /** Takes a bare table: a grid with or without labels, or a list of pairs. */
    public static ContactTable read(Table bare) {
        for (int n = 0; n < Math.min(MOST_TITLES, bare.rows().size() - 1); n++) {
            Row row = bare.rows().get(n);
            if (bare.names(row, "from", FROM) && bare.names(row, "to", TO)) {
                Table list = bare.below(n, List.of(row.cells()));
                return ofList(
                        list, list.require("from", FROM), list.require("to", TO), list.require("contacts", CONTACTS));
            }
        }
        List<Row> rows = grid(bare.rows());
        if (rows.isEmpty()) {
            throw bare.atHeader().error(Message.of("matrix.none"));
        }
        boolean pairs = rows.size() > 4
                && rows.stream().allMatch(row -> row.cells().length == 3)
                && rows.stream().map(row -> row.get(0)).distinct().count() < rows.size();
        if (pairs) {
            return ofList(bare.with(Table.isNumber(rows.get(0).get(2)) ? rows : rows.subList(1, rows.size())), 0, 1, 2);
        }
        return ofGrid(bare, rows);
    }

    /** Without titles, notes and empty last cells. Numbers that only spaces separate are split. */
    private static List<Row> grid(List<Row> all) {
        boolean spaced = all.stream().allMatch(row -> row.cells().length == 1);
        return all.stream()
                .map(row -> {
                    String[] cells = spaced ? row.get(0).replace("\"", "").split("\\s+", -1) : row.cells();
                    int length = cells.length;
                    while (length > 1 && cells[length - 1].isEmpty()) {
                        length--;
                    }
                    return new Row(row.line(), Arrays.copyOf(cells, length));
                })
                .filter(row -> row.filled() > 1 || all.size() == 1)
                .toList();
    }

    private static ContactTable ofGrid(Table bare, List<Row> rows) {
        Row first = rows.get(0);
        int width = rows.get(rows.size() - 1).cells().length;
        boolean sideWords = rows.stream().skip(1).noneMatch(row -> Table.isNumber(row.get(0))) && rows.size() > 1;
        boolean topWords = Stream.of(first.cells()).skip(sideWords ? 1 : 0).anyMatch(cell -> !Table.isNumber(cell))
                && (!Table.isNumber(first.get(0)) || !Table.isNumber(first.get(first.cells().length - 1)));
        boolean top = topWords || first.get(0).isEmpty() || (rows.size() == width + 1 && rise(List.of(first.cells())));
        List<Row> body = rows.subList(top ? 1 : 0, rows.size());
        List<String> side = body.stream().map(row -> row.get(0)).toList();
        int skipped = sideWords
                        || (width == body.size() + 1
                                && (top || rise(side) || !side.stream().allMatch(Table::isNumber)))
                ? 1
                : 0;
        for (Row row : body) {
            if (row.cells().length - skipped != body.size()) {
                throw bare.at(row).error(Message.of("matrix.notSquare", body.size(), row.cells().length - skipped));
            }
        }
        Table numbers = bare.with(body);
        double[][] values = new double[body.size()][body.size()];
        for (int column = 0; column < values.length; column++) {
            double[] read = numbers.numbers(column + skipped);
            for (int row = 0; row < values.length; row++) {
                values[row][column] = checked(read[row], bare.at(body.get(row)));
            }
        }
        int length = first.cells().length;
        List<String> across =
                top ? named(List.of(first.cells()).subList(Math.max(0, length - body.size()), length)) : List.of();
        return labelled(skipped == 1 ? named(side) : List.of(), across, values, bare.at(first));
    }

    /** Columns are put in the order of the rows. */
    private static ContactTable labelled(List<String> down, List<String> across, double[][] values, Location where) {
        if (down.isEmpty() || across.isEmpty()) {
            return new ContactTable(down.isEmpty() ? across : down, values);
        }
        List<Object> keys = across.stream().map(ContactTable::key).toList();
        int[] order =
                down.stream().map(ContactTable::key).mapToInt(keys::indexOf).toArray();
        for (int n = 0; n < order.length; n++) {
            if (order[n] < 0) {
                throw where.error(Message.of("matrix.rowWithoutColumn", down.get(n)));
            }
        }
        return new ContactTable(
                down,
                Stream.of(values)
                        .map(row ->
                                Arrays.stream(order).mapToDouble(n -> row[n]).toArray())
                        .toArray(double[][]::new));
    }

    private static Object key(String label) {
        return Ages.parse(label).<Object>map(ages -> ages).orElse(Text.key(label));
    }

    /** None if they only number the rows. */
    private static List<String> named(List<String> labels) {
        int[] numbers = labels.stream()
                .map(NUMBERED::matcher)
                .filter(Matcher::matches)
                .mapToInt(label -> label.group(1).length() < 9 ? Integer.parseInt(label.group(1)) : -1)
                .toArray();
        boolean numbered = numbers.length == labels.size()
                && IntStream.range(0, numbers.length).allMatch(n -> numbers[n] == numbers[0] + n && numbers[0] <= 1);
        return numbered ? List.of() : labels;
    }

    /** Whether these are whole numbers that go up from 0 or 1, as labels do. */
    private static boolean rise(List<String> cells) {
        int[] numbers = cells.stream()
                .map(Text::codeKey)
                .filter(cell -> cell.matches("\\d{1,3}"))
                .mapToInt(Integer::parseInt)
                .toArray();
        return numbers.length == cells.size()
                && numbers.length > 2
                && numbers[0] <= 1
                && IntStream.range(1, numbers.length).allMatch(n -> numbers[n] > numbers[n - 1]);
    }

    private static ContactTable ofList(Table list, int from, int to, int contacts) {
        List<String> labels =
                list.rows().stream().map(row -> row.get(from)).distinct().toList();
        Limits.check(
                (long) labels.size() * labels.size(),
                Limits.ROWS,
                Message.of("matrix.pairs"),
                list.atHeader(),
                Message.of("matrix.checkFrom"));
        List<Object> keys = labels.stream().map(ContactTable::key).toList();
        double[] numbers = list.numbers(contacts);
        double[][] values = new double[labels.size()][labels.size()];
        Map<List<Integer>, Row> seen = new HashMap<>();
        for (int n = 0; n < numbers.length; n++) {
            Row row = list.rows().get(n);
            int person = labels.indexOf(row.get(from));
            int other = keys.indexOf(key(row.get(to)));
            if (other < 0) {
                throw list.at(row).error(Message.of("matrix.onlyMet", row.get(to)));
            }
            Row twin = seen.putIfAbsent(List.of(person, other), row);
            if (twin != null && !list.options().sum()) {
                throw list.at(row).error(Message.of("matrix.pairTwice", twin.line()));
            }
            values[person][other] += checked(numbers[n], list.at(row));
        }
        if (seen.size() < labels.size() * labels.size()) {
            throw list.atHeader().error(Message.of("matrix.pairsLacking", seen.size(), labels.size() * labels.size()));
        }
        return new ContactTable(labels, values);
    }

    private static double checked(double contacts, Location where) {
        if (!(contacts >= 0)) {
            throw where.error(Message.of(contacts < 0 ? "matrix.negative" : "matrix.missing"));
        }
        return contacts;
    }
}
