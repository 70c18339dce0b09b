package org.cordon.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a {@link Drawn} scenario as it stands, in one file with its table of places.
 *
 * @param spelledOut whether to list a parent's places and to write every date in full
 * @param disguised whether to give the places other codes and names, in the reverse order
 */
record DrawnFiles(Drawn drawn, boolean spelledOut, boolean disguised) {
    private static final String MODEL = """
            model:
              compartments: [S, I, R]
              parameters: {beta: 1, gamma: 1, doses: 0}
              flows:
                infection: S -> I at beta * S * prevalence(I)
                recovery: I -> R at gamma * I
                vaccination: S -> R at doses * S / N
              travel: {S: 1, I: 0.5, R: 1}
              indicators: {ill: I / N}
            """;

    String code(int place) {
        return disguised ? "0" + (9 - place) : "p" + place;
    }

    Path write(Path folder, String name) throws IOException {
        List<String> rows = new ArrayList<>();
        for (int place = 0; place < drawn.size; place++) {
            String title = (disguised ? "Saint-Ōtre n°" : "Town ") + place;
            rows.add(
                    disguised ? 0 : place,
                    "%s,%s,%s,%s"
                            .formatted(
                                    code(place),
                                    title,
                                    (long) drawn.population[place],
                                    label(drawn.size + drawn.parent[place])));
        }
        rows.add(0, "code,name,population,parent");
        Files.write(folder.resolve(name + ".csv"), rows);
        String text = MODEL
                + "territory: {places: " + name + ".csv}\n"
                + "start: " + Drawn.date(0) + "\nend: " + Drawn.date(Drawn.DAYS) + "\n"
                + "parameters: " + values(drawn.parameters, "") + "\n"
                + "zones: {by: ill, red: " + drawn.red + ", per: " + (drawn.zonesPerParent ? "parent" : "place") + "}\n"
                + list("seeds", "s", drawn.seeds, this::seed)
                + list("mobility", "l", drawn.mobility, this::links)
                + list("measures", "m", drawn.measures, this::measure);
        return Files.writeString(folder.resolve(name + ".yaml"), text);
    }

    private static <T> String list(String key, String prefix, List<T> items, Function<T, String> text) {
        return IntStream.range(0, items.size())
                .mapToObj(n -> "  - {name: " + prefix + n + ", " + text.apply(items.get(n)) + "}\n")
                .collect(Collectors.joining("", key + ":\n", ""));
    }

    private String seed(Drawn.Seed seed) {
        String amount = seed.amount.isEmpty() ? "people: " + byCode(seed.people) : seed.amount;
        return "compartment: I, date: " + Drawn.date(seed.time) + ", place: "
                + (seed.area < 0 ? "all" : places(seed.area)) + ", " + amount;
    }

    private String links(Drawn.Links links) {
        String chain = IntStream.range(1, drawn.size)
                .mapToObj(place -> "[" + code(place - 1) + ", " + code(place) + "]")
                .toList()
                .toString();
        return "rate: " + links.rate + ", between: " + (links.all ? "all" : chain)
                + (links.commuting ? ", kind: commuting" : ", delay: " + links.delay);
    }

    private String measure(Drawn.Measure measure) {
        List<String> keys = new ArrayList<>();
        keys.add("from: "
                + (measure.follows && !spelledOut ? "m0.until + " + measure.from : Drawn.date(drawn.from(measure))));
        keys.add("until: "
                + (spelledOut
                        ? Drawn.date(drawn.until(measure))
                        : "m" + drawn.measures.indexOf(measure) + ".from + " + measure.days));
        keys.add("ramp: " + measure.ramp + ", restrictive: " + measure.restrictive + ", links: " + measure.links);
        keys.add("cost: " + (Double.isNaN(measure.cost) ? "1 - beta" : measure.cost));
        keys.add("set: " + values(measure.set, total(measure)) + ", multiply: " + values(measure.multiply, ""));
        if (measure.area >= 0) {
            keys.add("places: " + places(measure.area));
        }
        if (measure.onlyRed) {
            keys.add("zone: {is: red, date: " + (spelledOut ? Drawn.date(Drawn.ZONE_DAY) : "start + " + Drawn.ZONE_DAY)
                    + "}");
        }
        if (!Double.isNaN(measure.above)) {
            keys.add("trigger: {by: ill, above: %s, below: %s, minDays: %s}"
                    .formatted(measure.above, measure.below, measure.minDays));
        }
        return String.join(", ", keys);
    }

    private String total(Drawn.Measure measure) {
        return Double.isNaN(measure.total)
                ? ""
                : measure.excepted.stream()
                        .map(place -> ", " + code(place) + ": " + measure.set.get("doses")[place])
                        .collect(Collectors.joining("", "{total: " + measure.total, "}"));
    }

    private String values(Map<String, double[]> values, String totalDoses) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + ": "
                        + (entry.getKey().equals("doses") && !totalDoses.isEmpty()
                                ? totalDoses
                                : oneOrByCode(entry.getValue())))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private String oneOrByCode(double[] values) {
        return Arrays.stream(values).distinct().count() == 1 ? "" + values[0] : byCode(values);
    }

    private String byCode(double[] values) {
        return IntStream.range(0, values.length)
                .mapToObj(place -> code(place) + ": " + values[place])
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private String places(int area) {
        return spelledOut
                ? IntStream.range(0, drawn.size)
                        .filter(place -> drawn.covers(area, place))
                        .mapToObj(this::code)
                        .toList()
                        .toString()
                : label(area);
    }

    private String label(int area) {
        return area < drawn.size ? code(area) : disguised ? "Zone " + (area - drawn.size) : drawn.label(area);
    }
}
