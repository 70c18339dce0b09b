package org.cordon.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DuckDB is the independent reader. */
class LargeTablesTest {
    @TempDir
    Path folder;

    private List<String> query(String sql) throws SQLException {
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = duck.createStatement();
                ResultSet rows = statement.executeQuery(sql.replace("$", folder.toString()))) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    private void assertSameInBothFormats(String table, long rows) throws SQLException {
        String parquet = "SELECT * FROM '$/parquet/" + table + ".parquet'";
        String csv = "SELECT * FROM read_csv('$/csv/" + table + ".csv', types = {place: 'VARCHAR'})";
        assertThat(query("DESCRIBE " + parquet)).isEqualTo(query("DESCRIBE " + csv));
        assertThat(query("SELECT count(*) FROM (" + parquet + ") UNION ALL SELECT count(*) FROM (" + parquet
                        + " INTERSECT " + csv + ")"))
                .containsExactly("" + rows, "" + rows);
    }

    private Execution to(Execution.Format format) {
        return new Execution()
                .threads(3)
                .format(format)
                .writeTo(folder.resolve(format.name().toLowerCase(Locale.ROOT)));
    }

    @Test
    @Tag("long")
    void parquetHasTheRowsOfTheCsvOverSeveralRowGroups() throws SQLException {
        Scenario ages = Scenario.load("paper-departments")
                .with(List.of(
                        "groups={names: [é, 'a,b', c, d, e, f, g, h], shares: [1, 2, 3, 4, 10, 20, 25, 35]}",
                        "end=2020-10-01",
                        "zones="));
        int days = 0;
        for (Execution.Format format : Execution.Format.values()) {
            days = ages.run(to(format)).dates().size();
        }
        assertSameInBothFormats("series", 101L * days);
        assertSameInBothFormats("groups", 808L * days);
        assertThat(query("SELECT DISTINCT row_group_id FROM parquet_metadata('$/parquet/groups.parquet')"))
                .hasSizeGreaterThan(1);
        assertThat(query("SELECT column_type FROM (DESCRIBE FROM '$/parquet/groups.parquet') LIMIT 5"))
                .containsExactly("DATE", "INTEGER", "VARCHAR", "VARCHAR", "DOUBLE");
    }

    @Test
    void quantilesAreThoseOfAnotherProgramInBothFormats() throws SQLException {
        Ensemble.Options options =
                new Ensemble.Options().runs(10).vary(List.of("beta=0.3:0.8")).columns(List.of("R", "attack"));
        Scenario scenario = Scenario.load("paper-regions").with(List.of("zones=", "lockdown.until=", "end=2020-03-26"));
        Stream.of(Execution.Format.values()).forEach(format -> scenario.ensemble(options, to(format)));
        assertSameInBothFormats("quantiles", 30 * 19 * 2);
        List<String> both = query(
                "SELECT q05 + 2 * q50 + 4 * q75 + 8 * mean FROM '$/parquet/quantiles.parquet' WHERE day = 29 AND place = 'all' AND \"column\" = 'R'"
                        + " UNION ALL SELECT quantile_cont(r, 0.05) + 2 * median(r) + 4 * quantile_cont(r, 0.75) + 8 * avg(r) FROM (SELECT \"final.R\" AS r FROM '$/csv/runs.csv')");
        assertThat(Double.parseDouble(both.get(0))).isCloseTo(Double.parseDouble(both.get(1)), withinPercentage(1e-9));
    }

    @Test
    void chosenColumnsAreTheOnlyOnesWritten() throws SQLException {
        Scenario scenario = Scenario.load("paper-single");
        Result result = scenario.run(new Result.Options().columns(List.of("attack", "I")), to(Execution.Format.CSV));
        assertThat(query("DESCRIBE FROM '$/csv/series.csv'")).containsExactly("date", "day", "place", "attack", "I");
        assertThat(query("SELECT I FROM '$/csv/series.csv'").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .isEqualTo(result.total("I"));
        assertThatThrownBy(() -> scenario.run(new Result.Options().columns(List.of("atack")), new Execution()))
                .hasMessageContainingAll("--columns", "attack");
    }
}
