package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.origin.ClosestRun;
import org.cordon.scenarios.internal.origin.Clusters;
import org.cordon.scenarios.internal.origin.Explanation;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.show.ClusterTables;

/** The report of a search for clusters: each place's probability and dates, and the best hypotheses beside the observations. */
public final class ClusterReport {
    private static final int MOST_ROWS = 12;

    private ClusterReport() {}

    public static Report of(Clusters clusters, List<ClosestRun> runs, List<Message> warnings) {
        Plan plan = clusters.suspects().plan();
        Explanation best = clusters.ranked().get(0);
        Report report = new Report(
                Message.of("label.origin"),
                plan.labels().title(),
                Message.of(
                        "report.hypothesesFitted",
                        Numeral.brief(clusters.ranked().size())));
        List<Block> answer = new ArrayList<>(List.of(Block.table(ClusterTables.places(clusters, MOST_ROWS))));
        if (report.useMaps(plan.geography())) {
            double[] probabilities = new double[plan.sizes().length];
            Arrays.fill(probabilities, Double.NaN);
            clusters.places().forEach(each -> probabilities[each.place()] = each.probability());
            answer.add(
                    0,
                    Block.valueMap(Message.of("report.probabilityBeingFirstCluster"), probabilities)
                            .with("percent", true)
                            .with("most", 1)
                            .with("origins", best.places()));
        }
        ObservationModel evidence = clusters.evidence();
        report.add(Block.heading(clusters.verdict()), Block.note(Message.of("report.clusterCaveat")))
                .warn(warnings)
                .add(
                        Block.row(answer),
                        Block.list(ClusterTables.remarks(clusters)),
                        Block.heading(Message.of("label.besideObservations")),
                        Block.table(ClusterTables.hypotheses(clusters, runs)),
                        Block.text(Message.of("report.closestRuns")),
                        EvidenceCharts.of(
                                plan,
                                evidence,
                                (chart, source, pick) -> runs.forEach(run -> chart.line(
                                        clusters.name(run.hypothesis()), pick.apply(run.curves()[source])))));
        Assumptions.addTo(report, runs.get(0).plan());
        return report;
    }
}
