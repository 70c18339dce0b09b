package org.cordon.viewer.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.write.RunFiles;
import org.cordon.viewer.internal.page.Block;
import org.cordon.viewer.internal.page.Chart;

/** Observations beside what models expect, for all places together and then for each. */
final class EvidenceCharts {
    /** Adds the expected curves of a source to its chart; {@code pick} turns curves by series into the one shown. */
    interface Curves {
        void add(Chart chart, int source, Function<double[][], double[]> pick);
    }

    private EvidenceCharts() {}

    /** Takes the observations by source, series and day. */
    static Block of(Plan plan, List<Source> sources, double[][][] observed, Curves curves) {
        Map<String, List<Block>> byPlace = new LinkedHashMap<>();
        for (boolean together : new boolean[] {true, false}) {
            for (int n = 0; n < sources.size(); n++) {
                Source source = sources.get(n);
                int count = source.series().size();
                if (together && count > 1 && !plan.model().indicators().containsAll(source.matches())) {
                    byPlace.computeIfAbsent("All places", name -> new ArrayList<>())
                            .add(chart(
                                    plan, source.name() + ": all places", observed[n], n, EvidenceCharts::sum, curves));
                }
                for (int s = 0; !together && s < Math.min(count, RunFiles.MOST_PLACES); s++) {
                    int series = s;
                    String place = source.series().get(s).name();
                    byPlace.computeIfAbsent(place, name -> new ArrayList<>())
                            .add(chart(
                                    plan,
                                    source.name() + (count > 1 ? ": " + place : ""),
                                    observed[n],
                                    n,
                                    all -> all[series],
                                    curves));
                }
            }
        }
        return byPlace.size() == 1
                ? Block.row(byPlace.values().iterator().next())
                : Block.choice(
                        "Place",
                        byPlace.entrySet().stream()
                                .map(place -> Block.option(
                                        place.getKey(), new double[0], List.of(Block.row(place.getValue()))))
                                .toList());
    }

    private static Block chart(
            Plan plan,
            String title,
            double[][] observed,
            int source,
            Function<double[][], double[]> pick,
            Curves curves) {
        Chart chart = Chart.daily(title, plan.calendar().start());
        curves.add(chart, source, pick);
        return chart.points("observed", pick.apply(observed)).block();
    }

    private static double[] sum(double[][] curves) {
        return IntStream.range(0, curves[0].length)
                .mapToDouble(day ->
                        Arrays.stream(curves).mapToDouble(curve -> curve[day]).sum())
                .toArray();
    }
}
