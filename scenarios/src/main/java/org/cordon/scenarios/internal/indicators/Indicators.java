package org.cordon.scenarios.internal.indicators;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Place;
import org.cordon.regions.internal.DailyTable;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.output.Format;
import org.cordon.scenarios.internal.output.OutputFolder;
import org.cordon.scenarios.internal.plan.Calendar;

/** The official indicators by place and day, from Santé publique France's files of tests and of hospitals. */
public final class Indicators {
    private static final int WEEK = 7;
    private static final List<String> COLUMNS = List.of("P", "T", "rea", "incid_hosp");

    /** One place's indicators by day, NaN where unknown, with the 95% interval of R. */
    public record Curves(Map<Indicator, double[]> values, double[] rLow, double[] rHigh) {
        public double[] of(Indicator indicator) {
            return Objects.requireNonNull(values.get(indicator));
        }
    }

    private final Territory territory;
    private final Map<String, List<DailyTable.Series>> series = new HashMap<>();
    private final Calendar calendar;
    private final String counted;
    private final List<Curves> curves;

    /** Takes the places: the departments, the regions, or one place for the nation. */
    public Indicators(List<Table> tables, Territory territory, Cori cori, Consumer<String> warnings) {
        this.territory = territory;
        for (Table table : tables) {
            read(table, warnings);
        }
        List<LocalDate> dates = series.values().stream()
                .flatMap(List::stream)
                .flatMap(each ->
                        Stream.of(each.values().firstKey(), each.values().lastKey()))
                .sorted()
                .toList();
        if (dates.isEmpty()) {
            throw tables.get(0).atHeader().error("These files have no value. Check that they are complete.");
        }
        calendar = new Calendar(dates.get(0), (int) ChronoUnit.DAYS.between(dates.get(0), dates.get(dates.size() - 1)));
        Limits.check(calendar.days(), Limits.DAYS, "days", tables.get(0).atHeader(), "Look for a mistyped year.");
        counted = series.containsKey("P") ? "P" : "incid_hosp";
        curves = IntStream.range(0, territory.size())
                .mapToObj(place -> compute(place, cori))
                .toList();
    }

    private void read(Table table, Consumer<String> warnings) {
        List<String> present =
                COLUMNS.stream().filter(name -> table.find(name) >= 0).toList();
        if (present.isEmpty()) {
            throw table.atHeader()
                    .error(
                            "No column P, T, rea or incid_hosp. Give Santé publique France's file of tests or of hospitals, or map its headers with --columns.");
        }
        for (String name : present) {
            DailyTable daily = new DailyTable(table, name.equals("rea") ? tensionLevel() : territory, warnings);
            List<DailyTable.Series> found = daily.series(table.find(name));
            if (found.stream().anyMatch(each -> each.places().length > 1)) {
                throw table.atHeader()
                        .error("This file's places are larger than the " + territory.level()
                                + ". Choose a larger level with --by.");
            }
            if (series.put(name, found) != null) {
                throw table.atHeader()
                        .error("Another file has the column '" + name + "' too. Give one file of each kind.");
            }
        }
    }

    /** Official tension is regional. */
    private Territory tensionLevel() {
        return territory.grouping().map(Territory.Grouping::parents).orElse(territory);
    }

    private Curves compute(int place, Cori cori) {
        double[] positives = weekly(daily("P", place));
        double[] tests = weekly(daily("T", place));
        int region =
                territory.grouping().map(grouping -> grouping.parentOf()[place]).orElse(place);
        double[] beds = Objects.requireNonNull(France.regions().values().get("icuBeds"));
        double capacity = territory.size() == 1 ? Arrays.stream(beds).sum() : beds[region];
        double[][] r = cori.estimate(daily(counted, place));
        return new Curves(
                Map.of(
                        Indicator.INCIDENCE,
                                Arrays.stream(positives)
                                        .map(count -> 1e5
                                                * count
                                                / territory.place(place).population())
                                        .toArray(),
                        Indicator.POSITIVITY,
                                IntStream.range(0, tests.length)
                                        .mapToDouble(day -> tests[day] > 0 ? positives[day] / tests[day] : Double.NaN)
                                        .toArray(),
                        Indicator.TENSION,
                                Arrays.stream(daily("rea", region))
                                        .map(patients -> patients / capacity)
                                        .toArray(),
                        Indicator.R, r[0]),
                r[1],
                r[2]);
    }

    private double[] daily(String column, int place) {
        Map<LocalDate, Double> known = series.getOrDefault(column, List.of()).stream()
                .filter(each -> each.places()[0] == place)
                .findFirst()
                .map(DailyTable.Series::values)
                .orElse(new TreeMap<>());
        return IntStream.rangeClosed(0, calendar.days())
                .mapToDouble(day -> known.getOrDefault(calendar.date(day), Double.NaN))
                .toArray();
    }

    private static double[] weekly(double[] daily) {
        return IntStream.range(0, daily.length)
                .mapToDouble(day -> day < WEEK - 1
                        ? Double.NaN
                        : Arrays.stream(daily, day - WEEK + 1, day + 1).sum())
                .toArray();
    }

    public Territory territory() {
        return territory;
    }

    public Calendar calendar() {
        return calendar;
    }

    public Curves curves(int place) {
        return curves.get(place);
    }

    /** What R is estimated from. */
    public String counted() {
        return counted.equals("P") ? "positive tests" : "hospital admissions";
    }

    /** The indicators that these files give. */
    public List<Indicator> known() {
        return Arrays.stream(Indicator.values())
                .filter(indicator -> IntStream.rangeClosed(0, calendar.days()).anyMatch(day -> isKnown(indicator, day)))
                .toList();
    }

    /** The last day that has them all, or else the last day. */
    public int latest() {
        List<Indicator> known = known();
        return IntStream.rangeClosed(0, calendar.days())
                .filter(day -> known.stream().allMatch(indicator -> isKnown(indicator, day)))
                .max()
                .orElse(calendar.days());
    }

    /** Each place on one day, under a header. */
    public List<List<String>> table(int day) {
        List<Indicator> known = known();
        List<List<String>> rows = new ArrayList<>(List.of(Stream.concat(
                        Stream.of("Place"),
                        known.stream().flatMap(each -> Stream.of(Format.capitalised(each.column), "Level")))
                .toList()));
        IntStream.range(0, territory.size())
                .forEach(place -> rows.add(Stream.concat(
                                Stream.of(territory.place(place).name()),
                                known.stream().flatMap(each -> {
                                    double value = curves(place).of(each)[day];
                                    return Stream.of(
                                            each.format(value),
                                            each.level(value).map(Zone::label).orElse(""));
                                }))
                        .toList()));
        return rows;
    }

    public void write(OutputFolder folder) {
        List<Indicator> all = List.of(Indicator.values());
        folder.writeCsv(
                "indicators.csv",
                List.of(
                        "date",
                        "place",
                        "name",
                        all.stream().map(each -> each.column).toList(),
                        "RLow",
                        "RHigh",
                        all.stream().map(each -> each.column + "Level").toList()),
                csv -> {
                    for (int n = 0; n < (calendar.days() + 1) * territory.size(); n++) {
                        int day = n / territory.size();
                        Place place = territory.place(n % territory.size());
                        Curves own = curves(n % territory.size());
                        csv.row(
                                calendar.date(day),
                                place.code(),
                                place.name(),
                                all.stream().map(each -> own.of(each)[day]).toList(),
                                own.rLow()[day],
                                own.rHigh()[day],
                                all.stream()
                                        .map(each -> each.level(own.of(each)[day])
                                                .map(Zone::label)
                                                .orElse(""))
                                        .toList());
                    }
                });
    }

    private boolean isKnown(Indicator indicator, int day) {
        return curves.stream().anyMatch(place -> !Double.isNaN(place.of(indicator)[day]));
    }
}
