package org.cordon.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.scenarios.Forecast;
import org.cordon.scenarios.TableSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a table, for the commands that read one without a scenario. */
final class TableFlags {
    @Option(
            names = "--columns",
            paramLabel = "NAME=HEADER",
            description = "Maps one of Cordon's names, such as date or place, to the file's header.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--where", paramLabel = "HEADER=VALUE", description = "Keeps only these rows.")
    Map<String, String> where = new LinkedHashMap<>();

    @Option(
            names = "--dates",
            paramLabel = "day-first|month-first",
            description = "The order of dates, where the file does not tell.")
    String dates = "";

    @Option(names = "--decimal", paramLabel = ".|,", description = "The decimal mark, where the file does not tell.")
    String decimal = "";

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook (default: the first visible).")
    String sheet = "";

    @Option(
            names = "--level",
            paramLabel = "departments|regions",
            description = "What the file's codes name, where it does not tell.")
    String level = "";

    @Option(
            names = "--counts",
            paramLabel = "level|daily|weekly|cumulative",
            description =
                    "What a row is: people at one time, the events of its day or of the week that it ends, or their running total.")
    Forecast.@Nullable Counts counts;

    @Option(
            names = "--lag",
            paramLabel = "DAYS",
            description = "From an event to its report. Results are dated by the event.")
    int lag;

    @Option(names = "--sum", description = "Adds the rows that share a place and a date.")
    boolean sum;

    @Option(
            names = "--recode",
            paramLabel = "THEIRS=OURS",
            description = "Reads one of the file's places as another. Those that meet are added.")
    Map<String, String> recode = new LinkedHashMap<>();

    @Option(names = "--places", paramLabel = "FILE", description = "The territory: a table of places, or a scenario.")
    String places = "";

    Optional<Forecast.Counts> counts() {
        return Optional.ofNullable(counts);
    }

    TableSettings settings(List<Path> data) {
        List<TableSettings.Where> filters = where.entrySet().stream()
                .map(each -> new TableSettings.Where(each.getKey(), each.getValue()))
                .toList();
        return new TableSettings(columns, filters, dates, decimal, sheet, level, data, recode, sum, lag, places);
    }
}
