package org.cordon.regions.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cordon.regions.internal.input.Text;

/** Reads a column of dates. The order of day and month is decided for the whole column, and never guessed. */
final class Dates {
    private static final Pattern TIME = Pattern.compile("[T ]\\d{1,2}:\\d\\d.*");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4}|\\d\\d)");
    private static final Pattern DAY_MONTH =
            Pattern.compile("(?:\\p{L}+,? )?(\\d\\d?)(?:er|st|nd|rd|th)?[- ](\\p{L}+)\\.?,?[- ](\\d{4}|\\d\\d)");
    private static final Pattern MONTH_DAY =
            Pattern.compile("(?:\\p{L}+,? )?(\\p{L}+)\\.? (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})");
    private static final Pattern WEEK = Pattern.compile("(?i)(\\d{4})[- ]?[WS](\\d\\d?)");
    private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})([.,]\\d+)?");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final List<String> MONTHS =
            List.of(("january february march april may june july august september october november december"
                            + " janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre")
                    .split(" ", -1));

    private final Table table;
    private final int column;
    private final int serialShift;
    private final String order;

    Dates(Table table, int column, int serialShift) {
        this.table = table;
        this.column = column;
        this.serialShift = serialShift;
        order = !table.options().dates().isEmpty()
                ? table.options().dates()
                : table.rows().stream()
                        .map(row -> row.get(column))
                        .distinct()
                        .map(cell -> YEAR_LAST.matcher(withoutTime(cell)))
                        .filter(Matcher::matches)
                        .map(date -> number(date, 1) > 12 ? "day-first" : number(date, 2) > 12 ? "month-first" : "")
                        .filter(evidence -> !evidence.isEmpty())
                        .findFirst()
                        .orElse("");
    }

    static boolean isWeek(String cell) {
        return WEEK.matcher(cell).matches();
    }

    List<LocalDate> read() {
        Map<String, LocalDate> known = new HashMap<>();
        return table.rows().stream()
                .map(row -> known.computeIfAbsent(row.get(column), cell -> {
                    try {
                        return parse(row, withoutTime(cell));
                    } catch (DateTimeException e) {
                        throw order.isEmpty()
                                ? table.error(row, column, "table.notDate")
                                : table.error(row, column, "table.notDateInOrder", order);
                    }
                }))
                .toList();
    }

    private LocalDate parse(Row row, String text) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches() || date.usePattern(COMPACT).matches()) {
            return LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            if (order.isEmpty() && number(date, 1) != number(date, 2)) {
                throw table.error(row, column, "table.dayOrMonthFirst");
            }
            int day = order.equals("month-first") ? 2 : 1;
            return LocalDate.of(year(date), number(date, 3 - day), number(date, day));
        }
        if (date.usePattern(DAY_MONTH).matches()) {
            return LocalDate.of(year(date), month(date.group(2)), number(date, 1));
        }
        if (date.usePattern(MONTH_DAY).matches()) {
            return LocalDate.of(year(date), month(date.group(1)), number(date, 2));
        }
        if (date.usePattern(WEEK).matches()) {
            return LocalDate.parse(
                    String.format(Locale.ROOT, "%s-W%02d-7", date.group(1), number(date, 2)),
                    DateTimeFormatter.ISO_WEEK_DATE);
        }
        if (date.usePattern(SERIAL).matches()) {
            return SERIAL_ZERO.plusDays((long) number(date, 1) + serialShift);
        }
        throw new DateTimeException(text);
    }

    private static String withoutTime(String cell) {
        return TIME.matcher(cell).replaceFirst("");
    }

    private static int month(String name) {
        String key = Text.key(name);
        int[] months = IntStream.range(0, MONTHS.size())
                .filter(m -> MONTHS.get(m).startsWith(key))
                .map(m -> m % 12 + 1)
                .distinct()
                .toArray();
        return months.length == 1 ? months[0] : 0;
    }

    private static int year(Matcher date) {
        int year = number(date, 3);
        return year >= 100 ? year : year < 70 ? 2000 + year : 1900 + year;
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }
}
