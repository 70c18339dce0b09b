package org.cordon.viewer.internal.app;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.origin.OriginStudy;
import org.cordon.scenarios.internal.origin.Ranking;
import org.cordon.scenarios.internal.page.MapData;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.question.Observed;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.question.Suspects;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.ObservationsReader;
import org.cordon.scenarios.internal.read.SuspectsReader;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.study.Runner;
import org.cordon.scenarios.internal.study.Workers;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.write.CsvDays;
import org.cordon.scenarios.internal.write.DayTable;
import org.cordon.scenarios.internal.write.Json;
import org.cordon.scenarios.internal.write.OutputFolder;
import org.cordon.scenarios.internal.write.RunFiles;

/** The API's answers that the commands also give, made by the same code. */
final class Answers {
    private record Ranked(String against, List<Suspect> origins) {}

    private record Suspect(int rank, boolean tied, String place, String name, double score, double agreeing) {}

    private record Layout(Optional<MapData.Drawing> atlas, List<double[]> links, Controls controls) {}

    private record Checked(List<String> facts, List<Message> warnings) {}

    private Answers() {}

    static String layout(Plan plan, Language language) {
        return Json.text(
                new Layout(MapData.atlas(plan.shown()), MapData.links(plan), Controls.of(plan)), language::sayInApp);
    }

    /** What was read of the places and the observations. */
    static String check(Document document, Language language) {
        Observed observed = ObservationsReader.read(document);
        Plan plan = observed.plan();
        List<String> facts =
                new ArrayList<>(List.of(Format.brief(plan.territory().size()) + " places, with "
                        + Format.brief(plan.unit().everyone()) + " people. "
                        + (plan.geography().shapes().isPresent()
                                ? "The map has their shapes."
                                : plan.geography().atlas().isPresent()
                                        ? "The map has a disc for each."
                                        : "There is no map, for want of shapes or positions.")));
        for (Source source : observed.sources()) {
            IntSummaryStatistics days = Arrays.stream(source.days()).summaryStatistics();
            facts.add(Format.brief(source.values().length) + " values in "
                    + source.series().size() + " series, from "
                    + Format.date(plan.calendar().date(days.getMin())) + " to "
                    + Format.date(plan.calendar().date(days.getMax())) + ".");
            boolean counts = plan.model().flows().containsAll(source.matches());
            double latest = Arrays.stream(source.between(days.getMax() - (counts ? 6 : 0), days.getMax() + 1)
                            .values())
                    .sum();
            facts.add(
                    counts
                            ? "Its last 7 days add up to " + Format.brief(latest) + "."
                            : "Its last day has " + Format.brief(latest) + " in all.");
            facts.add(source.matching() + ".");
        }
        return Json.text(new Checked(facts, plan.warnings()), language::sayInApp);
    }

    /** Against the reference map if there is one, and otherwise against the observations. */
    static String origins(Document document) {
        boolean map = document.plan().zones().flatMap(ZoneRule::reference).isPresent();
        Suspects suspects = SuspectsReader.read(document, new SuspectsReader.Options(1, List.of(), "", "", map));
        Ranking ranking = new OriginStudy(suspects).rank(Runner.local(Workers.ONE));
        List<Suspect> origins = ranking.hypotheses().stream()
                .map(each -> new Suspect(
                        each.rank(),
                        each.tied(),
                        ranking.code(each),
                        ranking.name(each),
                        each.score(),
                        each.trial().agreeing()))
                .toList();
        return Json.text(new Ranked(map ? "map" : "observations", origins));
    }

    static String series(Plan plan) {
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

    static String map(Plan plan, Language language) {
        if (plan.zones().isEmpty() || plan.shown().atlas().isEmpty()) {
            throw plan.where("zones")
                    .error("This scenario has no zone map. It needs 'zones', and boundaries or positions.");
        }
        return text(RunFiles.map(Zoning.of(plan), language)::writeSvg);
    }

    private static String text(OutputFolder.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
