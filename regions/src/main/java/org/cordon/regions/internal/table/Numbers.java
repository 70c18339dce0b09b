package org.cordon.regions.internal.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cordon.regions.internal.input.Text;

/**
 * Reads a column of numbers. Whether a comma or a point marks the decimals is decided by the scenario, or else by the
 * column's other cells, or else by the rest of the table. If nothing tells, {@code 1,234} is an error.
 */
final class Numbers {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "nd", "-", "–", "—");
    private static final Pattern SPACED = Pattern.compile("[-+]?\\d{1,3}([ '’\u2009]\\d{3})+([.,]\\d+)?");
    private static final Pattern POINT =
            Pattern.compile("[-+]?([1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?|(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?)");
    private static final Pattern COMMA =
            Pattern.compile("[-+]?([1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?|(\\d+(,\\d*)?|,\\d+)([eE][-+]?\\d+)?)");
    private static final int LONGEST = 64;
    private static final int SAMPLE_CELLS = 20_000;

    private final Table table;
    private final int column;
    private final boolean pointIsUsual;
    private String decimal;

    Numbers(Table table, int column, boolean pointIsUsual) {
        this.table = table;
        this.column = column;
        this.pointIsUsual = pointIsUsual;
        decimal = table.options().decimal();
    }

    static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell, ".")) || !Double.isNaN(parse(cell, ","));
    }

    double[] read() {
        if (decimal.isEmpty()) {
            decimal = evidence(table.rows().stream().map(row -> row.get(column)));
        }
        Map<String, Double> known = new HashMap<>();
        return table.rows().stream()
                .mapToDouble(row -> known.computeIfAbsent(row.get(column), cell -> value(row, cell)))
                .toArray();
    }

    private double value(Row row, String cell) {
        if (isMissing(cell)) {
            return Double.NaN;
        }
        if (!isNumber(cell)) {
            throw table.error(row, column, "table.notNumber");
        }
        if (decimal.isEmpty() && parse(cell, ".") != parse(cell, ",")) {
            decimal = evidence(table.rows().stream()
                    .flatMap(other -> Stream.of(other.cells()))
                    .limit(SAMPLE_CELLS));
            decimal = decimal.isEmpty() && pointIsUsual && !cell.contains(",") ? "." : decimal;
            if (decimal.isEmpty()) {
                throw table.error(row, column, "table.decimalsOrThousands");
            }
        }
        double value = parse(cell, decimal.isEmpty() ? "." : decimal);
        if (Double.isNaN(value)) {
            throw table.error(row, column, "table.otherDecimalMark", decimal);
        }
        return value;
    }

    /** The decimal mark of the first cell that can be read in one way only. */
    private static String evidence(Stream<String> cells) {
        return cells.filter(cell -> cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
                .filter(cell -> Double.isNaN(parse(cell, ".")) != Double.isNaN(parse(cell, ",")))
                .map(cell -> Double.isNaN(parse(cell, ".")) ? "," : ".")
                .findFirst()
                .orElse("");
    }

    /** Whether it is like {@code -12.5}, which needs none of the patterns. */
    private static boolean isPlain(String cell) {
        int point = cell.indexOf('.');
        return point > 0
                && Text.isDigits(cell.substring(cell.startsWith("-") ? 1 : 0, point))
                && Text.isDigits(cell.substring(point + 1));
    }

    /** NaN if the cell is not a finite number with this decimal mark. */
    private static double parse(String cell, String decimal) {
        if (cell.length() > LONGEST) {
            return Double.NaN;
        }
        if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
            return Double.NaN;
        }
        if (Text.isDigits(cell) || (decimal.equals(".") && isPlain(cell))) {
            return Double.parseDouble(cell);
        }
        boolean percent = cell.endsWith("%");
        String text = (percent ? cell.substring(0, cell.length() - 1).strip() : cell).replace('−', '-');
        text = SPACED.matcher(text).matches() ? text.replaceAll("[ '’\u2009]", "") : text;
        boolean point = decimal.equals(".");
        if (!(point ? POINT : COMMA).matcher(text).matches()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(
                point ? text.replace(",", "") : text.replace(".", "").replace(',', '.'));
        return !Double.isFinite(value)
                ? Double.NaN
                : percent ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue() : value;
    }
}
