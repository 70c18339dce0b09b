package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table of results, with the columns of the file that the command writes. */
public record DataTable(List<Column> columns) {
    /** Of all the values of a column: {@code String}, {@code Double}, {@code LocalDate} or {@code Boolean}. */
    public enum Type {
        TEXT,
        NUMBER,
        DATE,
        FLAG
    }

    /** A value that is missing is null, and so is a number that is not finite. */
    public record Column(String name, Type type, List<@Nullable Object> values) {}

    /** Takes the header, then the rows. */
    static DataTable of(List<List<Object>> lines) {
        return new DataTable(IntStream.range(0, lines.get(0).size())
                .mapToObj(n -> column(
                        lines.get(0).get(n).toString(),
                        lines.stream().skip(1).map(row -> row.get(n)).toList()))
                .toList());
    }

    /** The values of the first column of that name. */
    public List<@Nullable Object> column(String name) {
        return columns.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No column " + name))
                .values();
    }

    private static Column column(String name, List<Object> cells) {
        List<Type> types = cells.stream()
                .filter(cell -> !cell.equals(""))
                .map(DataTable::type)
                .distinct()
                .toList();
        Type type = types.size() == 1 ? types.get(0) : Type.TEXT;
        List<@Nullable Object> values = new ArrayList<>(cells.size());
        cells.forEach(cell -> values.add(cell.equals("") ? null : value(cell, type)));
        return new Column(name, type, Collections.unmodifiableList(values));
    }

    private static Type type(Object cell) {
        return cell instanceof Number
                ? Type.NUMBER
                : cell instanceof LocalDate ? Type.DATE : cell instanceof Boolean ? Type.FLAG : Type.TEXT;
    }

    private static @Nullable Object value(Object cell, Type type) {
        if (type == Type.NUMBER) {
            double number = ((Number) cell).doubleValue();
            return Double.isFinite(number) ? number : null;
        }
        return type == Type.TEXT ? cell.toString() : cell;
    }
}
