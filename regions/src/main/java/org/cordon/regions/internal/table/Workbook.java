package org.cordon.regions.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Text;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an xlsx file. Numbers come out with a decimal point, and dates as day numbers. */
final class Workbook {
    /** Day 0 of the 1904 date system, in the usual one. */
    static final int SHIFT_1904 = 1462;

    private static final int MOST_UNPACKED_BYTES = 2 * Limits.FILE_BYTES;

    final List<Row> rows;
    final boolean from1904;

    Workbook(InputFile file, String sheetName) {
        Rows collected = new Rows(file);
        try {
            requireSmallOnceUnpacked(file);
            try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(file.bytes()));
                    Stream<org.dhatim.fastexcel.reader.Row> lines =
                            sheet(book, sheetName, file).openStream()) {
                from1904 = book.isDate1904();
                lines.forEach(line -> collected.add(
                        line.getRowNum(), line.stream().map(Workbook::text).toList()));
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw file.at(0).error("Cannot be read as an xlsx workbook. Save it again as xlsx or as CSV.");
        }
        rows = collected.all;
    }

    private static Sheet sheet(ReadableWorkbook book, String name, InputFile file) {
        return book.getSheets()
                .filter(sheet -> name.isEmpty() || Text.key(sheet.getName()).equals(Text.key(name)))
                .findFirst()
                .orElseThrow(() -> file.at(0)
                        .error("No sheet " + Text.quote(name) + ". It has: "
                                + book.getSheets().map(Sheet::getName).collect(Collectors.joining(", ")) + "."));
    }

    /** A number with three decimals gets a fourth, so that it cannot be taken for thousands. */
    private static String text(@Nullable Cell cell) {
        if (cell != null && cell.getValue() instanceof BigDecimal number) {
            BigDecimal plain = number.stripTrailingZeros();
            return Math.abs(plain.scale()) > 30
                    ? plain.toString()
                    : plain.setScale(plain.scale() == 3 ? 4 : plain.scale()).toPlainString();
        }
        return cell == null ? "" : cell.getText();
    }

    private static void requireSmallOnceUnpacked(InputFile file) throws IOException {
        long size = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file.bytes()))) {
            while (zip.getNextEntry() != null) {
                size += zip.skip(MOST_UNPACKED_BYTES + 1L);
                Limits.check(size, MOST_UNPACKED_BYTES, "bytes once unpacked", file.at(0), "Save the sheet as CSV.");
            }
        } catch (ZipException streamedEntries) {
            // Some writers leave sizes to the central directory, which the workbook reader checks.
            Limits.check(file.bytes().length, Limits.FILE_BYTES / 4, "bytes", file.at(0), "Save the sheet as CSV.");
        }
    }
}
