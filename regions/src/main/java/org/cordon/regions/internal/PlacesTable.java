package org.cordon.regions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Row;
import org.cordon.regions.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a territory from a table with {@code code}, {@code name}, {@code population} and optional columns. */
public final class PlacesTable {

    private final Table table;
    private final int code;
    private final int name;
    private final int population;
    private final int parent;

    /** For each place, its rows: several if they are added. */
    private final List<List<Integer>> kept = new ArrayList<>();

    private final double[] people;

    private final List<Place> places = new ArrayList<>();

    private PlacesTable(Table table) {
        this.table = table;
        Limits.check(
                table.rows().size(),
                Limits.PLACES,
                Message.of("places.places"),
                table.atHeader(),
                Message.of("places.tooMany"));
        name = table.find("name", "nom");
        code = table.find("code", "id") >= 0 || name < 0 ? table.require("code", "id") : name;
        population = table.require("population", "pop");
        parent = table.find("parent");
        people = table.counts(population);
    }

    /** Takes what the places are called, and the territory that their parent column refers to, if known. */
    public static Territory read(Table table, String level, @Nullable Territory parents, Consumer<Message> warnings) {
        PlacesTable reader = new PlacesTable(table);
        reader.readPlaces(warnings);
        Map<String, double[]> values = reader.readValues();
        return new Territory(level, reader.places, values, reader.parent < 0 ? null : reader.group(parents, values));
    }

    private void readPlaces(Consumer<Message> warnings) {
        Map<String, List<Integer>> byCode = new LinkedHashMap<>();
        List<Integer> totals = new ArrayList<>();
        double everyone = Arrays.stream(people).filter(Double::isFinite).sum();
        double sinceStart = 0;
        double sinceTotal = 0;
        for (int n = 0; n < people.length; n++) {
            Row row = table.rows().get(n);
            boolean unnamed =
                    row.get(code).isEmpty() || (name >= 0 && row.get(name).isEmpty());
            boolean isSum = people[n] == sinceTotal || people[n] == sinceStart || 2 * people[n] == everyone;
            if (Text.isTotal(row.get(code))
                    || (isSum && unnamed)
                    || ((isSum || unnamed) && Text.isTotal(row.get(name)))
                    || (table.options().sum() && isTotalOfItsPlace(row))) {
                totals.add(row.line());
                sinceTotal = 0;
                continue;
            }
            check(row, people[n]);
            if (join(n, byCode.computeIfAbsent(table.label(row.get(code)), first -> new ArrayList<>(1)))) {
                sinceStart += people[n];
                sinceTotal += people[n];
            }
        }
        byCode.forEach((label, rows) -> {
            double sum = rows.stream().mapToDouble(n -> people[n]).sum();
            kept.add(rows);
            places.add(new Place(label, name(label, rows), sum == 0 ? 1 : sum));
        });
        if (places.isEmpty()) {
            throw table.atHeader().error(Message.of("places.onlyTotals"));
        }
        long uninhabited = kept.stream()
                .filter(rows -> rows.stream().allMatch(n -> people[n] == 0))
                .count();
        if (uninhabited > 0) {
            warnings.accept(Message.of("places.uninhabited", uninhabited)
                    .at(table.atHeader().file(), 0));
        }
        if (!totals.isEmpty()) {
            warnings.accept(Message.of("table.leftOutTotals", totals.size(), totals.get(0))
                    .at(table.atHeader().file(), 0));
        }
    }

    /** Whether a row says that it is for all ages, or both sexes, among rows that do not. */
    private boolean isTotalOfItsPlace(Row row) {
        return IntStream.range(0, row.cells().length)
                .anyMatch(column -> column != code
                        && column != name
                        && Text.isEveryone(row.get(column))
                        && table.rows().stream().anyMatch(other -> !Text.isEveryone(other.get(column))));
    }

    /** Adds a row to those of its place, unless it repeats one. */
    private boolean join(int index, List<Integer> earlier) {
        Row row = table.rows().get(index);
        for (int n : earlier) {
            Row twin = table.rows().get(n);
            if (Arrays.equals(twin.cells(), row.cells())) {
                return false;
            }
            if (!table.options().sum() && twin.get(code).equals(row.get(code))) {
                Message telling = IntStream.range(0, table.headers().size())
                        .filter(column ->
                                column != population && !twin.get(column).equals(row.get(column)))
                        .mapToObj(column -> Message.of(
                                "places.columnTellsApart", table.headers().get(column)))
                        .findFirst()
                        .orElse(Message.NONE);
                throw table.at(row)
                        .error(Message.sentences(
                                Message.of("places.codeTwice", row.get(code), twin.line()),
                                telling,
                                Message.of("places.codeTwiceCure")));
            }
        }
        return earlier.add(index);
    }

    /** That of its rows, or where several places were made one, theirs together. */
    private String name(String label, List<Integer> rows) {
        String names = rows.stream()
                .map(n -> table.label(table.rows().get(n).get(name)))
                .filter(each -> !each.isEmpty())
                .distinct()
                .collect(Collectors.joining(" + "));
        return names.isEmpty() ? label : names;
    }

    private void check(Row row, double count) {
        if (row.get(code).isEmpty()) {
            throw table.at(row).error(Message.of("places.noCode"));
        }
        if (!(count >= 0)) {
            throw table.at(row).error(Message.of("places.noPopulation", row.get(code)));
        }
    }

    private Map<String, double[]> readValues() {
        Map<String, Integer> columns = new LinkedHashMap<>();
        columns.put("lat", table.find("lat", "latitude"));
        columns.put("lon", table.find("lon", "longitude", "lng", "long"));
        table.options().columns().keySet().forEach(mapped -> columns.putIfAbsent(mapped, table.find(mapped)));
        for (int column = 0; column < table.headers().size(); column++) {
            if (!columns.containsValue(column)
                    && table.headers().get(column).matches("[\\p{L}_][\\p{L}\\p{N}_]*")
                    && table.isNumeric(column)) {
                columns.putIfAbsent(table.headers().get(column), column);
            }
        }
        columns.values().removeAll(List.of(-1, code, name, population, parent));
        Map<String, double[]> values = new LinkedHashMap<>();
        columns.forEach((title, column) -> {
            double limit = title.equals("lat") ? 90 : title.equals("lon") ? 360 : Double.MAX_VALUE;
            boolean optional = limit > 360 && !table.options().columns().containsKey(title);
            try {
                values.put(title, readColumn(column, limit));
            } catch (InputException e) {
                // A column of codes may look numeric. It is no error unless the scenario asks for it.
                if (!optional) {
                    throw e;
                }
            }
        });
        return values;
    }

    private double[] readColumn(int column, double limit) {
        double[] all = table.numbers(column);
        for (int n : kept.stream().flatMap(List::stream).toList()) {
            if (Math.abs(all[n]) > limit) {
                throw table.at(table.rows().get(n))
                        .error(Message.of(
                                "places.notDegrees", table.rows().get(n).get(column)));
            }
        }
        boolean position = limit < Double.MAX_VALUE;
        boolean repeated = kept.stream()
                .allMatch(rows -> rows.stream().allMatch(n -> Double.compare(all[n], all[first(n, rows)]) == 0));
        return kept.stream()
                .mapToDouble(rows -> position ? mean(all, rows) : sum(all, rows, repeated))
                .toArray();
    }

    /** The first of some rows that has the same code in the file as another. */
    private int first(int row, List<Integer> rows) {
        String own = table.rows().get(row).get(code);
        return rows.stream()
                .filter(n -> table.rows().get(n).get(code).equals(own))
                .findFirst()
                .orElse(row);
    }

    /** A value that every row of a place repeats, such as its beds beside each age, counts once. */
    private double sum(double[] values, List<Integer> rows, boolean repeated) {
        return rows.stream()
                .filter(n -> !repeated || n == first(n, rows))
                .mapToDouble(n -> values[n])
                .sum();
    }

    private double mean(double[] values, List<Integer> rows) {
        double weight = rows.stream().mapToDouble(n -> people[n]).sum();
        return rows.size() == 1 || weight == 0
                ? values[rows.get(0)]
                : rows.stream().mapToDouble(n -> values[n] * people[n]).sum() / weight;
    }

    private Territory.Grouping group(@Nullable Territory known, Map<String, double[]> values) {
        Map<String, Integer> order = new LinkedHashMap<>();
        int[] parentOf = new int[places.size()];
        for (int i = 0; i < parentOf.length; i++) {
            Row row = table.rows().get(kept.get(i).get(0));
            String label = row.get(parent);
            parentOf[i] =
                    known != null ? known.gazetteer().find(label) : order.computeIfAbsent(label, first -> order.size());
            if (label.isEmpty() || parentOf[i] < 0) {
                throw table.at(row).error(Message.of("places.noParent", label));
            }
        }
        if (known != null) {
            return new Territory.Grouping(known, parentOf);
        }
        double[] sizes = sum(parentOf, order.size(), i -> 1);
        Map<String, double[]> middles = new LinkedHashMap<>();
        values.forEach((title, column) -> {
            if (title.equals("lat") || title.equals("lon")) {
                double[] moment = sum(parentOf, order.size(), i -> Double.isNaN(column[i]) ? 0 : column[i]);
                double[] weight = sum(parentOf, order.size(), i -> Double.isNaN(column[i]) ? 0 : 1);
                middles.put(
                        title,
                        IntStream.range(0, moment.length)
                                .mapToDouble(p -> moment[p] / weight[p])
                                .toArray());
            }
        });
        List<Place> parents = order.entrySet().stream()
                .map(e -> new Place(e.getKey(), e.getKey(), sizes[e.getValue()]))
                .toList();
        return new Territory.Grouping(new Territory("parents", parents, middles, null), parentOf);
    }

    /** For each parent, the sum over its places of the population times a value. */
    private double[] sum(int[] parentOf, int parents, IntToDoubleFunction value) {
        double[] sums = new double[parents];
        for (int i = 0; i < parentOf.length; i++) {
            sums[parentOf[i]] += places.get(i).population() * value.applyAsDouble(i);
        }
        return sums;
    }
}
