package org.cordon.scenarios.internal.page;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;

/** A part of a report, as the data that {@code blocks.js} draws. {@code types.d.ts} describes each kind. */
public final class Block {
    private static final int DIGITS = 5;

    /** An option of a {@link #choice}, with a small curve to pick it by. */
    public record Choice(String label, double[] curve, List<Map<String, Object>> blocks) {}

    /** A labelled point of a scatter plot. */
    public record Dot(String label, double x, double y) {}

    /** A labelled position along the horizontal axis. */
    public record Mark(String label, double x) {}

    private final Map<String, Object> data = new LinkedHashMap<>();

    private Block() {}

    public static Block of(String kind) {
        return new Block().with("kind", kind);
    }

    /** From rows of which the first is the header. */
    public static Block table(List<List<String>> rows) {
        return table(rows.get(0), rows.subList(1, rows.size()));
    }

    public static Block heading(String text) {
        return of("heading").with("text", text);
    }

    public static Block text(String text) {
        return of("text").with("text", text);
    }

    /** Something that the reader must not miss. */
    public static Block note(Object text) {
        return of("note").with("text", text);
    }

    public static Block list(List<String> items) {
        return of("list").with("items", items);
    }

    /** Headline figures, as alternating values and labels. */
    public static Block figures(List<String> valuesAndLabels) {
        return of("figures").with("items", valuesAndLabels);
    }

    public static Block table(List<String> header, List<List<String>> rows) {
        return of("table").with("header", header).with("rows", rows);
    }

    /** Blocks side by side, wrapping on a narrow page. */
    public static Block row(List<Block> blocks) {
        return of("row").with("blocks", data(blocks));
    }

    /** Shows the blocks of one option at a time. */
    public static Block choice(String label, List<Choice> options) {
        return of("choice").with("label", label).with("options", options);
    }

    /** The curve may be empty. */
    public static Choice option(String label, double[] curve, List<Block> blocks) {
        return new Choice(label, round(curve), data(blocks));
    }

    public static Block zoneMap(String title, int places, Map<Integer, Zone> zones, Map<Zone, String> legend) {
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

    public static Block valueMap(String title, double[] values) {
        return of("map").with("title", title).with("values", values);
    }

    public static Block chanceOfRed(String title, double[] chances) {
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
