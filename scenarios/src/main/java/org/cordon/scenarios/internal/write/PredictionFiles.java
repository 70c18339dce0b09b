package org.cordon.scenarios.internal.write;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.predict.BacktestStudy;
import org.cordon.scenarios.internal.predict.Predicted;
import org.cordon.scenarios.internal.predict.QuantileForecast;
import org.cordon.scenarios.internal.predict.RedMap;
import org.cordon.scenarios.internal.predict.Scored;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.question.Track;

/** Writes the tables of predictions and backtests. */
public final class PredictionFiles {
    private static final List<String> HUB = List.of(
            "reference_date",
            "target",
            "horizon",
            "target_end_date",
            "location",
            "output_type",
            "output_type_id",
            "value");
    private static final List<Double> DAILY = List.of(0.025, 0.05, 0.25, 0.5, 0.75, 0.95, 0.975);

    private PredictionFiles() {}

    public static void write(Predicted predicted, Destination folder) {
        ForecastRequest request = predicted.request();
        Calendar calendar = predicted.plan().calendar();
        folder.writeCsv(
                "prediction.csv",
                List.of("observations", "date", "place", "q025", "q05", "q25", "q50", "q75", "q95", "q975"),
                csv -> {
                    for (QuantileForecast forecast : predicted.forecasts()) {
                        for (int day = request.cutOff(); day <= request.weekEnd(request.weeks() - 1); day++) {
                            double[] all = forecast.on(day);
                            csv.row(
                                    forecast.track().target(),
                                    calendar.date(day),
                                    forecast.track().code(),
                                    DAILY.stream()
                                            .mapToDouble(level -> HubForecast.at(all, level))
                                            .toArray());
                        }
                    }
                });
        folder.writeCsv(
                "hub.csv",
                HUB,
                csv -> predicted
                        .forecasts()
                        .forEach(forecast -> IntStream.range(0, request.weeks())
                                .forEach(week -> writeWeek(
                                        csv,
                                        forecast.track(),
                                        request.reference(),
                                        week,
                                        forecast.week(request.weekEnd(week))))));
        predicted.red().ifPresent(red -> writeRed(red, folder));
    }

    private static void writeRed(RedMap red, Destination folder) {
        List<Place> places = red.median().plan().shown().territory().places();
        folder.writeCsv("red.csv", List.of("place", "name", "chance", "median", "last", "reference"), csv -> {
            for (int place = 0; place < places.size(); place++) {
                csv.row(
                        places.get(place).code(),
                        places.get(place).name(),
                        red.chances()[place],
                        red.median().values()[place],
                        red.kept().values()[place],
                        red.isScored() ? red.median().referenceLabel(place) : "");
            }
        });
        if (red.isScored()) {
            folder.writeCsv("map-scores.csv", List.of("model", "pairs", "brier", "agreeing"), csv -> {
                BiConsumer<String, RedMap.Skill> row = (model, skill) ->
                        csv.row(model, skill.pairs().orElse(Double.NaN), skill.brier(), skill.agreeing());
                row.accept("cordon", red.predicted());
                row.accept("no change", red.unchanged());
            });
        }
    }

    public static void write(Scored scored, Destination folder) {
        BacktestStudy study = scored.study();
        folder.writeCsv(
                "scores.csv",
                List.of(
                        "model",
                        "target",
                        "location",
                        "horizon",
                        "forecasts",
                        "wis",
                        "error",
                        "coverage50",
                        "coverage95",
                        "relativeWis"),
                csv -> scored.scores().forEach((row, score) -> {
                    Track track = study.tracks().get(row.track());
                    csv.row(
                            row.model(),
                            track.target(),
                            track.code(),
                            row.horizon(),
                            score.forecasts(),
                            score.wis(),
                            score.error(),
                            score.coverage50(),
                            score.coverage95(),
                            score.relative());
                }));
        folder.writeCsv("hub.csv", HUB, csv -> {
            // The format has room for one forecast a week, which is the last.
            Map<LocalDate, Integer> runs = new TreeMap<>();
            IntStream.range(0, study.size())
                    .forEach(run -> runs.put(study.cutOffs().get(run).reference(), run));
            for (int run : runs.values()) {
                for (int n = 0; n < study.tracks().size() * study.weeks(); n++) {
                    Optional<double[]> quantiles =
                            study.quantiles(scored.results().get(run), n / study.weeks(), n % study.weeks(), false);
                    if (quantiles.isPresent()) {
                        writeWeek(
                                csv,
                                study.tracks().get(n / study.weeks()),
                                study.cutOffs().get(run).reference(),
                                n % study.weeks(),
                                quantiles.get());
                    }
                }
            }
        });
    }

    private static void writeWeek(RowSink csv, Track track, LocalDate reference, int week, double[] quantiles) {
        for (int level = 0; level < quantiles.length; level++) {
            csv.row(
                    reference,
                    track.target(),
                    week,
                    reference.plusWeeks(week),
                    track.code(),
                    "quantile",
                    HubForecast.LEVELS.get(level),
                    quantiles[level]);
        }
    }
}
