package org.cordon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cordon.scenarios.TableFormat;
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

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook (default: the first).")
    String sheet = "";

    @Option(
            names = "--level",
            paramLabel = "departments|regions",
            description = "What the file's codes name, where it does not tell.")
    String level = "";

    @Option(names = "--data", paramLabel = "DIR", description = "Another folder to look in.")
    List<Path> data = new ArrayList<>();

    TableFormat format() {
        TableFormat format = new TableFormat()
                .dates(dates)
                .decimal(decimal)
                .sheet(sheet)
                .level(level)
                .data(data);
        columns.forEach(format::column);
        where.forEach(format::where);
        return format;
    }
}
