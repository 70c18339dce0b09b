package org.cordon.scenarios;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cordon.regions.internal.table.Table;
import org.cordon.regions.internal.table.TableOptions;
import org.cordon.scenarios.internal.read.Inputs;

/** How to find and read a table that no scenario describes. It has the keys of a table in a scenario. */
public final class TableFormat {
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final List<TableOptions.Filter> where = new ArrayList<>();
    private String dates = "";
    private String decimal = "";
    private String sheet = "";
    private String level = "";
    private List<Path> data = List.of();

    public TableFormat() {}

    /** Maps one of Cordon's names, such as {@code date} or {@code place}, to the file's header. */
    public TableFormat column(String name, String header) {
        columns.put(name, header);
        return this;
    }

    /** Keeps only the rows with this value. */
    public TableFormat where(String header, String value) {
        where.add(new TableOptions.Filter(header, List.of(value), false));
        return this;
    }

    /** {@code day-first} or {@code month-first}. */
    public TableFormat dates(String order) {
        dates = order;
        return this;
    }

    /** {@code .} or {@code ,} */
    public TableFormat decimal(String mark) {
        decimal = mark;
        return this;
    }

    public TableFormat sheet(String name) {
        sheet = name;
        return this;
    }

    /** Which kind of place the rows name. */
    public TableFormat level(String places) {
        level = places;
        return this;
    }

    /** Where else to look for the file. */
    public TableFormat data(List<Path> folders) {
        data = List.copyOf(folders);
        return this;
    }

    Table read(String file, Inputs inputs) {
        TableOptions options =
                new TableOptions(new LinkedHashMap<>(columns), List.copyOf(where), sheet, decimal, dates, level);
        return inputs.table(file, Checks.folders(data), options);
    }
}
