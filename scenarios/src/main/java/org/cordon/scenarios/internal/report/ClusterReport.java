package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.origin.ClosestRun;
import org.cordon.scenarios.internal.origin.Clusters;
import org.cordon.scenarios.internal.origin.Explanation;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.show.ClusterTables;
import org.cordon.scenarios.internal.text.Format;

/** The report of a search for clusters: each place's probability and dates, and the best hypotheses beside the observations. */
public final class ClusterReport {
    private static final int MOST_ROWS = 12;

    private ClusterReport() {}

    public static Report of(Clusters clusters, List<ClosestRun> runs, List<Message> warnings) {
        Plan plan = clusters.suspects().plan();
        Explanation best = clusters.ranked().get(0);
        Report report = new Report(
                "Origin",
                plan.title(),
                Format.brief(clusters.ranked().size()) + " hypotheses, each fitted to the observations");
        List<Block> answer = new ArrayList<>(List.of(Block.table(ClusterTables.places(clusters, MOST_ROWS))));
        if (report.useMaps(plan.geography())) {
            double[] probabilities = new double[plan.sizes().length];
            Arrays.fill(probabilities, Double.NaN);
            clusters.places().forEach(each -> probabilities[each.place()] = each.probability());
            answer.add(
                    0,
                    Block.valueMap("Probability of being a first cluster (★ best hypothesis)", probabilities)
                            .with("percent", true)
                            .with("most", 1)
                            .with("origins", best.places()));
        }
        ObservationModel evidence = clusters.evidence();
        report.add(
                        Block.heading(clusters.verdict().english()),
                        Block.note(
                                "This is where sustained spread began, and not a person. The probabilities allow for early chance and for errors that last within a place. They suppose that one of the hypotheses is right, and that the model and its links are roughly so."))
                .warn(warnings)
                .add(
                        Block.row(answer),
                        Block.list(ClusterTables.remarks(clusters)),
                        Block.heading("The best hypotheses beside the observations"),
                        Block.table(ClusterTables.hypotheses(clusters, runs)),
                        Block.text(
                                "An error is the sum of absolute errors over the sum observed. Errors and curves are those of each hypothesis's closest run, fitted with no luck in any place. The assumptions below are those of the first."),
                        EvidenceCharts.of(
                                plan,
                                evidence.sources(),
                                evidence.sources().stream()
                                        .map(source -> source.curves(evidence.lastDay()))
                                        .toArray(double[][][]::new),
                                (chart, source, pick) -> runs.forEach(run -> chart.line(
                                        clusters.name(run.hypothesis()).english(), pick.apply(run.curves()[source])))));
        Assumptions.addTo(report, runs.get(0).plan());
        return report;
    }
}
