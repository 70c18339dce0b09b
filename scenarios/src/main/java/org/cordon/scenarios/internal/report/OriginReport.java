package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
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
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.write.RunFiles;

/** The report of an origin search: the ranking, a map of support, and the best hypotheses beside the evidence. */
public final class OriginReport {
    private static final int SHOWN = 3;

    private OriginReport() {}

    public static Report of(Ranking ranking, List<Message> warnings) {
        OriginStudy study = ranking.study();
        Plan plan = study.plan();
        Report report = new Report(
                "Origin",
                plan.title(),
                Format.brief(ranking.hypotheses().size()) + " hypotheses, ranked against "
                        + (study.hasObservations() ? "the observations" : "the reference map"));
        boolean mapped = report.useMaps(plan.geography());
        List<Block> summary = new ArrayList<>(List.of(Block.table(Tables.of(ranking, RunFiles.MOST_PLACES))));
        if (mapped) {
            summary.add(0, support(ranking));
        }
        report.add(
                        Block.heading(ranking.verdict().english()),
                        Block.note(
                                "The ranking holds only if the model, its links and its parameters are right, and if the epidemic entered just where a hypothesis says."
                                        + " It points to where sustained spread began, not to a person. An early small seed and a late large one look alike."))
                .warn(warnings)
                .add(Block.row(summary), Block.heading("The best hypotheses beside the evidence"));
        List<Hypothesis> best = ranking.hypotheses().stream().limit(SHOWN).toList();
        if (study.hasObservations()) {
            ObservationModel evidence = study.evidence();
            List<double[][][]> curves = best.stream()
                    .map(each -> evidence.expect(ranking.plan(each), evidence.lastDay()))
                    .toList();
            report.add(EvidenceCharts.of(
                    plan,
                    evidence.sources(),
                    evidence.sources().stream()
                            .map(source -> source.curves(evidence.lastDay()))
                            .toArray(double[][][]::new),
                    (chart, source, pick) -> IntStream.range(0, best.size())
                            .forEach(n -> chart.line(
                                    "origin in " + ranking.name(best.get(n)), pick.apply(curves.get(n)[source])))));
        } else {
            report.add(
                    Block.text(
                            "The score is the share of the reference map's pairs of a red and another place that the simulation puts in the right order. It needs no threshold."
                                    + " The count of places that agree does depend on the thresholds, so it does not break ties."));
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
                                        "Log-likelihood as the origin, less the best (★)",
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
                        : Block.valueMap("Pairs in order with each place as the origin (★ best)", scores)
                                .with("percent", true))
                .with("origins", first);
    }

    private static Block maps(Ranking ranking, List<Hypothesis> best) {
        List<Block> maps = new ArrayList<>();
        for (Hypothesis each : best) {
            Zoning zoning = Zoning.of(ranking.plan(each));
            if (maps.isEmpty()) {
                maps.add(Block.zoneMap(
                        zoning.rule().reference().orElseThrow().title(),
                        zoning.values().length,
                        zoning.reference(),
                        zoning.referenceLegend()));
            }
            maps.add(Block.zoneMap(
                            "From " + ranking.name(each) + ": " + zoning.agreeing() + " of "
                                    + zoning.reference().size() + " agree",
                            zoning.values().length,
                            zoning.zones(),
                            zoning.legend())
                    .with("values", zoning.values())
                    .with("percent", zoning.isShare())
                    .with("origins", each.places())
                    .with("marked", zoning.differing()));
        }
        return Block.row(maps);
    }
}
