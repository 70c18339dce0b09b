package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.origin.Hypothesis;
import org.cordon.scenarios.internal.origin.OriginStudy;
import org.cordon.scenarios.internal.origin.Ranking;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.show.Tables;
import org.cordon.scenarios.internal.write.RunFiles;

/** The report of an origin search: the ranking, a map of support, and the best hypotheses beside the evidence. */
public final class OriginReport {
    private static final int SHOWN = 3;

    private OriginReport() {}

    public static Report of(Ranking ranking, List<Message> warnings) {
        OriginStudy study = ranking.study();
        Plan plan = study.plan();
        Report report = new Report(
                Message.of("label.origin"),
                plan.labels().title(),
                Message.of(
                        "report.hypothesesRanked",
                        Numeral.brief(ranking.hypotheses().size()),
                        study.hasObservations()
                                ? Message.of("word.theObservations")
                                : Message.of("word.theReferenceMap")));
        boolean mapped = report.useMaps(plan.geography());
        List<Block> summary = new ArrayList<>(List.of(Block.table(Tables.of(ranking, RunFiles.MOST_PLACES))));
        if (mapped) {
            summary.add(0, support(ranking));
        }
        report.add(Block.heading(ranking.verdict()), Block.note(Message.of("report.rankingHoldsOnlyIf")))
                .warn(warnings)
                .add(Block.row(summary), Block.heading(Message.of("label.bestHypothesesBeside")));
        List<Hypothesis> best = ranking.hypotheses().stream().limit(SHOWN).toList();
        if (study.hasObservations()) {
            ObservationModel evidence = study.evidence();
            List<double[][][]> curves = best.stream()
                    .map(each -> evidence.expect(ranking.plan(each), evidence.lastDay()))
                    .toList();
            report.add(EvidenceCharts.of(
                    plan,
                    evidence,
                    (chart, source, pick) -> IntStream.range(0, best.size())
                            .forEach(n -> chart.line(
                                    Message.of("report.originIn", ranking.name(best.get(n))),
                                    pick.apply(curves.get(n)[source])))));
        } else {
            report.add(Block.text(Message.of("report.scoreShareReferenceMap")));
        }
        if (mapped && plan.zones().flatMap(ZoneRule::reference).isPresent()) {
            report.add(maps(ranking, best));
        }
        Assumptions.addTo(report, ranking.plan(best.get(0)));
        return report;
    }

    private static Block support(Ranking ranking) {
        Hypothesis best = ranking.hypotheses().get(0);
        List<Integer> first = ranking.hypotheses().stream()
                .filter(each -> each.rank() == 1)
                .flatMap(each -> each.places().stream())
                .distinct()
                .toList();
        double[] scores = ranking.scoresByPlace();
        return (ranking.study().hasObservations()
                        ? Block.valueMap(
                                        Message.of("report.logLikelihoodOriginLess"),
                                        Arrays.stream(scores)
                                                .map(score -> score - best.score())
                                                .toArray())
                                .with(
                                        "least",
                                        ranking.hypotheses()
                                                        .get(2
                                                                * ranking.hypotheses()
                                                                        .size()
                                                                / 3)
                                                        .score()
                                                - best.score())
                        : Block.valueMap(Message.of("report.pairsOrderPlaceOrigin"), scores)
                                .with("percent", true))
                .with("origins", first);
    }

    private static Block maps(Ranking ranking, List<Hypothesis> best) {
        List<Block> maps = new ArrayList<>();
        for (Hypothesis each : best) {
            Zoning zoning = Zoning.of(ranking.plan(each));
            if (maps.isEmpty()) {
                maps.add(Block.referenceMap(zoning));
            }
            maps.add(Block.zoneMap(
                            Message.of(
                                    "report.fromOrigin",
                                    ranking.name(each),
                                    zoning.agreeing(),
                                    zoning.reference().size()),
                            zoning)
                    .with("origins", each.places())
                    .with("marked", zoning.differing()));
        }
        return Block.row(maps);
    }
}
