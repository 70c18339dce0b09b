package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.predict.Predicted;
import org.cordon.scenarios.internal.predict.RedMap;
import org.cordon.scenarios.internal.question.CutOff;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.question.HubForecast;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.ForecastRequestReader;
import org.cordon.scenarios.internal.report.PredictionReport;
import org.cordon.scenarios.internal.show.PredictionTables;
import org.cordon.scenarios.internal.view.ForecastView;
import org.cordon.scenarios.internal.write.PredictionFiles;

/**
 * The result of a prediction.
 *
 * @param reference the Saturday that ends the first week
 * @param chanceOfRed empty without zones
 * @param mapScores of the prediction, then of no change; empty unless the zones have a reference map on a day that is predicted
 */
public record Prediction(
        LocalDate until,
        LocalDate reference,
        List<Week> weeks,
        Map<Place, Double> chanceOfRed,
        List<MapScore> mapScores,
        Output output) {
    /** A row of {@code map-scores.csv}: the share of (red, not red) pairs in order, the Brier score, and the places that agree. */
    public record MapScore(double pairs, double brier, int agreeing) {}
    /** Those of the forecast hubs, from 0.01 to 0.99. */
    public static final List<Double> LEVELS = HubForecast.LEVELS;

    /** A week's total, or a level on its Saturday, at each of {@link #LEVELS}. {@code place} is a code, or {@code all}. */
    public record Week(String target, String place, int horizon, double[] quantiles) {
        public double median() {
            return HubForecast.at(quantiles, 0.5);
        }
    }

    /** As the flags of {@code cordon predict}. */
    public static final class Options {
        private Optional<LocalDate> until = Optional.empty();
        private int weeks = PredictRequest.WEEKS;

        public Options() {}

        /** Uses only the rows before this date; by default, the day after the first entry of the observations ends. */
        public Options until(LocalDate cutOff) {
            until = Optional.of(cutOff);
            return this;
        }

        public Options weeks(int count) {
            weeks = count;
            return this;
        }

        PredictRequest request(Scenario scenario) {
            return new PredictRequest(scenario, until, weeks);
        }
    }

    static Answer<Prediction> of(PredictRequest request, Execution execution) {
        Document document = request.scenario().document;
        LocalDate until = request.until().orElseGet(() -> ForecastRequestReader.today(document));
        ForecastRequest asked = ForecastRequestReader.read(
                document, new CutOff(until, ForecastRequest.saturday(until)), request.weeks());
        try (Session session = new Session("predict", execution)) {
            Predicted predicted = Predicted.of(asked, session.workers());
            session.write(folder -> PredictionFiles.write(predicted, folder));
            session.report(() -> PredictionReport.of(predicted));
            session.view(() -> ForecastView.of(
                    document,
                    asked,
                    predicted,
                    request.weeks(),
                    request.scenario().hasSettings()));
            List<Week> weeks = predicted.forecasts().stream()
                    .flatMap(forecast -> IntStream.range(0, request.weeks())
                            .mapToObj(week -> new Week(
                                    forecast.track().target(),
                                    forecast.track().code(),
                                    week,
                                    forecast.week(asked.weekEnd(week)))))
                    .toList();
            Map<Place, Double> chances = new LinkedHashMap<>();
            predicted
                    .red()
                    .ifPresent(red -> predicted
                            .plan()
                            .shown()
                            .territory()
                            .places()
                            .forEach(place -> chances.put(place, red.chances()[chances.size()])));
            return session.answer(new Prediction(
                    until,
                    asked.reference(),
                    weeks,
                    Collections.unmodifiableMap(chances),
                    predicted.red().filter(RedMap::isScored).stream()
                            .flatMap(red -> Stream.of(red.predicted(), red.unchanged()))
                            .map(skill ->
                                    new MapScore(skill.pairs().orElse(Double.NaN), skill.brier(), skill.agreeing()))
                            .toList(),
                    session.finish(predicted.warnings(), PredictionTables.summary(predicted))));
        }
    }
}
