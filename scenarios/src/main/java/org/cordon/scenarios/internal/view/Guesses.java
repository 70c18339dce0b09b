package org.cordon.scenarios.internal.view;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.table.Row;
import org.cordon.regions.internal.table.Table;
import org.cordon.regions.internal.table.TableOptions;
import org.cordon.scenarios.internal.format.Folder;

/** Guesses what dropped files hold, for the user to confirm. */
public final class Guesses {

    private static final int ROWS_SHOWN = 3;

    /** A running total rises at least so many times for each correction. */
    private static final int RISES_PER_FALL = 10;

    private static final Predicate<String> DATE =
            Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}").asMatchPredicate();

    /** By role, what its header may contain, from the likeliest. */
    private static final Map<String, List<String>> HEADERS = Map.of(
            "population", List.of("population", "^pop|habit|einwohn|popol|pobla", "total"),
            "code", List.of("^(code|id)$", "^cod|code|iso"),
            "name", List.of("^(name|nom)$", "name|^nom|denomin|libell"),
            "lat", List.of("^lat"),
            "lon", List.of("^(lon|lng)"),
            "value", List.of("admi|incid", "hosp|osped", "cas|posit"));

    /**
     * One file.
     *
     * @param kind places, series or shapes
     * @param columns by role, the header that seems to have it
     * @param repeats whether places have several rows
     * @param spans by column of dates, its first and its last
     * @param covers by column of numbers, what a row seems to cover, or nothing if only the user can tell
     * @param wide whether a series has a column for each place
     * @param ambiguous whether its dates could as well have the month first
     */
    private record Guess(
            String file,
            String kind,
            List<String> headers,
            List<List<String>> sample,
            Map<String, String> columns,
            boolean repeats,
            Map<String, List<LocalDate>> spans,
            boolean wide,
            boolean ambiguous,
            Map<String, String> covers) {}

    /** A table, with the first and the last of each of its columns of dates. */
    private record Read(String file, Table table, Map<String, List<LocalDate>> spans) {}

    private Guesses() {}

    /** {@code monthFirst} says how to read dates that could be either way round. */
    public static Object of(Folder.Memory dropped, boolean monthFirst) {
        String order = monthFirst ? "month-first" : "day-first";
        List<Guess> guesses = new ArrayList<>();
        List<Read> series = new ArrayList<>();
        Set<String> labels = new HashSet<>();

        for (String name : dropped.files().keySet()) {
            if (name.matches("(?i).*\\.(geo)?json")) {
                guesses.add(new Guess(
                        name, "shapes", List.of(), List.of(), Map.of(), false, Map.of(), false, false, Map.of()));
                continue;
            }
            InputFile file = dropped.find(name).orElseThrow();
            Read unaided = read(name, file, "");
            Read read = unaided.spans().isEmpty() ? read(name, file, order) : unaided;
            if (read.spans().isEmpty()) {
                guesses.add(places(read, labels));
            } else {
                series.add(read);
            }
        }
        series.forEach(read -> guesses.add(series(read, labels)));
        return guesses;
    }

    private static Read read(String name, InputFile file, String dates) {
        Table table = new Table(file, TableOptions.ofDates(dates), warning -> {});
        return new Read(name, table, spans(table));
    }

    /** Adds its codes and names to the labels. */
    private static Guess places(Read read, Set<String> labels) {
        Table table = read.table();
        if (table.headers().stream().filter(DATE).count() > 2) {
            throw table.atHeader().error(Message.of("view.columnForEachDate"));
        }
        Map<String, String> columns = new LinkedHashMap<>();
        Predicate<String> numeric = header -> table.isNumeric(table.headers().indexOf(header));
        Stream.of("lat", "lon")
                .forEach(role -> named(table, role, numeric).ifPresent(header -> columns.put(role, header)));
        // Men and women, or one age, may have columns of their own.
        table.headers().stream()
                .filter(header ->
                        named(table, "population", numeric.and(header::equals)).isPresent())
                .max(Comparator.comparingDouble(header -> Arrays.stream(numbers(table, header))
                        .filter(Double::isFinite)
                        .sum()))
                .ifPresent(header -> columns.put("population", header));
        named(table, "name", header -> true)
                .or(() -> table.headers().stream().filter(numeric.negate()).findFirst())
                .ifPresent(header -> columns.put("name", header));
        columns.put(
                "code",
                named(table, "code", header -> true)
                        .orElse(columns.getOrDefault("name", table.headers().get(0))));
        table.headers().stream()
                .filter(numeric)
                .filter(header -> !columns.containsValue(header))
                .findFirst()
                .ifPresent(header -> columns.putIfAbsent("population", header));
        List<String> codes = cells(table, Objects.requireNonNull(columns.get("code")))
                .filter(code -> !code.isEmpty())
                .toList();
        labels.addAll(codes);
        cells(table, columns.getOrDefault("name", table.headers().get(0))).forEach(labels::add);
        boolean repeats = Set.copyOf(codes).size() < codes.size();
        return new Guess(
                read.file(),
                "places",
                table.headers(),
                sample(table),
                columns,
                repeats,
                Map.of(),
                false,
                false,
                Map.of());
    }

    private static Guess series(Read read, Set<String> labels) {
        Table table = read.table();
        Map<String, String> columns = new LinkedHashMap<>(
                Map.of("date", read.spans().keySet().iterator().next()));
        ToLongFunction<String> known = header ->
                cells(table, header).distinct().filter(labels::contains).count() * 2
                        - cells(table, header).distinct().count();
        int usual = DailyTable.placeColumn(table);
        boolean wide = usual < 0
                && table.headers().stream()
                                .filter(header -> isPlace(header, labels))
                                .count()
                        > 1;
        table.headers().stream()
                .filter(header -> !wide && known.applyAsLong(header) > 0)
                .max(Comparator.comparingLong(known))
                .or(() -> usual < 0
                        ? Optional.empty()
                        : Optional.of(table.headers().get(usual)))
                .ifPresent(header -> columns.put("place", header));

        Predicate<String> free =
                header -> table.isNumeric(table.headers().indexOf(header)) && !columns.containsValue(header);
        named(table, "value", free)
                .or(() -> table.headers().stream().filter(free).findFirst())
                .ifPresent(header -> columns.put("value", header));
        boolean ambiguous = !table.options().dates().isEmpty();
        return new Guess(
                read.file(),
                "series",
                table.headers(),
                sample(table),
                columns,
                false,
                read.spans(),
                wide,
                ambiguous,
                covers(table, columns));
    }

    /** With no table of places, they are French. */
    private static boolean isPlace(String header, Set<String> labels) {
        return labels.isEmpty()
                ? France.departments().covered(header).length > 0
                : labels.contains(Text.labelKey(header));
    }

    private static List<List<String>> sample(Table table) {
        return table.rows().stream()
                .limit(ROWS_SHOWN)
                .map(row -> IntStream.range(0, table.headers().size())
                        .mapToObj(row::get)
                        .toList())
                .toList();
    }

    /** Growing counts and running totals look alike, so a column that hardly ever falls is left open unless its header tells. */
    private static Map<String, String> covers(Table whole, Map<String, String> columns) {
        int date = whole.headers().indexOf(columns.get("date"));
        int place = whole.headers().indexOf(columns.getOrDefault("place", ""));
        Table table = whole.only(row -> isDated(row, date));
        List<LocalDate> dates = table.dates(date);
        Collection<List<Integer>> byPlace = IntStream.range(0, dates.size())
                .boxed()
                .sorted(Comparator.comparing(dates::get))
                .collect(Collectors.groupingBy(row -> table.rows().get(row).get(place)))
                .values();
        String period = period(table, date, dates);
        Map<String, String> covers = new LinkedHashMap<>();
        for (String header : table.headers()) {
            covers.put(
                    header,
                    header.matches("(?i).*cumul.*")
                            ? "cumulative"
                            : hardlyFalls(numbers(table, header), byPlace) ? "" : period);
        }
        return covers;
    }

    /** Weeks that are dated by their Monday begin on it. */
    private static String period(Table table, int date, List<LocalDate> dates) {
        if (Set.copyOf(dates).size() < 2
                || dates.stream().map(LocalDate::getDayOfWeek).distinct().count() > 1) {
            return "daily";
        }
        boolean begins = dates.get(0).getDayOfWeek() == DayOfWeek.MONDAY
                || table.headers().get(date).matches("(?i).*(start|begin|commenc|d[ée]but).*");
        return begins && !table.headers().get(date).matches("(?i).*(end|fin).*") ? "ahead" : "weekly";
    }

    private static boolean hardlyFalls(double[] numbers, Collection<List<Integer>> byPlace) {
        int rises = 0;
        int falls = 0;
        for (List<Integer> rows : numbers.length == 0 ? List.<List<Integer>>of() : byPlace) {
            double[] values = rows.stream()
                    .mapToDouble(row -> numbers[row])
                    .filter(Double::isFinite)
                    .toArray();
            for (int n = 1; n < values.length; n++) {
                rises += values[n] > values[n - 1] ? 1 : 0;
                falls += values[n] < values[n - 1] ? 1 : 0;
            }
        }
        return rises > RISES_PER_FALL * falls;
    }

    /** None if they cannot be read. */
    private static double[] numbers(Table table, String header) {
        try {
            return table.numbers(table.headers().indexOf(header));
        } catch (InputException unreadable) {
            return new double[0];
        }
    }

    private static boolean isDated(Row row, int column) {
        return !row.get(column).isEmpty() && !Text.isTotal(row.get(column));
    }

    private static Optional<String> named(Table table, String role, Predicate<String> allowed) {
        return HEADERS.getOrDefault(role, List.of()).stream()
                .map(regex -> Pattern.compile(regex, Pattern.CASE_INSENSITIVE).asPredicate())
                .flatMap(fits -> table.headers().stream().filter(fits).filter(allowed))
                .findFirst();
    }

    /** As they would be compared, whatever their case, their accents and their leading zeros. */
    private static Stream<String> cells(Table table, String header) {
        int column = table.headers().indexOf(header);
        return table.rows().stream().map(row -> Text.labelKey(row.get(column)));
    }

    private static Map<String, List<LocalDate>> spans(Table table) {
        Map<String, List<LocalDate>> spans = new LinkedHashMap<>();
        for (int column = 0; column < table.headers().size(); column++) {
            int at = column;
            boolean named = table.headers().get(column).matches("(?i)date|day|jour");
            Table dated = table.only(row -> isDated(row, at));
            try {
                if ((named || !dated.isNumeric(column)) && !dated.rows().isEmpty()) {
                    List<LocalDate> dates = dated.dates(column);
                    spans.put(table.headers().get(column), List.of(Collections.min(dates), Collections.max(dates)));
                }
            } catch (InputException noDates) {
                // Any other column is text or numbers.
            }
        }
        return spans;
    }
}
