package org.cordon.scenarios.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.internal.Cache;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Table;
import org.cordon.regions.internal.table.TableOptions;

/** Opens the files that a scenario names, and gathers the warnings. Shared by all the variants of one scenario. */
public final class Inputs {
    /** The keys that any table accepts. */
    public static final List<String> TABLE_KEYS =
            List.of("file", "columns", "where", "sheet", "decimal", "dates", "level");

    private record TableKey(String file, TableOptions options) {}

    private final List<Folder> data;
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Map<List<Object>, InputFile> opened = new ConcurrentHashMap<>();
    private final Cache<TableKey, Table> tables = new Cache<>(4);

    /** Takes the folders to look in after the scenario's own. */
    public Inputs(List<Folder> data) {
        this.data = data;
    }

    public static List<String> tableKeysAnd(String... others) {
        return Stream.concat(Stream.of(others), TABLE_KEYS.stream()).toList();
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public Optional<InputFile> find(Node path) {
        return Optional.ofNullable(opened.computeIfAbsent(
                List.of(path.folder(), path.text()),
                key -> folders(path)
                        .flatMap(folder -> folder.find(path.text()).stream())
                        .findFirst()
                        .orElse(null)));
    }

    /** The file, if something has read it. */
    public Optional<InputFile> opened(Node path) {
        return Optional.ofNullable(opened.get(List.of(path.folder(), path.text())));
    }

    public InputFile open(Node path) {
        return find(path)
                .orElseThrow(() -> path.error("Cannot find the file " + Text.quote(path.text())
                        + ". Put it beside the scenario, or name its folder with --data."));
    }

    public Optional<Path> locate(Node path) {
        return folders(path)
                .flatMap(folder -> folder.locate(path.text()).stream())
                .findFirst();
    }

    /** Takes a path, or a map with {@code file} and the options of a table. */
    public Table table(Node node) {
        InputFile file = open(node.isMap() ? node.get("file") : node);
        TableOptions options = node.isMap() ? options(node) : TableOptions.NONE;
        return tables.get(new TableKey(file.name(), options), key -> new Table(file, options, this::warn));
    }

    /** The same for a table with one thing on each row. Far too many are refused before they fill the memory. */
    public Table table(Node node, int most, String things) {
        InputFile file = open(node.get("file"));
        if (!node.has("where") && !file.isWorkbook()) {
            Limits.check(
                    IntStream.range(0, file.bytes().length)
                                    .filter(i -> file.bytes()[i] == '\n')
                                    .count()
                            - 1,
                    most,
                    things,
                    file.at(0),
                    "Keep fewer, or choose some with 'where'.");
        }
        return table(node);
    }

    private Stream<Folder> folders(Node path) {
        return Stream.concat(Stream.of(path.folder()), data.stream());
    }

    private static TableOptions options(Node node) {
        Map<String, String> columns = new LinkedHashMap<>();
        node.get("columns").entries().forEach((name, header) -> columns.put(name, header.text()));
        List<TableOptions.Filter> where = new ArrayList<>();
        node.get("where")
                .entries()
                .forEach((column, values) -> where.add(new TableOptions.Filter(
                        column, (values.isMap() ? values.allow("not").get("not") : values).texts(), values.isMap())));
        return new TableOptions(
                columns,
                where,
                node.get("sheet").text(""),
                node.get("decimal").choice("", ".", ","),
                node.get("dates").choice("", "day-first", "month-first"),
                node.get("level").text(""));
    }
}
