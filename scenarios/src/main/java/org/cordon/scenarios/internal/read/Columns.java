package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Operator;
import org.cordon.regions.Message;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.series.Findings;
import org.cordon.regions.internal.series.Series;
import org.cordon.regions.internal.series.Tally;
import org.cordon.regions.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** A column of a daily table, or an expression over its columns. */
final class Columns {
    private final Table table;
    private final String text;
    private final @Nullable Expression expression;

    Columns(Table table, String text) {
        this.table = table;
        this.text = text;
        expression = table.find(text) < 0 ? parse(text) : null;
    }

    boolean isExpression() {
        return expression != null;
    }

    /** Rows are added up before the expression is worked out. It has a value where all its columns have one. */
    List<Series> read(DailyTable daily, Tally tally, Consumer<Message> warnings) {
        return read(column -> daily.series(column, tally), warnings);
    }

    /** The same over several parts of the table, such as the ages that make up a group. They are added up by place. */
    List<Series> sum(List<DailyTable> parts, Tally tally, Consumer<Message> warnings) {
        Consumer<Message> warn = warning -> warnings.accept(
                Message.of("columns.sentence", warning).at(table.atHeader().file(), 0));
        return read(
                column -> {
                    Map<String, List<Series>> byCode = parts.stream()
                            .flatMap(part -> part.series(column, tally).stream())
                            .collect(Collectors.groupingBy(Series::code, LinkedHashMap::new, Collectors.toList()));
                    List<Series> sums = new ArrayList<>();
                    byCode.forEach((code, own) -> {
                        Series first = own.get(0);
                        if (own.size() < parts.size()) {
                            warn.accept(Message.of("columns.lacksAges", first.name()));
                        } else {
                            sums.add(Series.sum(code, first.name(), first.places(), own, warn));
                        }
                    });
                    return sums;
                },
                warnings);
    }

    /** The same, where {@code reader} gives the series of each column. */
    List<Series> read(IntFunction<List<Series>> reader, Consumer<Message> warnings) {
        if (expression == null) {
            return reader.apply(table.require(text));
        }
        List<String> names = expression.names();
        List<List<Series>> columns =
                names.stream().map(name -> reader.apply(table.require(name))).toList();
        List<Map<String, Series>> byCode = columns.stream()
                .map(column -> column.stream().collect(Collectors.toMap(Series::code, series -> series)))
                .toList();
        List<Series> results = new ArrayList<>();
        int undefined = 0;
        for (Series first : columns.get(0)) {
            NavigableMap<LocalDate, Double> values = new TreeMap<>();
            for (LocalDate date : first.values().keySet()) {
                double[] row = byCode.stream()
                        .mapToDouble(column -> cell(column.get(first.code()), date))
                        .toArray();
                if (Arrays.stream(row).noneMatch(Double::isNaN)) {
                    values.put(date, expression.evaluate(name -> row[names.indexOf(name)]));
                }
            }
            undefined += values.size();
            values.values().removeIf(value -> !Double.isFinite(value));
            undefined -= values.size();
            results.add(first.withValues(values));
        }
        if (undefined > 0) {
            warnings.accept(Message.of("columns.undefined", undefined, text)
                    .at(table.atHeader().file(), 0));
        }
        return results.stream().filter(series -> !series.values().isEmpty()).toList();
    }

    /** What is odd in the series of a column. */
    static List<Message> flaws(Table table, String column, List<Series> series, boolean ofEvents) {
        return new Findings(series)
                .warnings(header(table, column), ofEvents).stream()
                        .map(flaw -> flaw.at(table.atHeader().file(), 0))
                        .toList();
    }

    /** How a warning names a column. */
    static Message header(Table table, String column) {
        return Message.of("node.text", table.options().columns().getOrDefault(column, column));
    }

    private static double cell(@Nullable Series series, LocalDate date) {
        return series == null ? Double.NaN : series.values().getOrDefault(date, Double.NaN);
    }

    /** What is no expression over columns is a header, which the table may lack. */
    private static @Nullable Expression parse(String text) {
        try {
            Expression parsed = Expression.parse(text);
            boolean overColumns =
                    !parsed.names().isEmpty() && parsed.prevalences().isEmpty() && !parsed.calls(Operator.TOTAL);
            return overColumns ? parsed : null;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
