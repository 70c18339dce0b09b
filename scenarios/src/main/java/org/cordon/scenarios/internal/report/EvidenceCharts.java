package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.series.Series;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.write.RunFiles;

/** Observations beside what models expect, for all places together and then for each. */
final class EvidenceCharts {
    /** Adds the expected curves of a source to its chart; {@code pick} turns curves by series into the one shown. */
    interface Curves {
        void add(Chart chart, int source, Function<double[][], double[]> pick);
    }

    /** One chart, of the sum of some series, and the place under which it is shown. */
    private record Panel(Object place, Object title, List<Integer> series) {}

    private EvidenceCharts() {}

    static Block of(Plan plan, ObservationModel model, Curves curves) {
        double[][][] observed = model.sources().stream()
                .map(source -> source.curves(model.lastDay()))
                .toArray(double[][][]::new);
        return of(plan, model.sources(), observed, curves);
    }

    /** Takes the observations by source, series and day. */
    static Block of(Plan plan, List<Source> sources, double[][][] observed, Curves curves) {
        Map<Object, List<Block>> byPlace = new LinkedHashMap<>();
        for (boolean together : new boolean[] {true, false}) {
            for (int n = 0; n < sources.size(); n++) {
                Source source = sources.get(n);
                for (Panel panel : together ? sums(plan, source) : each(plan, source)) {
                    Function<double[][], double[]> pick = all -> sum(all, panel.series());
                    Chart chart = Chart.daily(panel.title(), plan.calendar().start());
                    curves.add(chart, n, pick);
                    byPlace.computeIfAbsent(panel.place(), name -> new ArrayList<>())
                            .add(chart.observed(pick.apply(observed[n])).block());
                }
            }
        }
        return Block.byPlace(byPlace);
    }

    /** Over all places, for each group that the source tells apart. */
    private static List<Panel> sums(Plan plan, Source source) {
        if (places(source) == 1 || !plan.structure().areCounts(source.matches())) {
            return List.of();
        }
        Map<Object, List<Integer>> byGroup = IntStream.range(0, source.series().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        series -> title(plan, source, series), LinkedHashMap::new, Collectors.toList()));
        return byGroup.entrySet().stream()
                .map(group -> new Panel(
                        Message.of("label.allPlaces"),
                        Phrases.labelled(group.getKey(), Message.of("word.allPlaces")),
                        group.getValue()))
                .toList();
    }

    private static List<Panel> each(Plan plan, Source source) {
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
                    Object title = title(plan, source, series);
                    return new Panel(place, several ? Phrases.labelled(title, place) : title, List.of(series));
                })
                .toList();
    }

    private static long places(Source source) {
        return source.series().stream().map(Series::code).distinct().count();
    }

    private static Object title(Plan plan, Source source, int series) {
        String group = source.groups().get(series).label();
        Object name = Phrases.capital(plan.labels().observation(source.name()));
        return group.isEmpty() ? name : Phrases.commas(name, group);
    }

    private static double[] sum(double[][] curves, List<Integer> chosen) {
        return IntStream.range(0, curves[0].length)
                .mapToDouble(day -> chosen.stream()
                        .mapToDouble(series -> curves[series][day])
                        .sum())
                .toArray();
    }
}
