package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.FileLevel;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.series.Series;
import org.cordon.regions.internal.series.Tally;
import org.cordon.regions.internal.series.Timing;
import org.cordon.regions.internal.series.Wholes;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.question.History;
import org.cordon.scenarios.internal.text.Hints;

/** Reads the series that a forecast carries forward. */
public final class HistoryReader {
    private static final int FEWEST = 5;
    private static final int MOST_NAMED = 6;

    private final Table table;
    private final Optional<Territory> places;
    private final Consumer<Message> warnings;

    /** Without a territory, the places are those that the table names. */
    public HistoryReader(Table table, Optional<Territory> places, Consumer<Message> warnings) {
        this.table = table;
        this.places = places;
        this.warnings = warnings;
    }

    /**
     * Takes one place, or a larger one whose parts are in the table, or with an empty label all places added up.
     * {@code forBeds} says that it matters whether the series is a running total.
     */
    public History read(String column, String place, Timing timing, boolean forBeds) {
        Territory territory = places.orElseGet(() -> DailyTable.ownPlaces(table));
        UnaryOperator<List<Series>> choose = all -> {
            if (all.isEmpty()) {
                throw empty(column);
            }
            return place.isEmpty() && places.isEmpty()
                    ? Wholes.leaveOut(all, this::warn)
                    : select(all, territory, place);
        };
        Consumer<Message> lacking = days -> warn(Message.of("history.lackingDays", days));
        DailyTable daily = new DailyTable(table, territory, warnings);
        Columns columns = new Columns(table, column);
        // The places are added up before an expression is worked out.
        List<Series> read = columns.isExpression()
                ? columns.read(
                        each -> List.of(sum(choose.apply(daily.series(each, timing.tally())), lacking)), warnings)
                : columns.read(daily, timing.tally(), warnings);
        List<Series> parts = columns.isExpression() && !read.isEmpty() ? read : choose.apply(read);
        Columns.flaws(table, column, parts, forBeds || timing.tally().isCount()).forEach(warnings);
        Series published = sum(parts, lacking);
        Series mended = sum(parts.stream().map(Series::mended).toList(), said -> {});
        if (!mended.values().equals(published.values())) {
            warn(
                    mended.tally() == Tally.CUMULATIVE
                            ? Message.of("history.totalFalls")
                            : Message.of("history.negative"));
        }
        return history(
                place.isEmpty() ? Message.plain(column) : Message.of("history.inPlace", column, place),
                published.earlier(timing.lag()),
                mended.earlier(timing.lag()));
    }

    private History history(Message name, Series published, Series mended) {
        NavigableMap<LocalDate, Double> known = mended.values();
        if (known.size() < FEWEST) {
            throw table.atHeader().error(Message.of("history.tooShort", FEWEST, known.size()));
        }
        LocalDate start = known.firstKey();
        long days = ChronoUnit.DAYS.between(start, known.lastKey());
        Limits.check(
                days + 1,
                Limits.DAYS,
                Message.of("history.days"),
                table.atHeader(),
                Message.of("history.mistypedYear"));
        int step = mended.step();
        known.keySet().stream()
                .filter(date -> ChronoUnit.DAYS.between(start, date) % step != 0)
                .findFirst()
                .ifPresent(date -> {
                    throw table.atHeader().error(Message.of("history.unevenWeeks", date, start));
                });
        List<LocalDate> dates = start.datesUntil(known.lastKey().plusDays(1), Period.ofDays(step))
                .toList();
        if (dates.size() > known.size()) {
            warn(Message.of(step == 1 ? "history.missingDays" : "history.missingWeeks", dates.size() - known.size()));
        }
        Function<Series, double[]> values = series -> dates.stream()
                .mapToDouble(date -> series.values().getOrDefault(date, Double.NaN))
                .toArray();
        return new History(name, start, mended.tally(), step, values.apply(published), values.apply(mended));
    }

    private static Series sum(List<Series> parts, Consumer<Message> lacking) {
        return Series.sum(Territory.ALL, "", new int[0], parts, lacking);
    }

    private List<Series> select(List<Series> all, Territory territory, String place) {
        int[] covered = place.isEmpty() ? IntStream.range(0, territory.size()).toArray() : territory.covered(place);
        if (covered.length > 0 || places.isPresent()) {
            return within(all, Series::places, territory, covered, place);
        }
        // It may be a French region, in a table of departments.
        Territory france = France.departments();
        int[] departments = france.covered(place);
        if (departments.length == 0) {
            throw unknown(place, all);
        }
        int header = DailyTable.placeColumn(table);
        FileLevel level = FileLevel.of(
                france,
                table,
                all.stream().map(Series::code).toList(),
                header < 0 ? "" : table.headers().get(header));
        return within(
                all,
                series -> level.unit(series.code()) < 0 ? new int[0] : level.places(level.unit(series.code())),
                france,
                departments,
                place);
    }

    private List<Series> within(
            List<Series> all, Function<Series, int[]> placesOf, Territory territory, int[] covered, String place) {
        Set<Integer> lacking = Arrays.stream(covered).boxed().collect(Collectors.toCollection(TreeSet::new));
        List<Series> found = all.stream()
                .filter(series -> placesOf.apply(series).length > 0
                        && Arrays.stream(placesOf.apply(series)).allMatch(lacking::contains))
                .toList();
        if (found.isEmpty()) {
            throw unknown(place, all);
        }
        found.forEach(series -> Arrays.stream(placesOf.apply(series)).forEach(lacking::remove));
        if (!lacking.isEmpty()) {
            warn(Message.of(
                    "history.lackingPlaces",
                    Text.few(
                            lacking.stream()
                                    .map(each -> territory.place(each).name())
                                    .toList(),
                            MOST_NAMED)));
        }
        return found;
    }

    private InputException empty(String column) {
        return table.atHeader().error(Message.of("history.emptyColumn", column));
    }

    private InputException unknown(String place, List<Series> all) {
        return table.atHeader()
                .error(Message.of(
                        "history.noRows",
                        place,
                        Hints.nearest(place, all.stream().map(Series::code).toList())));
    }

    private void warn(Message warning) {
        warnings.accept(warning.at(table.atHeader().file(), 0));
    }
}
