package org.cordon.scenarios.internal.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Language;

/** Keeps tables as their cells and figures as their records. The other files are only made when they are asked for. */
public final class MemoryFolder implements Destination {
    private final Language language;
    private final Map<String, List<List<Object>>> tables = new LinkedHashMap<>();
    private final List<Object> figures = new ArrayList<>();
    private final Map<String, OutputFolder.Content> files = new LinkedHashMap<>();

    public MemoryFolder(Language language) {
        this.language = language;
    }

    @Override
    public Language language() {
        return language;
    }

    @Override
    public Path directory() {
        return Path.of("");
    }

    @Override
    public void write(String name, OutputFolder.Content content) {
        files.put(name, content);
    }

    @Override
    public void writeCsv(String name, List<?> header, Consumer<RowSink> rows) {
        List<List<Object>> table = new ArrayList<>(List.of(cells(header).toList()));
        tables.put(name.substring(0, name.lastIndexOf('.')), table);
        rows.accept(cells -> table.add(cells(List.of(cells)).toList()));
    }

    @Override
    public void writeJson(String name, Object value) {
        figures.add(value);
    }

    void writeDays(String name, DayTable.Layout layout, Consumer<DayTable> days) {
        List<String> labels = layout.labels().stream().map(DayTable.Label::name).toList();
        writeCsv(
                name + ".csv",
                List.of("date", "day", labels, layout.numbers()),
                rows -> days.accept(new DayTable() {
                    @Override
                    public void write(int day, double[][] values) {
                        IntStream.range(0, layout.rows())
                                .forEach(row -> rows.row(
                                        layout.calendar().date(day),
                                        day,
                                        layout.labels().stream()
                                                .map(label -> label.ofRow().apply(row))
                                                .toList(),
                                        Stream.of(values)
                                                .mapToDouble(column -> column[row])
                                                .toArray()));
                    }

                    @Override
                    public void finish() {}
                }));
    }

    /** By the name of its file without the ending, a table's header and then its rows. */
    public Map<String, List<List<Object>>> tables() {
        return tables;
    }

    public List<Object> figures() {
        return figures;
    }

    public Optional<byte[]> file(String name) {
        return Optional.ofNullable(files.get(name)).map(MemoryFolder::bytes);
    }

    public static byte[] bytes(OutputFolder.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static Stream<Object> cells(Object cell) {
        if (cell instanceof double[] numbers) {
            return Arrays.stream(numbers).mapToObj(number -> number);
        }
        return cell instanceof Collection<?> items ? items.stream().flatMap(MemoryFolder::cells) : Stream.of(cell);
    }
}
