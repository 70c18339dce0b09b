package org.cordon.scenarios.internal.view;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.origin.Ranking;
import org.cordon.scenarios.internal.page.MapData;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Observed;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.ObservationsReader;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.write.CsvDays;
import org.cordon.scenarios.internal.write.DayTable;
import org.cordon.scenarios.internal.write.Json;
import org.cordon.scenarios.internal.write.MemoryFolder;
import org.cordon.scenarios.internal.write.OutputFolder;
import org.cordon.scenarios.internal.write.RunFiles;

/** The small views, and the JSON of any. */
public final class Views {
    private record Ranked(String against, List<Suspect> origins) {}

    private record Suspect(int rank, boolean tied, String place, String name, double score, double agreeing) {}

    private record Layout(Optional<MapData.Drawing> atlas, List<double[]> links, Controls controls) {}

    private record Checked(List<Message> facts, List<Message> warnings) {}

    /** By plan after the first, the 90% interval of each figure's difference. */
    private record Intervals(List<Map<String, double[]>> intervals, List<?> remarks, List<Message> warnings) {}

    private Views() {}

    /** A view with {@code warnings} also gets them as data, under {@code messages}. */
    public static String json(Object view, Language language) {
        if (view instanceof Record record && Json.components(record).get("warnings") instanceof List<?> warnings) {
            Map<String, Object> keys = Json.components(record);
            keys.put(
                    "messages",
                    warnings.stream()
                            .map(warning -> Message.plain(warning).toMap(language::sayInApp))
                            .toList());
            return Json.text(keys, language::sayInApp);
        }
        return Json.text(view, language::sayInApp);
    }

    public static Object intervals(Compared compared) {
        List<Map<String, double[]>> intervals = compared.outcomes().stream()
                .skip(1)
                .map(outcome -> compared.intervals().stream()
                        .filter(change -> change.outcome().equals(outcome))
                        .collect(Collectors.toMap(Compared.Change::figure, change -> new double[] {
                            change.interval().low(), change.interval().high()
                        })))
                .toList();
        return new Intervals(intervals, compared.remarks(), compared.warnings());
    }

    public static Object layout(Plan plan) {

        return new Layout(MapData.atlas(plan.shown()), MapData.links(plan), Controls.of(plan));
    }

    /** What was read of the places and the observations. */
    public static Object check(Document document) {
        Observed observed = ObservationsReader.read(document);
        Plan plan = observed.plan();
        Message map = plan.geography().shapes().isPresent()
                ? Message.of("view.mapOfShapes")
                : plan.geography().atlas().isPresent() ? Message.of("view.mapOfDiscs") : Message.of("view.noMap");
        List<Message> facts = new ArrayList<>(List.of(Message.of(
                "view.places",
                Numeral.brief(plan.territory().size()),
                plan.unit().everyone(),
                map)));
        for (Source source : observed.sources()) {
            IntSummaryStatistics days = Arrays.stream(source.days()).summaryStatistics();
            facts.add(Message.of(
                    "view.values",
                    Numeral.brief(source.values().length),
                    source.series().size(),
                    plan.calendar().date(days.getMin()),
                    plan.calendar().date(days.getMax())));
            boolean counts = plan.model().flows().containsAll(source.matches());
            double latest = Arrays.stream(source.between(days.getMax() - (counts ? 6 : 0), days.getMax() + 1)
                            .values())
                    .sum();
            facts.add(counts ? Message.of("view.lastWeek", latest) : Message.of("view.lastDay", latest));
            facts.add(Message.of("view.sentence", source.matching()));
        }
        return new Checked(facts, plan.warnings());
    }

    public static Object origins(Ranking ranking, boolean map) {
        List<Suspect> origins = ranking.hypotheses().stream()
                .map(each -> new Suspect(
                        each.rank(),
                        each.tied(),
                        ranking.code(each),
                        ranking.name(each),
                        each.score(),
                        each.trial().agreeing()))
                .toList();
        return new Ranked(map ? "map" : "observations", origins);
    }

    public static String series(Plan plan) {
        return text(out -> {
            List<String> columns = plan.modelFile().columns();
            try (DayTable table = new CsvDays(out, DayTable.Layout.byPlace(plan, columns), 1)) {
                new Run(plan, columns)
                        .go((day, run) -> table.write(
                                day, columns.stream().map(run::shown).toArray(double[][]::new)));
                table.finish();
            }
        });
    }

    public static String map(Plan plan, Language language) {
        if (plan.zones().isEmpty() || plan.shown().atlas().isEmpty()) {
            throw plan.where("zones").error(Message.of("view.noZoneMap"));
        }
        return text(RunFiles.map(Zoning.of(plan), language)::writeSvg);
    }

    private static String text(OutputFolder.Content content) {
        return new String(MemoryFolder.bytes(content), StandardCharsets.UTF_8);
    }
}
