package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Rollup;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.predict.Predicted;
import org.cordon.scenarios.internal.predict.QuantileForecast;
import org.cordon.scenarios.internal.predict.RedMap;
import org.cordon.scenarios.internal.predict.Track;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.show.PredictionTables;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.write.RunFiles;

/** The report of a prediction: a fan for each series, R, and the chance of red. */
public final class PredictionReport {
    private PredictionReport() {}

    public static Report of(Predicted predicted) {
        Plan plan = predicted.plan();
        Report report = new Report(
                "Prediction",
                plan.title(),
                "From the observations before "
                        + Format.date(predicted.outlook().until()));
        report.add(
                        Block.note(
                                "Nothing from that day on was used. The bands are as wide as this method's past errors on these series; a new measure or a new variant can take the epidemic outside them."))
                .warn(predicted.warnings());
        predicted.red().filter(RedMap::isScored).ifPresent(red -> addScored(report, red));
        report.add(
                Block.heading("By place"),
                byPlace(predicted),
                Block.heading("By week"),
                Block.table(PredictionTables.of(predicted)));
        predicted.red().filter(red -> !red.isScored()).ifPresent(red -> {
            EnsembleReport.addRed(report, plan, red.day(), red.chances());
            ZoneRule rule = plan.zones().orElseThrow();
            report.add(Block.text("Red begins where " + rule.by() + " reaches " + Format.precise(rule.red()) + "."));
        });
        List<String> method = new ArrayList<>(
                List.of(
                        "The model follows " + Text.quote(predicted.steering())
                                + " day by day, by scaling its infected and moving its transmission. So R is that of the infections which the series shows, some two weeks late.",
                        "Each median blends the model's own forecast with a statistical trend, which has most of the weight. The weights and the widths are learnt from the predictions of earlier weeks.",
                        "Measures that the scenario plans act through the model, in full. Weekdays are allowed for, and holidays and backlogs count for less."));
        method.addAll(predicted.leaders().stream().map(Message::english).toList());
        if (!predicted.outlook().unknowns().isEmpty()) {
            method.add("The values under 'estimate' were first fitted to the same observations.");
        }
        report.add(Block.heading("How it was made"), Block.list(method));
        Assumptions.addTo(report, plan);
        return report;
    }

    private static void addScored(Report report, RedMap red) {
        Zoning kept = red.kept();
        Plan plan = kept.plan();
        report.add(Block.heading(
                "The chance of being red on " + Format.date(plan.calendar().date(red.day()))));
        if (report.useMaps(plan.shown())) {
            int places = red.chances().length;
            report.add(Block.row(List.of(
                            Block.chanceOfRed("Predicted chance of red", red.chances()),
                            Block.zoneMap(
                                    kept.rule().reference().orElseThrow().title(),
                                    places,
                                    kept.reference(),
                                    kept.referenceLegend()),
                            Block.zoneMap(
                                            "Keeping the " + kept.rule().by() + " of "
                                                    + Format.date(
                                                            plan.calendar().date(red.keptDay())),
                                            places,
                                            kept.zones(),
                                            kept.legend())
                                    .with("values", kept.values())
                                    .with("percent", kept.isShare())))
                    .with("narrow", true));
        }
        report.add(
                Block.table(PredictionTables.skills(red)),
                Block.text("Red begins where " + kept.rule().by() + " reaches "
                        + kept.format(kept.rule().red())
                        + ". The Brier score, the mean squared error of the chances, depends on that threshold."
                        + " Pairs of a red and another place are ordered by their chance, then by their median."),
                Block.table(PredictionTables.places(red, RunFiles.MOST_PLACES)));
    }

    private static Block byPlace(Predicted predicted) {
        Map<String, List<Block>> charts = new LinkedHashMap<>();
        Territory territory = predicted.plan().territory();
        Map<String, List<QuantileForecast>> byCode = predicted.fans().stream()
                .sorted(Comparator.comparing(fan -> !fan.track().code().equals(Territory.ALL)))
                .collect(Collectors.groupingBy(fan -> fan.track().code(), LinkedHashMap::new, Collectors.toList()));
        byCode.entrySet().stream().limit(RunFiles.MOST_PLACES).forEach(entry -> {
            List<Block> own = new ArrayList<>(
                    entry.getValue().stream().map(fan -> fan(predicted, fan)).toList());
            boolean all = entry.getKey().equals(Territory.ALL);
            String name = entry.getValue().get(0).track().name();
            int place = all ? -1 : territory.gazetteer().find(entry.getKey());
            predicted
                    .course()
                    .filter(course ->
                            all || (place >= 0 && territory.place(place).name().equals(name)))
                    .ifPresent(course -> own.add(reproduction(predicted, course, place)));
            charts.put(charts.containsKey(name) ? name + " (" + entry.getKey() + ")" : name, own);
        });
        return charts.size() == 1
                ? Block.row(charts.values().iterator().next())
                : Block.choice(
                        "Place",
                        charts.entrySet().stream()
                                .map(place -> Block.option(
                                        place.getKey(), new double[0], List.of(Block.row(place.getValue()))))
                                .toList());
    }

    private static Block fan(Predicted predicted, QuantileForecast fan) {
        ForecastRequest outlook = predicted.outlook();
        Track track = fan.track();
        int first = Math.max(0, outlook.cutOff() - Predicted.DAYS_SHOWN);
        int last = outlook.weekEnd(outlook.weeks() - 1);
        List<double[]> days =
                IntStream.rangeClosed(outlook.cutOff(), last).mapToObj(fan::on).toList();
        DoubleFunction<double[]> at = level -> IntStream.rangeClosed(first, last)
                .mapToDouble(day -> day < outlook.cutOff()
                        ? Double.NaN
                        : days.get(day - outlook.cutOff())[HubForecast.LEVELS.indexOf(level)])
                .toArray();
        double[] observed = IntStream.rangeClosed(first, last)
                .mapToDouble(day -> Double.isNaN(track.on(day)) ? Double.NaN : track.on(day) / track.lengths()[day])
                .toArray();
        return Chart.daily(
                        track.target() + (track.counts() ? ", per day" : ""),
                        predicted.plan().calendar().date(first))
                .fan(
                        "median, 50% and 95%",
                        at.apply(0.5), List.of(at.apply(0.025), at.apply(0.975), at.apply(0.25), at.apply(0.75)))
                .points("observed", observed)
                .block();
    }

    private static Block reproduction(Predicted predicted, Predicted.Course course, int place) {
        double[] numbers = place >= 0 ? course.numbers().effective(place) : mean(predicted.plan(), course);
        int cutOff = predicted.outlook().cutOff() - course.firstDay();
        return Chart.daily(
                        place < 0 && predicted.plan().sizes().length > 1 ? "R, mean of the places by population" : "R",
                        predicted.plan().calendar().date(course.firstDay()))
                .line(
                        "followed",
                        IntStream.range(0, numbers.length)
                                .mapToDouble(day -> day <= cutOff ? numbers[day] : Double.NaN)
                                .toArray())
                .dashed(
                        "along the median",
                        IntStream.range(0, numbers.length)
                                .mapToDouble(day -> day >= cutOff ? numbers[day] : Double.NaN)
                                .toArray())
                .level("R = 1", 1)
                .block();
    }

    /** The network's own R would only show its worst place. */
    private static double[] mean(Plan plan, Predicted.Course course) {
        Rollup whole = Rollup.toWhole(plan.sizes());
        List<double[]> byPlace = IntStream.range(0, plan.sizes().length)
                .mapToObj(course.numbers()::effective)
                .toList();
        return IntStream.range(0, byPlace.get(0).length)
                .mapToDouble(day -> whole.apply(
                                byPlace.stream()
                                        .mapToDouble(numbers -> numbers[day])
                                        .toArray(),
                                true)[0])
                .toArray();
    }
}
