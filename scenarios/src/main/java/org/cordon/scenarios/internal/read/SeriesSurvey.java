package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.Place;
import org.cordon.regions.internal.FileLevel;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.series.Findings;
import org.cordon.regions.internal.series.Series;
import org.cordon.regions.internal.series.Timing;
import org.cordon.regions.internal.series.Wholes;
import org.cordon.regions.internal.table.Table;

/** Describes the series of a table that no scenario names. */
public final class SeriesSurvey {
    private static final int MOST_NAMED = 6;

    private final Table table;
    private final Optional<Territory> places;
    private final Consumer<Message> warnings;

    /** Without a territory, the places are those that the table names. */
    public SeriesSurvey(Table table, Optional<Territory> places, Consumer<Message> warnings) {
        this.table = table;
        this.places = places;
        this.warnings = warnings;
    }

    /** Each is a label and a text. With no column named, it takes all those of numbers. */
    public List<List<?>> facts(List<String> columns, Timing timing) {
        Territory territory = places.orElseGet(() -> DailyTable.ownPlaces(table));
        DailyTable daily = new DailyTable(table, territory, warnings);
        List<List<?>> facts = new ArrayList<>();
        if (places.isPresent() || DailyTable.placeColumn(table) < 0) {
            facts.add(List.of(Message.of("check.places"), daily.matching()));
        } else {
            facts.add(List.of(
                    Message.of("check.places"),
                    Message.of(
                            "text.labelled",
                            territory.size(),
                            Text.few(
                                    territory.places().stream().map(Place::name).toList(), MOST_NAMED))));
            inFrance().ifPresent(matching -> facts.add(List.of(Message.of("columns.inFrance"), matching)));
        }
        if (daily.isWeekly()) {
            facts.add(List.of(Message.of("columns.dates"), Message.of("columns.isoWeeks")));
        }
        for (String column : columns.isEmpty() ? numeric(daily) : columns) {
            List<Series> all = new Columns(table, column).read(daily, timing.tally(), warnings);
            List<Series> parts = places.isPresent() || all.isEmpty()
                    ? all
                    : Wholes.leaveOut(
                            all,
                            warning ->
                                    warnings.accept(warning.at(table.atHeader().file(), 0)));
            Findings findings = new Findings(
                    parts.stream().map(series -> series.earlier(timing.lag())).toList());
            facts.add(List.of(
                    column, Message.of("columns.total", findings.extent(), Numeral.fixed(findings.total(), 0))));
            Stream.concat(findings.look(true).stream(), findings.flaws().stream())
                    .forEach(finding -> facts.add(List.of("", finding)));
        }
        return facts;
    }

    private List<String> numeric(DailyTable daily) {
        return IntStream.range(0, table.headers().size())
                .filter(column -> daily.holdsValues(column) && table.isNumeric(column))
                .mapToObj(table.headers()::get)
                .toList();
    }

    /** How its places match France's, if their column says that they are French. */
    private Optional<Message> inFrance() {
        int column = DailyTable.placeColumn(table);
        String header = table.headers().get(column);
        boolean french = FileLevel.isFrench(header)
                || table.rows().stream().anyMatch(row -> row.get(column).matches("FR-\\d\\d"));
        try {
            return french
                    ? Optional.of(new DailyTable(table, France.departments(), warning -> {}).matching())
                    : Optional.empty();
        } catch (InputException foreign) {
            return Optional.empty();
        }
    }
}
