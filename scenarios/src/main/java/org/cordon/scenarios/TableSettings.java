package org.cordon.scenarios;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.series.Tally;
import org.cordon.regions.internal.series.Timing;
import org.cordon.regions.internal.table.Table;
import org.cordon.regions.internal.table.TableOptions;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.read.GeographyReader;
import org.cordon.scenarios.internal.read.Inputs;

/** How to find and read a table that no scenario describes. {@link TableFormat} says what each component means. */
public record TableSettings(
        Map<String, String> columns,
        List<Where> where,
        @Default(Default.NO_TEXT) String dates,
        @Default(Default.NO_TEXT) String decimal,
        @Default(Default.NO_TEXT) String sheet,
        @Default(Default.NO_TEXT) String level,
        List<Path> data,
        Map<String, String> recode,
        boolean sum,
        @Default("0") int lag,
        @Default(Default.NO_TEXT) String places) {
    /** Keeps only the rows with this value. */
    public record Where(String header, String value) {}

    public TableSettings {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        where = List.copyOf(where);
        data = List.copyOf(data);
        recode = Collections.unmodifiableMap(new LinkedHashMap<>(recode));
        Checks.within("--lag", lag, 0, Limits.DAYS);
    }

    Timing timing(Optional<Forecast.Counts> counts) {
        return new Timing(counts.map(kind -> Tally.valueOf(kind.name())).orElse(Tally.UNSTATED), lag);
    }

    Optional<Geography> geography(Inputs inputs) {
        if (places.isEmpty()) {
            return Optional.empty();
        }
        List<Folder> folders = Checks.folders(data);
        return Optional.of(
                TableFormat.isTable(places)
                        ? GeographyReader.ofTable(inputs.table(places, folders, TableOptions.NONE), inputs)
                        : GeographyReader.named(places, folders, inputs));
    }

    Table read(String file, Inputs inputs) {
        List<TableOptions.Filter> filters = where.stream()
                .map(each -> new TableOptions.Filter(each.header(), List.of(each.value()), false))
                .toList();
        return inputs.table(
                file,
                Checks.folders(data),
                new TableOptions(columns, filters, sheet, decimal, dates, level, sum, recode));
    }
}
