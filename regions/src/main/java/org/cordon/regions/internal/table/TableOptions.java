package org.cordon.regions.internal.table;

import java.util.List;
import java.util.Map;

/**
 * What a scenario may say about how to read a table. Empty texts mean that it says nothing.
 *
 * @param columns the file's header for each of Cordon's names
 * @param decimal {@code .} or {@code ,}
 * @param dates {@code day-first} or {@code month-first}
 * @param level which kind of place the rows name
 * @param sum whether rows that share a place, and a date if there is one, are added
 * @param recode the territory's code or name for some of the file's
 */
public record TableOptions(
        Map<String, String> columns,
        List<Filter> where,
        String sheet,
        String decimal,
        String dates,
        String level,
        boolean sum,
        Map<String, String> recode) {
    public static final TableOptions NONE = ofDates("");

    /** Keeps the rows whose cell is one of the values, or with {@code not}, none of them. */
    public record Filter(String column, List<String> values, boolean not) {}

    /** Says only in which order dates have their day and month. */
    public static TableOptions ofDates(String order) {
        return new TableOptions(Map.of(), List.of(), "", "", order, "", false, Map.of());
    }
}
