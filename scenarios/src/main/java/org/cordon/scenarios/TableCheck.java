package org.cordon.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cordon.regions.Language;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.read.GeographyReader;
import org.cordon.scenarios.internal.read.Inputs;
import org.cordon.scenarios.internal.read.SeriesSurvey;
import org.cordon.scenarios.internal.show.Summary;
import org.cordon.scenarios.internal.text.Format;

/** Says what Cordon reads in a table: a series by date, or else a list of places. */
public final class TableCheck {
    private TableCheck() {}

    /** Takes the columns to describe, by default all those of numbers, and what their rows cover, if that is known. */
    public static Output of(String file, TableFormat format, List<String> columns, Optional<Forecast.Counts> counts) {
        Inputs inputs = new Inputs();
        Table table = format.read(file, inputs);
        List<List<String>> facts = DailyTable.hasDates(table)
                ? new SeriesSurvey(table, format.geography(inputs).map(Geography::territory), inputs::warn)
                        .facts(columns, format.timing(counts))
                : places(GeographyReader.ofTable(table, inputs).territory());
        return Output.of(
                inputs.warnings(),
                Summary.titled(file + ": " + Format.brief(table.rows().size()) + " rows", facts)
                        .lines(Language.EN),
                List.of());
    }

    private static List<List<String>> places(Territory places) {
        String population = String.format(
                Locale.ROOT, "%,.0f", Arrays.stream(places.populations()).sum());
        return List.of(List.of("Places", Format.brief(places.size()) + ", with a population of " + population));
    }
}
