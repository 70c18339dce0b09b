package org.cordon.scenarios.internal.read;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.FileLevel;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.regions.internal.series.DailyTable;
import org.cordon.regions.internal.table.Row;
import org.cordon.regions.internal.table.Table;
import org.cordon.regions.internal.table.TableOptions;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ReferenceMap;

/** Reads the {@code reference} of {@code zones}. */
final class ReferenceReader {
    private static final String OFFICIAL = "france-2020-05-07";

    /** The Ministry of Health's red regions on 7 May 2020. All others were green. */
    private static final Set<String> RED_REGIONS = Set.of("06", "11", "27", "32", "44");

    private ReferenceReader() {}

    /** For the simulated places. A file that can only be read for their parents gives each place its parent's zone. */
    static ReferenceMap read(Node node, Territory territory, Inputs inputs) {
        try {
            return readAt(node, territory, inputs);
        } catch (InputException refusal) {
            Territory.Grouping grouping = territory.grouping().orElseThrow(() -> refusal);
            ReferenceMap parents;
            try {
                parents = readAt(node, grouping.parents(), inputs);
            } catch (InputException again) {
                throw refusal;
            }
            Map<Integer, Zone> zones = new TreeMap<>();
            parents.zones()
                    .forEach((parent, zone) ->
                            Arrays.stream(grouping.members(parent)).forEach(place -> zones.put(place, zone)));
            return new ReferenceMap(parents.title(), zones);
        }
    }

    private static ReferenceMap readAt(Node node, Territory territory, Inputs inputs) {
        if (node.isText() && !node.text().contains(".")) {
            node.among(Message.of("reference.kind"), List.of(OFFICIAL));
            Territory.Grouping regions = France.departmentsByRegion();
            String rows = IntStream.range(0, France.departments().size())
                    .mapToObj(i -> France.departments().place(i).code() + ","
                            + (RED_REGIONS.contains(regions.parents()
                                            .place(regions.parentOf()[i])
                                            .code())
                                    ? "red"
                                    : "green"))
                    .collect(Collectors.joining("\n"));
            Table table = new Table(
                    new InputFile(OFFICIAL, ("dep,zone\n" + rows).getBytes(StandardCharsets.UTF_8)),
                    TableOptions.NONE,
                    inputs::warn);
            return zones(Message.of("reference.official"), table, table.rows(), territory, inputs);
        }
        Table table = inputs.table(node.isMap() ? node.allow(Inputs.tableKeysAnd("date")) : node);
        Node asked = node.isMap() ? node.get("date") : Node.absent("date", node.where(), node.finder());
        int column = table.find("date", "extract_date", "jour");
        if (column < 0 && !asked.isPresent()) {
            return zones(Message.of("reference.title"), table, table.rows(), territory, inputs);
        }
        List<LocalDate> dates = table.dates(column >= 0 ? column : table.require("date"));
        NavigableSet<LocalDate> all = new TreeSet<>(dates);
        LocalDate date = asked.isPresent() ? asked.date() : all.first();
        if (asked.isPresent() ? !all.contains(date) : all.size() > 1) {
            throw asked.error(
                    Message.of("reference.whichDate", all.stream().limit(20).toList()));
        }
        List<Row> rows = IntStream.range(0, dates.size())
                .filter(n -> dates.get(n).equals(date))
                .mapToObj(table.rows()::get)
                .toList();
        return zones(Message.of("reference.titleOn", date), table, rows, territory, inputs);
    }

    /** A place made of several of the file's takes the zone in which most of its people live. */
    private static ReferenceMap zones(Message title, Table table, List<Row> rows, Territory territory, Inputs inputs) {
        int place = DailyTable.placeColumn(table) >= 0
                ? DailyTable.placeColumn(table)
                : table.require("place", "name", "nom");
        int colour = table.require("zone", "indic_synthese", "colour", "color", "couleur");
        FileLevel level = FileLevel.of(
                territory,
                table,
                rows.stream().map(row -> table.label(row.get(place))).toList(),
                table.headers().get(place));
        Map<Integer, Row> seen = new HashMap<>();
        Map<Integer, Map<Zone, Double>> people = new TreeMap<>();
        for (Row row : rows) {
            int unit = level.unit(table.label(row.get(place)));
            if (unit < 0 || row.get(colour).isEmpty()) {
                continue;
            }
            Zone zone = Zone.named(row.get(colour))
                    .orElseThrow(() -> table.at(row).error(Message.of("reference.notAZone", row.get(colour))));
            Row twin = seen.putIfAbsent(unit, row);
            if (twin != null && !Zone.named(twin.get(colour)).equals(Optional.of(zone))) {
                throw table.at(row).error(Message.of("reference.twoZones", row.get(place), twin.line()));
            }
            for (int covered : twin == null ? level.places(unit) : new int[0]) {
                people.computeIfAbsent(covered, p -> new TreeMap<>())
                        .merge(zone, level.units().place(unit).population(), Double::sum);
            }
        }
        if (people.isEmpty()) {
            throw table.atHeader().error(Message.of("reference.noPlace"));
        }
        long outside = rows.stream()
                .filter(row -> level.unit(table.label(row.get(place))) < 0)
                .count();
        if (outside > 0 || people.size() < territory.size()) {
            inputs.warn(Message.of("reference.leftOut", outside, territory.size() - people.size())
                    .at(table.atHeader().file(), 0));
        }
        return ReferenceMap.byMajority(title, people);
    }
}
