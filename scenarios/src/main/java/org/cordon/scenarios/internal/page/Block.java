package org.cordon.scenarios.internal.page;

import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.run.Zoning;

/**
 * A part of a report, as the data that {@code blocks.js} draws. {@code types.d.ts} describes each kind. A text is a {@link Message}, or
 * the user's own as a {@code String}; a cell may also be a number or a date.
 */
public final class Block {
    private static final int DIGITS = 5;

    /** An option of a {@link #choice}, with a small curve to pick it by. */
    public record Choice(Object label, double[] curve, List<Map<String, Object>> blocks) {}

    /** A labelled point of a scatter plot. */
    public record Dot(Object label, double x, double y) {}

    /** A labelled position along the horizontal axis. */
    public record Mark(Object label, double x) {}

    private final Map<String, Object> data = new LinkedHashMap<>();

    private Block() {}

    public static Block of(String kind) {
        return new Block().with("kind", kind);
    }

    /** From rows of which the first is the header. */
    public static Block table(List<? extends List<?>> rows) {
        return table(rows.get(0), rows.subList(1, rows.size()));
    }

    public static Block heading(Object text) {
        return of("heading").with("text", text);
    }

    public static Block text(Object text) {
        return of("text").with("text", text);
    }

    /** Something that the reader must not miss. */
    public static Block note(Object text) {
        return of("note").with("text", text);
    }

    public static Block list(List<?> items) {
        return of("list").with("items", items);
    }

    /** Headline figures, as alternating values and labels. */
    public static Block figures(List<?> valuesAndLabels) {
        return of("figures").with("items", valuesAndLabels);
    }

    public static Block table(List<?> header, List<? extends List<?>> rows) {
        return of("table")
                .with("header", cells(header))
                .with("rows", rows.stream().map(Block::cells).toList());
    }

    /** As the page takes them, which is as text. */
    public static List<?> cells(List<?> values) {
        return values.stream()
                .map(value ->
                        value instanceof Number || value instanceof Temporal ? Message.of("word.cell", value) : value)
                .toList();
    }

    /** Blocks side by side, wrapping on a narrow page. */
    public static Block row(List<Block> blocks) {
        return of("row").with("blocks", data(blocks));
    }

    /** Shows the blocks of one option at a time. */
    public static Block choice(Object label, List<Choice> options) {
        return of("choice").with("label", label).with("options", options);
    }

    /** A row of blocks for each place, with a choice of the place if there are several. */
    public static Block byPlace(Map<?, List<Block>> rows) {
        return rows.size() == 1
                ? row(rows.values().iterator().next())
                : choice(
                        Message.of("label.place"),
                        rows.entrySet().stream()
                                .map(place -> option(place.getKey(), row(place.getValue())))
                                .toList());
    }

    public static Choice option(Object label, Block... blocks) {
        return option(label, new double[0], List.of(blocks));
    }

    /** The curve may be empty. */
    public static Choice option(Object label, double[] curve, List<Block> blocks) {
        return new Choice(label, round(curve), data(blocks));
    }

    public static Block zoneMap(Object title, int places, Map<Integer, Zone> zones, Map<Zone, Message> legend) {
        return of("map")
                .with("title", title)
                .with(
                        "zones",
                        IntStream.range(0, places)
                                .mapToObj(place -> Optional.ofNullable(zones.get(place))
                                        .map(Zone::label)
                                        .orElse(""))
                                .toList())
                .with(
                        "legend",
                        legend.entrySet().stream()
                                .map(entry -> List.of(entry.getKey().label(), entry.getValue()))
                                .toList());
    }

    /** A simulated map, with the value of each place. */
    public static Block zoneMap(Object title, Zoning zoning) {
        return zoneMap(title, zoning.values().length, zoning.zones(), zoning.captions())
                .with("values", zoning.values())
                .with("percent", zoning.isShare());
    }

    /** The map that a simulated one is compared with. */
    public static Block referenceMap(Zoning zoning) {
        return zoneMap(
                zoning.rule().reference().orElseThrow().title(),
                zoning.values().length,
                zoning.reference(),
                zoning.referenceCaptions());
    }

    /** The lower and the further left, the better. */
    public static Block tradeOff(Object xLabel, Object yLabel, List<Dot> points) {
        return of("scatter")
                .with("title", Message.of("report.lowerLeftBetterBoth"))
                .with("xLabel", xLabel)
                .with("yLabel", yLabel)
                .with("points", points);
    }

    public static Block valueMap(Object title, double[] values) {
        return of("map").with("title", title).with("values", values);
    }

    public static Block chanceOfRed(Object title, double[] chances) {
        return valueMap(title, chances).with("percent", true).with("most", 1).with("warm", true);
    }

    /** Sets an option; numbers in arrays keep the digits that a drawing can show. */
    public Block with(String key, Object value) {
        data.put(key, value instanceof double[] numbers ? round(numbers) : value);
        return this;
    }

    static List<Map<String, Object>> data(List<Block> blocks) {
        return blocks.stream().map(block -> block.data).toList();
    }

    public static double[] round(double[] values) {
        return Arrays.stream(values)
                .map(value -> {
                    if (!(Math.abs(value) > 1e-15) || Math.abs(value) >= 1e4) {
                        return Math.rint(value);
                    }
                    double scale = Math.pow(10, DIGITS - 1 - Math.floor(Math.log10(Math.abs(value))));
                    return Math.rint(value * scale) / scale;
                })
                .toArray();
    }
}
