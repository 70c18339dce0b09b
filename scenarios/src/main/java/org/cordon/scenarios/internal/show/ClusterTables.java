package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.origin.ClosestRun;
import org.cordon.scenarios.internal.origin.Clusters;
import org.cordon.scenarios.internal.origin.Explanation;
import org.cordon.scenarios.internal.plan.Labels;
import org.cordon.scenarios.internal.question.Suspects;

/** What the terminal and the report both show of a search for clusters. The first row of each table is its header. */
public final class ClusterTables {
    private static final int MOST_ROWS = 8;

    private ClusterTables() {}

    public static List<List<?>> places(Clusters clusters, int most) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(
                Message.of("label.place"),
                Message.of("label.probability"),
                Message.of("label.inLikelySet"),
                Message.of("label.began")));
        clusters.places().stream()
                .limit(most)
                .forEach(each -> rows.add(List.of(
                        clusters.suspects()
                                .plan()
                                .territory()
                                .place(each.place())
                                .name(),
                        Clusters.chance(each.probability()),
                        each.likely() ? Message.of("word.yes") : "",
                        Phrases.range(each.earliest(), each.latest()))));
        return rows;
    }

    public static List<List<?>> hypotheses(Clusters clusters, List<ClosestRun> runs) {
        List<Object> header = new ArrayList<>(List.of(
                Message.of("label.hypothesis"),
                Message.of("label.probability"),
                Message.of("label.logEvidence"),
                Message.of("label.importsADay")));
        Labels labels = clusters.suspects().plan().labels();
        clusters.evidence()
                .sources()
                .forEach(source ->
                        header.add(Phrases.labelled(Message.of("label.error"), labels.observation(source.name()))));
        List<List<?>> rows = new ArrayList<>();
        rows.add(header);
        runs.forEach(run -> {
            Explanation each = run.hypothesis();
            Numeral imports = Numeral.rounded(clusters.imports(each), 2);
            List<Object> row = new ArrayList<>(List.of(
                    clusters.name(each),
                    each.places().isEmpty() ? "" : Clusters.chance(clusters.probability(each)),
                    Numeral.plain(each.score() - clusters.ranked().get(0).score(), 1),
                    clusters.importsFrom(each)
                            .map(date -> Message.of("summary.importsFrom", imports, date))
                            .orElse(Message.plain(imports))));
            Arrays.stream(run.errors()).mapToObj(Numeral::percent).forEach(row::add);
            rows.add(row);
        });
        return rows;
    }

    /** What the dates mean, and what was refitted. */
    public static List<Message> remarks(Clusters clusters) {
        Suspects suspects = clusters.suspects();
        DoubleFunction<Numeral> number = suspects.seed().isShare() ? Numeral::percent : Numeral::brief;
        Numeral low = number.apply(suspects.sizes().min());
        Numeral high =
                suspects.sizes().isSearched() ? number.apply(suspects.sizes().max()) : low;
        Object size = suspects.sizes().isSearched() ? Phrases.range(low, high) : low;
        List<Message> remarks = new ArrayList<>();
        remarks.add(Message.of(
                "summary.clusterDate",
                suspects.seed().isShare()
                        ? Message.of("summary.clusterShare", size)
                        : Message.of("summary.clusterPeople", size, high),
                suspects.seed().compartment()));
        List<Message> refitted = clusters.refitted(clusters.ranked().get(0));
        if (!refitted.isEmpty()) {
            remarks.add(Message.of("summary.refitted", Text.few(refitted, MOST_ROWS)));
        }
        return remarks;
    }

    public static Summary summary(Clusters clusters, List<ClosestRun> runs) {
        return new Summary()
                .table(places(clusters, MOST_ROWS))
                .blank()
                .table(hypotheses(clusters, runs))
                .blank()
                .each(remarks(clusters))
                .line(clusters.verdict());
    }
}
