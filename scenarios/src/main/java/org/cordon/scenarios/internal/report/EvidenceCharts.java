package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.internal.series.Series;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.write.RunFiles;

/** Observations beside what models expect, for all places together and then for each. */
final class EvidenceCharts {
    /** Adds the expected curves of a source to its chart; {@code pick} turns curves by series into the one shown. */
    interface Curves {
        void add(Chart chart, int source, Function<double[][], double[]> pick);
    }

    /** One chart, of the sum of some series, and the place under which it is shown. */
    private record Panel(String place, String title, List<Integer> series) {}

    private EvidenceCharts() {}

    /** Takes the observations by source, series and day. */
    static Block of(Plan plan, List<Source> sources, double[][][] observed, Curves curves) {
        Map<String, List<Block>> byPlace = new LinkedHashMap<>();
        for (boolean together : new boolean[] {true, false}) {
            for (int n = 0; n < sources.size(); n++) {
                Source source = sources.get(n);
                for (Panel panel : together ? sums(plan, source) : each(source)) {
                    Function<double[][], double[]> pick = all -> sum(all, panel.series());
                    Chart chart = Chart.daily(panel.title(), plan.calendar().start());
                    curves.add(chart, n, pick);
                    byPlace.computeIfAbsent(panel.place(), name -> new ArrayList<>())
                            .add(chart.points("observed", pick.apply(observed[n]))
                                    .block());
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

    /** Over all places, for each group that the source tells apart. */
    private static List<Panel> sums(Plan plan, Source source) {
        if (places(source) == 1 || plan.model().indicators().containsAll(source.matches())) {
            return List.of();
        }
        Map<String, List<Integer>> byGroup = IntStream.range(0, source.series().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        series -> title(source, series), LinkedHashMap::new, Collectors.toList()));
        return byGroup.entrySet().stream()
                .map(group -> new Panel("All places", group.getKey() + ": all places", group.getValue()))
                .toList();
    }

    private static List<Panel> each(Source source) {
        boolean several = places(source) > 1;
        Set<String> shown = source.series().stream()
                .map(Series::code)
                .distinct()
                .limit(RunFiles.MOST_PLACES)
                .collect(Collectors.toSet());
        return IntStream.range(0, source.series().size())
                .filter(series -> shown.contains(source.series().get(series).code()))
                .mapToObj(series -> {
                    String place = source.series().get(series).name();
                    return new Panel(place, title(source, series) + (several ? ": " + place : ""), List.of(series));
                })
                .toList();
    }

    private static long places(Source source) {
        return source.series().stream().map(Series::code).distinct().count();
    }

    private static String title(Source source, int series) {
        String group = source.groups().get(series).label();
        return source.name() + (group.isEmpty() ? "" : ", " + group);
    }

    private static double[] sum(double[][] curves, List<Integer> chosen) {
        return IntStream.range(0, curves[0].length)
                .mapToDouble(day -> chosen.stream()
                        .mapToDouble(series -> curves[series][day])
                        .sum())
                .toArray();
    }
}
