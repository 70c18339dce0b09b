package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.origin.ClosestRun;
import org.cordon.scenarios.internal.origin.Clusters;
import org.cordon.scenarios.internal.origin.Explanation;
import org.cordon.scenarios.internal.question.Suspects;
import org.cordon.scenarios.internal.text.Format;

/** What the terminal and the report both show of a search for clusters. The first row of each table is its header. */
public final class ClusterTables {
    private static final int MOST_ROWS = 8;

    private ClusterTables() {}

    public static List<List<String>> places(Clusters clusters, int most) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Place", "Probability", "In the 90% set", "Began, 90% interval")));
        clusters.places().stream()
                .limit(most)
                .forEach(each -> rows.add(List.of(
                        clusters.suspects()
                                .plan()
                                .territory()
                                .place(each.place())
                                .name(),
                        Clusters.chance(each.probability()).english(),
                        each.likely() ? "yes" : "",
                        each.earliest() + " to " + each.latest())));
        return rows;
    }

    public static List<List<String>> hypotheses(Clusters clusters, List<ClosestRun> runs) {
        List<String> header = new ArrayList<>(List.of("Hypothesis", "Probability", "Log-evidence", "Imports a day"));
        clusters.evidence().sources().forEach(source -> header.add("Error: " + source.name()));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        runs.forEach(run -> {
            Explanation each = run.hypothesis();
            List<String> row = new ArrayList<>(List.of(
                    clusters.name(each).english(),
                    each.places().isEmpty()
                            ? ""
                            : Clusters.chance(clusters.probability(each)).english(),
                    String.format(
                            Locale.ROOT,
                            "%.1f",
                            each.score() - clusters.ranked().get(0).score()),
                    Format.rounded(clusters.imports(each), 2)
                            + clusters.importsFrom(each)
                                    .map(date -> " from " + date)
                                    .orElse("")));
            Arrays.stream(run.errors()).mapToObj(Format::percent).forEach(row::add);
            rows.add(row);
        });
        return rows;
    }

    /** What the dates mean, and what was refitted. */
    public static List<String> remarks(Clusters clusters) {
        Suspects suspects = clusters.suspects();
        DoubleFunction<String> size = suspects.seed().isShare() ? Format::percent : Format::brief;
        List<String> remarks = new ArrayList<>(List.of("A date is that of a cluster of "
                + size.apply(suspects.sizes().low())
                + (suspects.sizes().isSearched()
                        ? " to " + size.apply(suspects.sizes().high())
                        : "") + (suspects.seed().isShare() ? " of the place" : " person(s)")
                + " in " + suspects.seed().compartment() + ": an early small one and a late large one look alike."));
        List<Message> refitted = clusters.refitted(clusters.ranked().get(0));
        if (!refitted.isEmpty()) {
            remarks.add("Refitted for the best: " + Text.few(refitted, MOST_ROWS) + ".");
        }
        return remarks;
    }

    public static List<String> lines(Clusters clusters, List<ClosestRun> runs) {
        List<String> lines = Tables.lines(places(clusters, MOST_ROWS));
        lines.add("");
        lines.addAll(Tables.lines(hypotheses(clusters, runs)));
        lines.add("");
        lines.addAll(remarks(clusters));
        lines.add(clusters.verdict().english());
        return lines;
    }
}
