package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.FileLevel;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.series.Series;
import org.cordon.regions.internal.series.Tally;
import org.cordon.regions.internal.series.Timing;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.question.Surveillance;

/** Reads tables of tests and of hospitals, with the headers of Santé publique France or English ones. */
public final class SurveillanceReader {
    private static final List<String> COLUMNS =
            List.of(Surveillance.POSITIVES, Surveillance.TESTS, Surveillance.INTENSIVE_CARE, Surveillance.ADMISSIONS);
    private static final List<String> ENGLISH = List.of("cases", "tests", "icu", "admissions");
    private static final int MOST_NAMED = 6;

    private final Territory places;
    private final Territory.Grouping results;
    private final Timing timing;
    private final Consumer<Message> warnings;
    private final Map<String, Map<Integer, Series>> series = new HashMap<>();

    /** Takes the places that rows name, and which place of the results each is in. */
    public SurveillanceReader(Territory places, Territory.Grouping results, Timing timing, Consumer<Message> warnings) {
        this.places = places;
        this.results = results;
        this.timing = timing;
        this.warnings = warnings;
    }

    /** {@code assumed} says that the territory is France only because no other was given. */
    public Surveillance read(List<Table> tables, boolean assumed) {
        for (Table table : tables) {
            read(table);
            if (assumed) {
                doubtCodes(table);
            }
        }
        List<LocalDate> dates = series.values().stream()
                .flatMap(byPlace -> byPlace.values().stream())
                .flatMap(each -> each.values().keySet().stream())
                .toList();
        Location first = tables.get(0).atHeader();
        if (dates.isEmpty()) {
            throw first.error(Message.of("indicators.noValue"));
        }
        long days = ChronoUnit.DAYS.between(Collections.min(dates), Collections.max(dates));
        Limits.check(days, Limits.DAYS, Message.of("study.days"), first, Message.of("indicators.mistypedYear"));
        boolean french = places.equals(France.departments()) || places.equals(France.regions());
        return new Surveillance(
                results.parents(), french, series, beds(), new Calendar(Collections.min(dates), (int) days));
    }

    private void read(Table table) {
        List<String> headers = COLUMNS.stream().anyMatch(name -> table.find(name) >= 0)
                        && ENGLISH.stream().noneMatch(table.options().columns()::containsKey)
                ? COLUMNS
                : ENGLISH;
        if (headers.stream().allMatch(name -> table.find(name) < 0)) {
            throw table.atHeader().error(Message.of("indicators.noColumn"));
        }
        for (int n = 0; n < COLUMNS.size(); n++) {
            int column = table.find(headers.get(n));
            if (column >= 0
                    && series.put(
                                    COLUMNS.get(n),
                                    read(table, column, COLUMNS.get(n).equals(Surveillance.INTENSIVE_CARE)))
                            != null) {
                throw table.atHeader().error(Message.of("indicators.twoFiles", headers.get(n)));
            }
        }
    }

    private Map<Integer, Series> read(Table table, int column, boolean level) {
        boolean regional = level && isByDepartment();
        Territory named = isOfTheWhole(table) ? results.parents() : regional ? France.regions() : places;
        List<Series> found =
                new DailyTable(table, named, warnings).series(column, level ? Tally.LEVEL : timing.tally());
        Columns.flaws(table, table.headers().get(column), found, !level).forEach(warnings);
        Territory.Grouping groups = named.equals(places) ? results : Territory.Grouping.itself(named);
        Map<Integer, Series> sums = gather(
                found.stream()
                        .map(each -> each.withoutSlips().earlier(timing.lag()))
                        .toList(),
                named,
                groups,
                table);
        if (!regional) {
            return sums;
        }
        int[] regions = France.departmentsByRegion().parentOf();
        Map<Integer, Series> shared = new HashMap<>();
        IntStream.range(0, regions.length)
                .forEach(place -> shared.computeIfAbsent(place, missing -> sums.get(regions[place])));
        return shared;
    }

    /** The sum for each place of the results. It has all its parts or none. */
    private Map<Integer, Series> gather(List<Series> found, Territory named, Territory.Grouping groups, Table table) {
        Map<Integer, List<Series>> parts = new TreeMap<>();
        for (Series each : found) {
            if (Arrays.stream(each.places())
                            .map(place -> groups.parentOf()[place])
                            .distinct()
                            .count()
                    > 1) {
                throw table.atHeader()
                        .error(Message.of(
                                "indicators.tooLarge", groups.parents().levelName()));
            }
            parts.computeIfAbsent(groups.parentOf()[each.places()[0]], group -> new ArrayList<>())
                    .add(each);
        }
        Map<Integer, Series> sums = new HashMap<>();
        parts.forEach((group, own) -> {
            Place whole = groups.parents().place(group);
            Set<Integer> present = own.stream()
                    .flatMap(each -> Arrays.stream(each.places()).boxed())
                    .collect(Collectors.toSet());
            List<String> lacking = Arrays.stream(groups.members(group))
                    .filter(place -> !present.contains(place))
                    .mapToObj(place -> named.place(place).name())
                    .toList();
            if (!lacking.isEmpty()) {
                throw table.atHeader()
                        .error(Message.of("indicators.cannotSum", Text.few(lacking, MOST_NAMED), whole.name()));
            }
            Consumer<Message> warn = warning -> warnings.accept(
                    Message.of("columns.sentence", warning).at(table.atHeader().file(), 0));
            sums.put(group, Series.sum(whole.code(), whole.name(), new int[] {group}, own, warn));
            Series.hiddenCorrections(whole.name(), own).ifPresent(warn);
        });
        return sums;
    }

    /** Official tension is regional. */
    private boolean isByDepartment() {
        return results.parents().equals(France.departments());
    }

    /** Whether the results are for one place, and the table names that alone. */
    private boolean isOfTheWhole(Table table) {
        Territory own = DailyTable.ownPlaces(table);
        return results.parents().size() == 1
                && own.size() == 1
                && places.covered(own.place(0).code()).length == 0
                && (Text.isEveryone(own.place(0).name())
                        || Text.key(own.place(0).name())
                                .equals(Text.key(results.parents().place(0).name())));
    }

    private double[] beds() {
        Territory counted = isByDepartment() ? France.regions() : places;
        double[] own = counted.values().get("icuBeds");
        double[] beds = new double[results.parents().size()];
        if (own == null) {
            Arrays.fill(beds, Double.NaN);
            if (series.containsKey(Surveillance.INTENSIVE_CARE)) {
                warnings.accept(Message.of("indicators.noBeds"));
            }
        } else {
            Arrays.setAll(
                    beds,
                    place -> isByDepartment()
                            ? own[France.departmentsByRegion().parentOf()[place]]
                            : Arrays.stream(results.members(place))
                                    .mapToDouble(member -> own[member])
                                    .sum());
        }
        return beds;
    }

    /** Numbers under a header that is not French may be any country's. */
    private void doubtCodes(Table table) {
        int column = DailyTable.placeColumn(table);
        if (column >= 0
                && !FileLevel.isFrench(table.headers().get(column))
                && table.options().level().isEmpty()
                && table.rows().stream().anyMatch(row -> row.get(column).matches("\\d+"))) {
            warnings.accept(new Location(table.atHeader().file(), 0)
                    .say(Message.of("indicators.frenchCodes", table.headers().get(column))));
        }
    }
}
