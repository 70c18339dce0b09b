package org.cordon.regions.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Limits;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final String CLEAN =
            "code,name,population,date,share\n01,Rhône,656955,2020-03-17,0.25\n2A,Corse,1200,2020-04-02,\n";

    private static Table table(byte[] bytes, TableOptions options) {
        return new Table(new InputFile("t.csv", bytes), options, warning -> {});
    }

    private static Table table(String text) {
        return table(text.getBytes(StandardCharsets.UTF_8), TableOptions.NONE);
    }

    private static void assertClean(Table table) {
        assertThat(table.rows())
                .extracting(row -> row.get(table.require("code")) + row.get(table.require("name")))
                .containsExactly("01Rhône", "2ACorse");
        assertThat(table.counts(table.require("population"))).containsExactly(656955, 1200);
        assertThat(table.numbers(table.require("share"))).containsExactly(0.25, Double.NaN);
        assertThat(table.dates(table.require("date")))
                .containsExactly(LocalDate.of(2020, 3, 17), LocalDate.of(2020, 4, 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM"})
    void anyUsualEncodingReadsTheSame(String charset) {
        assertClean(table(CLEAN.getBytes(Charset.forName(charset)), TableOptions.NONE));
    }

    static Stream<String> spellings() {
        String french = CLEAN.replace(',', ';').replace("0.25", "0,25");
        return Stream.of(
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', '\t'),
                french,
                "sep=;\n" + french,
                "Population, by place;;;;\n;;;;\n" + french,
                "A title\n\n" + CLEAN + "\nSource: a census\n",
                CLEAN.replace(",", " , "),
                CLEAN.replace("code,name", "CODE,Name"),
                CLEAN.replace("656955", "656 955"),
                CLEAN.replace("656955", "656\u202f955"),
                CLEAN.replace("656955", "\"656,955\""),
                french.replace("656955", "656.955"),
                CLEAN.replace("0.25", "25%"),
                CLEAN.replace("2020-03-17", "17/03/2020").replace("2020-04-02", "02/04/2020"),
                CLEAN.replace("2020-03-17", "3/17/20").replace("2020-04-02", "4/2/20"),
                CLEAN.replace("2020-03-17", "17 mars 2020").replace("2020-04-02", "\"Apr 2, 2020\""),
                CLEAN.replace("2020-03-17", "43907").replace("2020-04-02", "2020-04-02T00:00:00Z"),
                CLEAN.replace(",\n", ",NA\n"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void otherSpellingsReadTheSame(String text) {
        assertClean(table(text));
    }

    @Test
    void aWorkbookReadsTheSame() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("places");
            sheet.value(0, 0, "A title");
            List<String> lines = CLEAN.lines().toList();
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < (row == 0 ? 5 : 2); column++) {
                    sheet.value(row + 2, column, lines.get(row).split(",", -1)[column]);
                }
            }
            sheet.value(3, 2, 656955);
            sheet.value(4, 2, 1200);
            sheet.value(3, 3, LocalDate.of(2020, 3, 17));
            sheet.value(4, 3, LocalDate.of(2020, 4, 2));
            sheet.value(3, 4, 0.25);
        }
        assertClean(table(bytes.toByteArray(), TableOptions.NONE));
    }

    @Test
    void aDayAndMonthThatCannotBeToldApartNeedAnOption() {
        byte[] bytes = "date,n\n01/02/2020,1\n03/02/2020,2\n".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> table(bytes, TableOptions.NONE).dates(0))
                .hasMessageContainingAll("t.csv, line 2", "01/02/2020", "dates: day-first");
        assertThat(table(bytes, TableOptions.ofDates("day-first")).dates(0)).startsWith(LocalDate.of(2020, 2, 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a;n/x;1,234/y;7|line 2|decimal:",
                "a,n/x,1/y,twelve|line 3|not a number",
                "a,n/x,1/y,2/z,1,5|line 4|quotes",
                "a;n/x;1,5/y;2.5|line 3|one way",
                "a,n/x,1/\"y,2/z,3|line 3|never closed",
                "a,n,n/x,1,2|line 1|Two columns",
                "a,b/x,1|line 1|columns: {n:"
            })
    void whatCannotBeReadSafelyIsAnErrorWithItsLine(String text, String line, String cure) {
        assertThatThrownBy(() -> {
                    Table table = table(text.replace('/', '\n'));
                    table.numbers(table.require("n"));
                })
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(line, cure);
    }

    @Test
    void tooManyRowsAreRefused() {
        assertThatThrownBy(() -> table("a,b\n".repeat(Limits.ROWS + 1)))
                .hasMessageContaining("limit of 2,500,000 rows");
    }
}
