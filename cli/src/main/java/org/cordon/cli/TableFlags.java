package org.cordon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.format.Inputs;
import org.cordon.scenarios.internal.format.Node;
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

    /** Looks in the current folder, then in those of {@code --data}, then among the bundled tables. */
    Inputs inputs() {
        return new Inputs(Stream.concat(data.stream().map(Folder.Disk::new), Stream.of(Bundled.FOLDER))
                .toList());
    }

    Table read(String file, Inputs inputs) {
        Node blank = Node.absent("option", new Location(file, 0), new Folder.Disk(Path.of("")));
        Function<Map<String, String>, Node> map = texts -> blank.withEntries(texts.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> blank.withText(entry.getValue()))));
        return inputs.table(
                map.apply(Map.of("file", file, "dates", dates, "decimal", decimal, "sheet", sheet, "level", level))
                        .with("columns", map.apply(columns))
                        .with("where", map.apply(where)));
    }
}
