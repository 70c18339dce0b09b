package org.cordon.scenarios;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** How to find and read a table that no scenario describes. It has the keys of a table in a scenario. */
public final class TableFormat {
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final List<TableSettings.Where> where = new ArrayList<>();
    private String dates = "";
    private String decimal = "";
    private String sheet = "";
    private String level = "";
    private List<Path> data = List.of();
    private final Map<String, String> recode = new LinkedHashMap<>();
    private boolean sum;
    private int lag;
    private String places = "";

    public TableFormat() {}

    /** Maps one of Cordon's names, such as {@code date} or {@code place}, to the file's header. */
    public TableFormat column(String name, String header) {
        columns.put(name, header);
        return this;
    }

    /** Keeps only the rows with this value. */
    public TableFormat where(String header, String value) {
        where.add(new TableSettings.Where(header, value));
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

    /** Adds the rows that share a place and a date. */
    public TableFormat sum(boolean added) {
        sum = added;
        return this;
    }

    /** Reads one of the file's codes or names as another. Rows that then meet are added. */
    public TableFormat recode(String theirs, String ours) {
        recode.put(theirs, ours);
        return this;
    }

    /** The days from an event to its report. Results are dated by the event. */
    public TableFormat lag(int days) {
        lag = days;
        return this;
    }

    /** The territory: a table of places, a scenario, {@code france-regions} or {@code france-departments}. */
    public TableFormat places(String nameOrPath) {
        places = nameOrPath;
        return this;
    }

    public TableSettings settings() {
        return new TableSettings(columns, where, dates, decimal, sheet, level, data, recode, sum, lag, places);
    }

    /** Whether a path is that of a table, by its ending. */
    public static boolean isTable(String path) {
        return path.toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|txt|tab|xlsx?|ods)");
    }
}
