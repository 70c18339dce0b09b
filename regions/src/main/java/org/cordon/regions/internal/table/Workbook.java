package org.cordon.regions.internal.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Text;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an xlsx file. Numbers come out with a decimal point, and dates as day numbers. */
final class Workbook {
    /** Day 0 of the 1904 date system, in the usual one. */
    static final int SHIFT_1904 = 1462;

    private static final int MOST_UNPACKED_BYTES = 2 * Limits.FILE_BYTES;

    private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt=)\"d\"");

    final List<Row> rows;
    final boolean from1904;

    /** With no name, it takes the first sheet that is more than notes. */
    Workbook(InputFile file, String sheetName, Consumer<Message> warnings) {
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(unpacksSmall(file) ? withIsoDatesAsText(file.bytes()) : file.bytes()))) {
            from1904 = book.isDate1904();
            List<Row> first = read(sheet(book, sheetName, file), file);
            rows = sheetName.isEmpty() && isNotes(first)
                    ? afterNotes(book, file, warnings).orElse(first)
                    : first;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw file.at(0).error(Message.of("table.notWorkbook"));
        }
    }

    private static Optional<List<Row>> afterNotes(ReadableWorkbook book, InputFile file, Consumer<Message> warnings)
            throws IOException {
        for (Sheet sheet : book.getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
            List<Row> found = read(sheet, file);
            if (!isNotes(found)) {
                warnings.accept(Message.of("table.sheetChosen", sheet.getName()).at(file.name(), 0));
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    private static boolean isNotes(List<Row> rows) {
        return rows.stream().allMatch(row -> row.filled() == 1);
    }

    private static List<Row> read(Sheet sheet, InputFile file) throws IOException {
        Rows collected = new Rows(file);
        try (Stream<org.dhatim.fastexcel.reader.Row> lines = sheet.openStream()) {
            lines.forEach(line -> collected.add(
                    line.getRowNum(), line.stream().map(Workbook::text).toList()));
        }
        return collected.all;
    }

    private static Sheet sheet(ReadableWorkbook book, String name, InputFile file) {
        return book.getSheets()
                .filter(sheet -> name.isEmpty()
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : Text.key(sheet.getName()).equals(Text.key(name)))
                .findFirst()
                .orElseThrow(() -> file.at(0)
                        .error(Message.of(
                                "table.noSheet",
                                name,
                                book.getSheets().map(Sheet::getName).toList())));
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

    /** Strict workbooks and some libraries write cells of type {@code d}, which the workbook reader refuses. */
    private static byte[] withIsoDatesAsText(byte[] workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        boolean found = false;
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                String mended = entry.getName().contains("worksheets/")
                        ? ISO_DATE.matcher(xml).replaceAll("$1\"str\"")
                        : xml;
                found |= mended.length() != xml.length();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(mended.getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return found ? bytes.toByteArray() : workbook;
    }

    /** Refuses one that is too large. False if its size cannot be told by reading it from the start. */
    private static boolean unpacksSmall(InputFile file) throws IOException {
        long size = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file.bytes()))) {
            while (zip.getNextEntry() != null) {
                size += zip.skip(MOST_UNPACKED_BYTES + 1L);
                Limits.check(
                        size,
                        MOST_UNPACKED_BYTES,
                        Message.of("table.bytesUnpacked"),
                        file.at(0),
                        Message.of("table.saveAsCsv"));
            }
            return true;
        } catch (ZipException streamedEntries) {
            // Some writers leave sizes to the central directory, which the workbook reader checks.
            Limits.check(
                    file.bytes().length,
                    Limits.FILE_BYTES / 4,
                    Message.of("table.bytes"),
                    file.at(0),
                    Message.of("table.saveAsCsv"));
            return false;
        }
    }
}
