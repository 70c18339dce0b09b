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
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Rollup;
import org.cordon.scenarios.internal.plan.ZoneRule;
import org.cordon.scenarios.internal.predict.Predicted;
import org.cordon.scenarios.internal.predict.QuantileForecast;
import org.cordon.scenarios.internal.predict.RedMap;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.question.Track;
import org.cordon.scenarios.internal.run.Zoning;
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.PredictionTables;
import org.cordon.scenarios.internal.write.RunFiles;

/** The report of a prediction: a forecast for each series, R, and the chance of red. */
public final class PredictionReport {
    private PredictionReport() {}

    public static Report of(Predicted predicted) {
        Plan plan = predicted.plan();
        Report report = new Report(
                Message.of("label.prediction"),
                plan.labels().title(),
                Message.of("report.fromObservations", predicted.request().until()));
        report.add(Block.note(Message.of("report.nothingFromDayUsed"))).warn(predicted.warnings());
        predicted.red().filter(RedMap::isScored).ifPresent(red -> addScored(report, red));
        report.add(
                Block.heading(Message.of("label.byPlace")),
                byPlace(predicted),
                Block.heading(Message.of("label.byWeek")),
                Block.table(PredictionTables.of(predicted)));
        predicted.red().filter(red -> !red.isScored()).ifPresent(red -> {
            EnsembleReport.addRed(report, plan, red.day(), red.chances());
            ZoneRule rule = plan.zones().orElseThrow();
            report.add(Block.text(
                    Message.of("report.redBegins", Phrases.column(rule.by(), plan), Numeral.precise(rule.red()))));
        });
        List<Message> method = new ArrayList<>(List.of(
                Message.of("report.nudging", plan.labels().observation(predicted.steering())),
                Message.of("report.medianBlendsModelOwn"),
                Message.of("report.measuresScenarioPlansAct")));
        method.addAll(predicted.leaders());
        if (!predicted.request().unknowns().isEmpty()) {
            method.add(Message.of("report.valuesUnderEstimateFirst"));
        }
        report.add(Block.heading(Message.of("label.howMade")), Block.list(method));
        Assumptions.addTo(report, plan);
        return report;
    }

    private static void addScored(Report report, RedMap red) {
        Zoning kept = red.kept();
        Plan plan = kept.plan();
        report.add(EnsembleReport.redHeading(plan, red.day()));
        if (report.useMaps(plan.shown())) {

            report.add(Block.row(List.of(
                            Block.chanceOfRed(Message.of("label.predictedChanceRed"), red.chances()),
                            Block.referenceMap(kept),
                            Block.zoneMap(PredictionTables.keeping(red), kept)))
                    .with("narrow", true));
        }
        report.add(
                Block.table(PredictionTables.skills(red)),
                Block.text(Message.sentences(
                        Message.of(
                                "report.redBegins",
                                Phrases.column(kept.rule().by(), plan),
                                kept.numeral(kept.rule().red())),
                        Message.of("report.brierScoreMeanSquared"))),
                Block.table(PredictionTables.places(red, RunFiles.MOST_PLACES)));
    }

    private static Block byPlace(Predicted predicted) {
        Map<Message, List<Block>> charts = new LinkedHashMap<>();
        Territory territory = predicted.plan().territory();
        Map<String, List<QuantileForecast>> byCode = predicted.forecasts().stream()
                .sorted(Comparator.comparing(
                        forecast -> !forecast.track().code().equals(Territory.ALL)))
                .collect(Collectors.groupingBy(
                        forecast -> forecast.track().code(), LinkedHashMap::new, Collectors.toList()));
        byCode.entrySet().stream().limit(RunFiles.MOST_PLACES).forEach(entry -> {
            List<Block> own = new ArrayList<>(entry.getValue().stream()
                    .map(forecast -> forecast(predicted, forecast))
                    .toList());
            boolean all = entry.getKey().equals(Territory.ALL);
            Track track = entry.getValue().get(0).track();
            int place = all ? -1 : territory.gazetteer().find(entry.getKey());
            predicted
                    .course()
                    .filter(course ->
                            all || (place >= 0 && territory.place(place).name().equals(track.name())))
                    .ifPresent(course -> own.add(reproduction(predicted, course, place)));
            charts.put(
                    charts.containsKey(track.label())
                            ? Phrases.bracketed(track.label(), entry.getKey())
                            : track.label(),
                    own);
        });
        return Block.byPlace(charts);
    }

    private static Block forecast(Predicted predicted, QuantileForecast forecast) {
        ForecastRequest request = predicted.request();
        Track track = forecast.track();
        int first = Math.max(0, request.cutOff() - Predicted.DAYS_SHOWN);
        int last = request.weekEnd(request.weeks() - 1);
        List<double[]> days = IntStream.rangeClosed(request.cutOff(), last)
                .mapToObj(forecast::on)
                .toList();
        DoubleFunction<double[]> at = level -> IntStream.rangeClosed(first, last)
                .mapToDouble(day ->
                        day < request.cutOff() ? Double.NaN : HubForecast.at(days.get(day - request.cutOff()), level))
                .toArray();
        double[] observed = IntStream.rangeClosed(first, last)
                .mapToDouble(day -> Double.isNaN(track.on(day)) ? Double.NaN : track.on(day) / track.lengths()[day])
                .toArray();
        Object target = Phrases.capital(predicted.plan().labels().observation(track.target()));
        return Chart.daily(
                        track.counts() ? Phrases.commas(target, Message.of("word.perDay")) : target,
                        predicted.plan().calendar().date(first))
                .quantiles(at)
                .observed(observed)
                .block();
    }

    private static Block reproduction(Predicted predicted, Predicted.Course course, int place) {
        double[] numbers = place >= 0 ? course.numbers().effective(place) : mean(predicted.plan(), course);
        int cutOff = predicted.request().cutOff() - course.firstDay();
        return Chart.daily(
                        place < 0 && predicted.plan().sizes().length > 1
                                ? Message.of("label.meanR")
                                : Message.of("label.reproductionNumber"),
                        predicted.plan().calendar().date(course.firstDay()))
                .line(
                        Message.of("word.followed"),
                        IntStream.range(0, numbers.length)
                                .mapToDouble(day -> day <= cutOff ? numbers[day] : Double.NaN)
                                .toArray())
                .dashed(
                        Message.of("word.alongTheMedian"),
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
