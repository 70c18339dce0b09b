package org.cordon.scenarios.internal.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.evidence.ObservationModel;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.predict.Hindsight;
import org.cordon.scenarios.internal.predict.Predicted;
import org.cordon.scenarios.internal.predict.QuantileForecast;
import org.cordon.scenarios.internal.predict.RedMap;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.question.Observed;
import org.cordon.scenarios.internal.question.Track;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.ForecastRequestReader;
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.PredictionTables;

/** A prediction as the page shows it, beside all that was observed, even after the cut-off. */
public final class ForecastView {

    private static final List<Double> LEVELS = List.of(0.025, 0.25, 0.5, 0.75, 0.975);

    /** Days count from {@code start}. {@code first} and {@code last} are those of the observations. */
    private record Content(
            LocalDate start,
            int cutOff,
            int first,
            int last,
            List<Curve> series,
            Optional<Red> red,
            List<Message> warnings) {}

    /** Counts are per day. The quantiles begin at the cut-off. */
    private record Curve(
            Message label,
            String code,
            String name,
            boolean counts,
            double[] observed,
            List<double[]> quantiles,
            Optional<Hindsight> hindsight) {}

    /** {@code rows} is the table of its scores, if there is a reference map of that day. */
    private record Red(int day, double[] chances, List<String> reference, List<List<?>> rows) {}

    private ForecastView() {}

    /** {@code changed} says whether the scenario was given settings. */
    public static Object of(
            Document document, ForecastRequest request, Predicted predicted, int weeks, boolean changed) {
        Observed everything = ForecastRequestReader.everything(document);
        ObservationModel evidence = new ObservationModel(everything.sources());
        Map<List<String>, Track> later = new HashMap<>();
        everything
                .sources()
                .forEach(source -> Track.of(source, everything.plan())
                        .forEach(track -> later.put(List.of(track.target(), track.code()), track)));
        List<Curve> series = predicted.forecasts().stream()
                .map(forecast -> curve(
                        forecast,
                        later.getOrDefault(
                                List.of(
                                        forecast.track().target(),
                                        forecast.track().code()),
                                forecast.track()),
                        request,
                        weeks))
                .toList();
        List<Message> warnings = new ArrayList<>(predicted.warnings());
        if (changed && !request.unknowns().isEmpty()) {
            warnings.add(Message.of("view.fitsAgain"));
        }
        return new Content(
                predicted.plan().calendar().start(),
                request.cutOff(),
                evidence.firstDay(),
                evidence.lastDay(),
                series,
                predicted.red().map(ForecastView::red),
                warnings);
    }

    private static Curve curve(QuantileForecast forecast, Track track, ForecastRequest request, int weeks) {
        int last = request.weekEnd(weeks - 1);
        List<double[]> days = IntStream.rangeClosed(request.cutOff(), last)
                .mapToObj(forecast::on)
                .toList();
        double[] observed = IntStream.rangeClosed(0, last)
                .mapToDouble(day -> Double.isNaN(track.on(day)) ? Double.NaN : track.on(day) / track.lengths()[day])
                .toArray();
        return new Curve(
                Phrases.capital(request.plan().labels().observation(track.target())),
                track.code(),
                track.name(),
                track.counts(),
                Block.round(observed),
                LEVELS.stream()
                        .map(level -> Block.round(days.stream()
                                .mapToDouble(day -> HubForecast.at(day, level))
                                .toArray()))
                        .toList(),
                Hindsight.of(forecast, track, request.cutOff(), last));
    }

    private static Red red(RedMap map) {
        return new Red(
                map.day(),
                map.chances(),
                IntStream.range(0, map.isScored() ? map.chances().length : 0)
                        .mapToObj(map.kept()::referenceLabel)
                        .toList(),
                map.isScored() ? PredictionTables.skills(map) : List.of());
    }
}
