package org.cordon.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.read.GeographyReader;
import org.cordon.scenarios.internal.read.Inputs;
import org.cordon.scenarios.internal.read.SeriesSurvey;
import org.cordon.scenarios.internal.show.Summary;

/** Says what Cordon reads in a table: a series by date, or else a list of places. */
public final class TableCheck {
    private TableCheck() {}

    /** Takes the columns to describe, by default all those of numbers, and what their rows cover, if that is known. */
    public static Output of(String file, TableFormat format, List<String> columns, Optional<Forecast.Counts> counts) {
        return of(new CheckTableRequest(file, format.settings(), columns, counts))
                .result();
    }

    static Answer<Output> of(CheckTableRequest request) {
        String file = request.file();
        TableSettings format = request.table();
        Inputs inputs = new Inputs();
        Table table = format.read(file, inputs);
        List<? extends List<?>> facts = DailyTable.hasDates(table)
                ? new SeriesSurvey(table, format.geography(inputs).map(Geography::territory), inputs::warn)
                        .facts(request.columns(), format.timing(request.counts()))
                : places(GeographyReader.ofTable(table, inputs).territory());
        return Session.answerOf(
                inputs.warnings(),
                Summary.titled(
                        Message.of(
                                "check.rows", file, Numeral.brief(table.rows().size())),
                        facts));
    }

    private static List<List<Message>> places(Territory places) {
        Numeral population = Numeral.fixed(Arrays.stream(places.populations()).sum(), 0);
        return List.of(List.of(
                Message.of("check.places"), Message.of("check.population", Numeral.brief(places.size()), population)));
    }
}
