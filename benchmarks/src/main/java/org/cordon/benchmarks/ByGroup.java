package org.cordon.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;

/** Groups against the same model written out by hand in 0.1, and how their cost grows. */
final class ByGroup {
    private static final int GROUPS = 6;
    private static final String ERROR = "1e-6";
    private static final Map<String, String> COMMUTING = new TreeMap<>(Map.of(
            "between all departments",
                    "gravity: {scale: 2478.01, origin: 0.245614, destination: 0.874467, distance: 1.61453}",
            "between neighbours", "between: neighbours, rate: 0.02"));

    private ByGroup() {}

    static void run() throws IOException, InterruptedException {
        Release.build();
        for (Map.Entry<String, String> commuting : COMMUTING.entrySet()) {
            Path grouped = scenario(true, commuting.getValue());
            Path byHand = scenario(false, commuting.getValue());
            String links = links(Benchmarks.load(grouped.toString(), ".")).toString();
            Warm.Measured before = Release.warm(Release.Side.BEFORE, ERROR, "hand", "" + GROUPS, links);
            Warm.Measured now = Release.warm(Release.Side.NOW, ERROR, "groups", "" + GROUPS, links);
            System.out.printf(
                    "commuting %s%n  warm: by hand %s, groups %s: %.2f times faster%n",
                    commuting.getKey(), before, now, before.milliseconds() / now.milliseconds());
            System.out.println("  the whole run: "
                    + Release.compare(
                            3, side -> List.of("run", (side == Release.Side.NOW ? grouped : byHand).toString())));
            Warm.Measured few = Release.warm(Release.Side.NOW, ERROR, "groups", "4", links);
            Warm.Measured many = Release.warm(Release.Side.NOW, ERROR, "groups", "16", links);
            System.out.printf(
                    "  4 groups %s, 16 groups %s: %.1f times as long%n",
                    few, many, many.milliseconds() / few.milliseconds());
        }
    }

    private static Path scenario(boolean grouped, String commuting) throws IOException {
        List<String> lines = new ArrayList<>(List.of(
                "territory: france-departments",
                "start: 2020-01-01",
                "end: 2020-12-31",
                "mobility: [{kind: commuting, " + commuting + "}]",
                "model:",
                "  compartments: " + AgedYear.compartments(grouped, GROUPS),
                "  flows:"));
        AgedYear.flows(grouped, GROUPS)
                .forEach((name, flow) ->
                        lines.add("    " + name + ": " + flow.get(0) + " -> " + flow.get(1) + " at " + flow.get(2)));
        lines.add("seeds:");
        if (grouped) {
            lines.add("  - {place: Ain, group: g1, compartment: I, people: 20}");
            lines.add("groups: {names: "
                    + IntStream.range(0, GROUPS).mapToObj(group -> "g" + group).toList() + ", shares: "
                    + Collections.nCopies(GROUPS, 1.0 / GROUPS) + ", contacts: "
                    + Arrays.deepToString(AgedYear.contacts(GROUPS)) + "}");
        } else {
            IntStream.range(1, GROUPS)
                    .forEach(group ->
                            lines.add("  - {place: all, compartment: S" + group + ", share: " + 1.0 / GROUPS + "}"));
            lines.add("  - {place: Ain, compartment: I1, people: 20}");
        }
        return Files.write(Release.WORK.resolve(grouped ? "groups.yaml" : "hand.yaml"), lines);
    }

    private static Path links(Plan plan) throws IOException {
        List<String> lines = new ArrayList<>(
                List.of(Arrays.stream(plan.sizes()).mapToObj(String::valueOf).collect(Collectors.joining(" "))));
        plan.traffic()
                .mobility()
                .commuting()
                .forEach(link -> lines.add(link.from() + " " + link.to() + " " + link.rate()));
        return Files.write(Release.WORK.resolve("links.txt"), lines);
    }
}
