package org.cordon.scenarios.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.internal.Cache;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.input.Lazy;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.series.Tally;
import org.cordon.regions.internal.series.Timing;
import org.cordon.regions.internal.table.Table;
import org.cordon.regions.internal.table.TableOptions;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Finder;
import org.cordon.scenarios.internal.format.Folder;
import org.cordon.scenarios.internal.format.Node;

/** Opens the files that one scenario names, and gathers the warnings of reading it. */
public final class Inputs {
    /** The keys that any table accepts. */
    static final List<String> TABLE_KEYS =
            List.of("file", "columns", "where", "sheet", "decimal", "dates", "level", "sum", "recode");

    /** Something that was read, with what its reading warned of. */
    private record Part(Object value, List<Message> warnings) {}

    /** What the variants of a scenario share. Each part depends on its key alone, so none is ever stale. */
    record Memory(Cache<List<?>, Lazy<Part>> tables, Cache<List<?>, Lazy<Part>> parts) {
        Memory() {
            this(new Cache<>(4), new Cache<>(64));
        }
    }

    private final Memory memory;
    private final Window window;
    private final Set<Message> warnings = new LinkedHashSet<>();

    public Inputs() {
        this(new Memory());
    }

    Inputs(Memory memory) {
        this(memory, Window.AS_WRITTEN);
    }

    Inputs(Memory memory, Window window) {
        this.memory = memory;
        this.window = window;
    }

    Window window() {
        return window;
    }

    static List<String> tableKeysAnd(String... others) {
        return Stream.concat(Stream.of(others), TABLE_KEYS.stream()).toList();
    }

    /** The keys of a table by date. */
    static List<String> seriesKeysAnd(String... others) {
        return Stream.concat(tableKeysAnd(others).stream(), Stream.of("counts", "lag"))
                .toList();
    }

    static Timing timing(Node table) {
        String counts = table.get("counts").choice("", "daily", "weekly", "cumulative", "level");
        double lag = table.has("lag") ? table.get("lag").number() : 0;
        if (lag < 0 || lag > Limits.DAYS || lag != Math.rint(lag)) {
            throw table.get("lag").expected(Message.of("scenario.wholeDays"));
        }
        return new Timing(
                counts.isEmpty() ? Tally.UNSTATED : Tally.valueOf(counts.toUpperCase(Locale.ROOT)), (int) lag);
    }

    public void warn(Message warning) {
        warnings.add(warning);
    }

    public List<Message> warnings() {
        return List.copyOf(warnings);
    }

    /** Reads something once for all the variants of a scenario. The key must hold all that it depends on. */
    <T> T once(Class<T> type, List<?> key, Function<Inputs, T> reader) {
        return once(memory.parts(), type, key, reader);
    }

    static InputFile open(Node path) {
        return path.finder()
                .find(path.text(), path.where())
                .orElseThrow(() -> path.error(Message.of("scenario.noFile", path.text())));
    }

    /** Takes a path, or a map with {@code file} and the options of a table. */
    Table table(Node node) {
        return table(open(node.isMap() ? node.get("file") : node), node.isMap() ? options(node) : TableOptions.NONE);
    }

    /** The same with every line as a row, for layouts that have no header or several. */
    Table bare(Node node) {
        InputFile file = open(node.isMap() ? node.get("file") : node);
        TableOptions options = node.isMap() ? options(node) : TableOptions.NONE;
        return once(
                memory.tables(),
                Table.class,
                List.of(file, options, "bare"),
                own -> Table.bare(file, options, own::warn));
    }

    /** A table named outside any scenario. It is looked for in the current folder, the data folders, then those bundled. */
    public Table table(String path, List<Folder> data, TableOptions options) {
        List<Folder> folders =
                Stream.concat(data.stream(), Stream.of(Bundled.FOLDER)).toList();
        Node blank = Node.absent("option", new Location(path, 0), new Finder(new Folder.Disk(Path.of("")), folders));
        Map.of("decimal", options.decimal(), "dates", options.dates()).forEach((key, text) -> {
            if (!text.isEmpty()) {
                options(blank.withEntries(Map.of()).with(key, blank.withText(text)));
            }
        });
        return table(open(blank.withText(path)), options);
    }

    private Table table(InputFile file, TableOptions options) {
        return once(memory.tables(), Table.class, List.of(file, options), own -> new Table(file, options, own::warn));
    }

    /** The same for a table with one thing on each row. Far too many are refused before they fill the memory. */
    Table table(Node node, int most, Message things) {
        InputFile file = open(node.get("file"));
        if (!node.has("where") && !node.has("sum") && !file.isWorkbook()) {
            long lines = IntStream.range(0, file.bytes().length)
                    .filter(i -> file.bytes()[i] == '\n')
                    .count();
            Limits.check(lines - 1, most, things, file.at(0), Message.of("scenario.keepFewer"));
        }
        return table(node);
    }

    private <T> T once(Cache<List<?>, Lazy<Part>> cache, Class<T> type, List<?> key, Function<Inputs, T> reader) {
        Part part = cache.get(
                        List.of(type, key),
                        missing -> new Lazy<>(() -> {
                            Inputs own = new Inputs(memory);
                            return new Part(reader.apply(own), own.warnings());
                        }))
                .get();
        warnings.addAll(part.warnings());
        return type.cast(part.value());
    }

    private static TableOptions options(Node node) {
        Map<String, String> columns = new LinkedHashMap<>();
        node.get("columns").entries().forEach((name, header) -> columns.put(name, header.text()));
        List<TableOptions.Filter> where = new ArrayList<>();
        node.get("where").entries().forEach((column, values) -> {
            Node kept = values.isMap() ? values.allow("not").get("not") : values;
            where.add(new TableOptions.Filter(column, kept.texts(), values.isMap()));
        });
        Map<String, String> recode = new LinkedHashMap<>();
        node.get("recode").entries().forEach((theirs, ours) -> {
            if (ours.isPresent()) {
                recode.put(theirs, ours.text());
            }
        });
        return new TableOptions(
                columns,
                where,
                node.get("sheet").text(""),
                node.get("decimal").choice("", ".", ","),
                node.get("dates").choice("", "day-first", "month-first"),
                node.get("level").text(""),
                node.get("sum").flag(false),
                recode);
    }
}
