package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Operator;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.series.Series;
import org.cordon.regions.internal.series.Tally;
import org.cordon.regions.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a column of a daily table, or an expression over its columns. */
final class Columns {
    private Columns() {}

    /** Rows are added up before the expression is worked out. It has a value where all its columns have one. */
    static List<Series> read(DailyTable daily, String text, Tally tally, Consumer<String> warnings) {
        return read(daily, text, tally, UnaryOperator.identity(), warnings);
    }

    /** The same, where each column of an expression is first gathered, as by a sum over places. */
    static List<Series> read(
            DailyTable daily, String text, Tally tally, UnaryOperator<List<Series>> gather, Consumer<String> warnings) {
        Table table = daily.table();
        UnaryOperator<List<Series>> gathered = isExpression(table, text) ? gather : UnaryOperator.identity();
        return read(table, text, column -> gathered.apply(daily.series(column, tally)), warnings);
    }

    /** The same over several parts of one table, such as the ages that make up a group. They are added up by place. */
    static List<Series> sum(List<DailyTable> parts, String text, Tally tally, Consumer<String> warnings) {
        Table table = parts.get(0).table();
        Consumer<String> warn = warning -> warnings.accept(table.atHeader().file() + ": " + warning + ".");
        return read(
                table,
                text,
                column -> {
                    Map<String, List<Series>> byCode = parts.stream()
                            .flatMap(part -> part.series(column, tally).stream())
                            .collect(Collectors.groupingBy(Series::code, LinkedHashMap::new, Collectors.toList()));
                    List<Series> sums = new ArrayList<>();
                    byCode.forEach((code, own) -> {
                        Series first = own.get(0);
                        if (own.size() < parts.size()) {
                            warn.accept("left out a group of " + first.name() + ", which lacks some of its ages");
                        } else {
                            sums.add(Series.sum(code, first.name(), first.places(), own, warn));
                        }
                    });
                    return sums;
                },
                warnings);
    }

    private static List<Series> read(
            Table table, String text, IntFunction<List<Series>> reader, Consumer<String> warnings) {
        Expression expression = expression(table, text).orElse(null);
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
            warnings.accept(table.atHeader().file() + ": left out " + undefined + " row(s) for which "
                    + Text.quote(text) + " is no number.");
        }
        return results.stream().filter(series -> !series.values().isEmpty()).toList();
    }

    static boolean isExpression(Table table, String text) {
        return expression(table, text).isPresent();
    }

    /** How a warning names a column. */
    static String name(Table table, String column) {
        return table.atHeader().file() + ": "
                + Text.quote(table.options().columns().getOrDefault(column, column));
    }

    private static double cell(@Nullable Series series, LocalDate date) {
        return series == null ? Double.NaN : series.values().getOrDefault(date, Double.NaN);
    }

    /** What is no expression over columns is a header, which the table may lack. */
    private static Optional<Expression> expression(Table table, String text) {
        try {
            return Optional.of(text)
                    .filter(header -> table.find(header) < 0)
                    .map(Expression::parse)
                    .filter(expression -> !expression.names().isEmpty()
                            && expression.prevalences().isEmpty()
                            && !expression.calls(Operator.TOTAL));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
