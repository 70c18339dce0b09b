package org.cordon.scenarios.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.geo.internal.GeoJsonWriter;
import org.cordon.geo.internal.Zone;
import org.cordon.geo.internal.ZoneMap;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.plan.Labels;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.reproduction.Reproduction;
import org.cordon.scenarios.internal.reproduction.RunResult;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.study.Workers;

/** Runs a scenario and writes its tables, its summary and its maps. The series go to disk as they are computed. */
public final class RunFiles {
    /** How many places keep their series in memory, for the report. */
    public static final int MOST_PLACES = 150;

    private RunFiles() {}

    /** A run, and what its user should know of it and of its files. */
    public record Written(RunResult result, List<Message> warnings) {}

    /** The large tables get only these columns. */
    public static Written write(
            Document document, Run.Start start, List<String> columns, LargeTables tables, Workers workers) {
        Plan plan = document.plan();
        Destination folder = tables.folder();
        // The shapes and the fonts are slow to load, which can pass while the run goes on.
        boolean zoned = plan.zones().isPresent();
        CompletableFuture<Boolean> hasAtlas = CompletableFuture.supplyAsync(
                () -> zoned && plan.shown().atlas().isPresent());
        CompletableFuture<Boolean> canWritePng = CompletableFuture.supplyAsync(() -> zoned && ZoneMap.canWritePng());
        List<RunResult> results = new ArrayList<>();
        DayTable.Layout layout = DayTable.Layout.byPlace(plan, columns);
        int[] chosen =
                columns.stream().mapToInt(plan.modelFile().columns()::indexOf).toArray();
        tables.write("series", layout, series -> {
            Trajectory.Sink rows = (day, values) -> {
                series.write(
                        day,
                        Arrays.stream(chosen).mapToObj(column -> values[column]).toArray(double[][]::new));
                workers.report(Message.of("progress.days"), day, plan.calendar().days());
            };
            Consumer<Run.Observer> go =
                    other -> results.add(RunResult.of(plan, start, MOST_PLACES, rows, other, workers.threads(), true));
            if (plan.groups().isPresent()) {
                tables.write(
                        "groups",
                        layout.times("group", plan.groups().names().labels()),
                        groups -> go.accept((day, run) -> groups.write(
                                day, columns.stream().map(run::shownCells).toArray(double[][]::new))));
            } else {
                go.accept((day, run) -> {});
            }
        });
        RunResult result = results.get(0);
        Trajectory run = result.run();
        List<String> compartments = plan.model().compartments();
        folder.writeCsv(
                "totals.csv",
                List.of("date", "day", compartments, "travelling"),
                csv -> IntStream.rangeClosed(0, plan.calendar().days())
                        .forEach(day -> csv.row(
                                plan.calendar().date(day),
                                day,
                                compartments.stream()
                                        .map(name -> run.total(name)[day])
                                        .toList(),
                                run.travelling()[day])));
        run.zoning().ifPresent(zoning -> writeZones(zoning, canWritePng, folder));
        result.reproduction().ifPresent(numbers -> writeReproduction(plan, numbers, folder));
        List<Message> warnings = new ArrayList<>(result.warnings());
        if (hasAtlas.join() && !canWritePng.join()) {
            warnings.add(Message.of("runFiles.noFonts"));
        }
        folder.writeJson(
                "summary.json",
                SummaryFile.of(result, warnings, ScenarioText.plain(document, folder.directory(), true)));
        return new Written(result, warnings);
    }

    /** Each place alone, then the network as place {@code all}. */
    private static void writeReproduction(Plan plan, Reproduction numbers, Destination folder) {
        int places = plan.territory().size();
        double[] basic = numbers.basic();
        List<double[]> effective = IntStream.range(0, places == 1 ? 1 : places + 1)
                .mapToObj(numbers::effective)
                .toList();
        DayTable.Label code = new DayTable.Label(
                "place", place -> place < places ? plan.territory().place(place).code() : Territory.ALL);
        new LargeTables(folder, false, 1)
                .write(
                        "reproduction",
                        new DayTable.Layout(plan.calendar(), effective.size(), List.of(code), List.of("R0", "R")),
                        table -> {
                            for (int day = 0; day <= plan.calendar().days(); day++) {
                                int today = day;
                                table.write(day, new double[][] {
                                    basic,
                                    effective.stream()
                                            .mapToDouble(series -> series[today])
                                            .toArray()
                                });
                            }
                        });
    }

    /** The simulated map, beside the reference map if there is one. */
    public static ZoneMap map(Zoning zoning, Language language) {
        Plan plan = zoning.plan();
        Message simulated = Message.of(
                "report.simulatedOn",
                plan.labels().name(Labels.Part.INDICATOR, zoning.rule().by()),
                plan.calendar().date(zoning.rule().day()));
        List<ZoneMap.Panel> panels =
                new ArrayList<>(List.of(panel(simulated, zoning.zones(), zoning.captions(), language)));
        zoning.rule()
                .reference()
                .ifPresent(reference ->
                        panels.add(panel(reference.title(), reference.zones(), zoning.referenceCaptions(), language)));
        Message subtitle = Message.sentences(
                panels.size() == 1 ? Message.NONE : zoning.agreement(), Message.of("report.notObserved"));
        return new ZoneMap(
                plan.shown().atlas().orElseThrow(),
                plan.shown().territory().places(),
                language.sayInReport(plan.labels().title()),
                language.sayInReport(subtitle),
                panels,
                language);
    }

    private static ZoneMap.Panel panel(
            Message caption, Map<Integer, Zone> zones, Map<Zone, Message> legend, Language language) {
        return new ZoneMap.Panel(
                language.sayInReport(caption),
                zones,
                legend.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, entry -> language.sayInReport(entry.getValue()))));
    }

    private static void writeZones(Zoning zoning, CompletableFuture<Boolean> canWritePng, Destination folder) {
        Geography shown = zoning.plan().shown();
        IntFunction<Map<String, Object>> row = place -> zoneRow(zoning, place);
        folder.writeCsv(
                "zones.csv",
                List.copyOf(row.apply(0).keySet()),
                csv -> IntStream.range(0, zoning.values().length)
                        .forEach(place -> csv.row(row.apply(place).values())));
        shown.shapes()
                .ifPresent(shapes -> folder.write(
                        "zones.geojson", out -> Json.write(GeoJsonWriter.collection(shapes, row), out, false)));
        if (shown.atlas().isPresent()) {
            ZoneMap map = map(zoning, folder.language());
            folder.write("map.svg", map::writeSvg);
            if (canWritePng.join()) {
                folder.writeMeanwhile("map.png", map::writePng);
            }
        }
    }

    private static Map<String, Object> zoneRow(Zoning zoning, int place) {
        Place shown = zoning.plan().shown().territory().place(place);
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("place", shown.code());
        row.put("name", shown.name());
        row.put("value", zoning.values()[place]);
        row.put("zone", zoning.zone(place).label());
        if (zoning.rule().reference().isPresent()) {
            row.put("reference", zoning.referenceLabel(place));
        }
        return row;
    }
}
