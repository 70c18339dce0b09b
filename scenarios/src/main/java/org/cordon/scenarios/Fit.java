package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.fit.BestFit;
import org.cordon.scenarios.internal.fit.Errors;
import org.cordon.scenarios.internal.fit.Fitter;
import org.cordon.scenarios.internal.question.Estimation;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.EstimationReader;
import org.cordon.scenarios.internal.report.FitReport;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.write.FitFiles;
import org.cordon.scenarios.internal.write.ScenarioText;

/**
 * The result of a fit, with how well it does.
 *
 * @param scores by the name of the observations
 */
public record Fit(Fitted fitted, boolean converged, Map<String, Score> scores, Output output) {
    /**
     * Sums of absolute errors over the sum observed. All but the first are on the days held back, and NaN without a cut-off.
     *
     * @param noChange of repeating the last level
     * @param trend of going on at the last week's growth
     */
    public record Score(double fitted, double predicted, double noChange, double trend) {}

    /** As the flags of {@code cordon fit}. */
    public static final class Options {
        private int starts = FitRequest.STARTS;
        private long seed = 1;
        private Optional<LocalDate> until = Optional.empty();
        private Optional<Integer> horizon = Optional.empty();
        private Optional<Integer> draws = Optional.empty();
        private boolean approximate;
        private boolean refine;

        public Options() {}

        public Options starts(int count) {
            starts = count;
            return this;
        }

        public Options seed(long number) {
            seed = number;
            return this;
        }

        /** Also draws so many times from the posterior. The {@code fitted.yaml} of a folder then carries them into other studies. */
        public Options draws(int count) {
            draws = Optional.of(count);
            return this;
        }

        /** Takes those draws by a quicker, approximate method. */
        public Options approximate(boolean wanted) {
            approximate = wanted;
            return this;
        }

        /** Begins the first search at the scenario's own values. */
        public Options refine(boolean wanted) {
            refine = wanted;
            return this;
        }

        /** Fits only what came before this date, and scores the prediction from it on. */
        public Options until(LocalDate cutOff) {
            until = Optional.of(cutOff);
            return this;
        }

        /** Scores only so many days after the cut-off. */
        public Options horizon(int days) {
            horizon = Optional.of(days);
            return this;
        }

        FitRequest request(Scenario scenario) {
            return new FitRequest(scenario, starts, seed, until, horizon, draws, approximate, refine);
        }
    }

    static Answer<Fit> of(FitRequest request, Execution execution) {
        Document given = request.scenario().document;
        // Earlier draws were of another fit.
        Document document = given.root().has("draws") ? given.with(given.root().without("draws")) : given;
        Estimation asked = EstimationReader.read(document);

        try (Session session = new Session("fit", execution)) {
            BestFit best = Fitter.fit(asked, request.options(), session.workers());
            Document scenario = ScenarioText.of(document, best.plan());
            session.write(folder -> FitFiles.write(best, scenario, folder));
            session.report(() -> FitReport.of(best));
            List<Message> warnings = new ArrayList<>(best.warnings());
            if (request.refine() && request.until().isPresent()) {
                warnings.add(Message.of("request.refinedBeforeCutOff"));
            }
            Output output = session.finish(warnings, Summaries.of(best));
            Map<String, Fitted.Interval> estimates = new LinkedHashMap<>();
            best.estimates()
                    .forEach(each ->
                            estimates.put(each.name(), new Fitted.Interval(each.value(), each.low(), each.high())));
            Fitted fitted = new Fitted(
                    new Scenario(scenario),
                    Collections.unmodifiableMap(estimates),
                    best.logLikelihood(),
                    output.warnings());
            return session.answer(new Fit(fitted, best.converged(), scores(best), output));
        }
    }

    private static Map<String, Score> scores(BestFit best) {
        Map<String, Score> scores = new LinkedHashMap<>();
        for (Source source : best.used().sources()) {
            Errors errors = best.errors(scores.size(), series -> true);
            scores.put(
                    source.name(),
                    new Score(
                            errors.fitted(),
                            errors.forecast().orElse(Double.NaN),
                            errors.noChange().orElse(Double.NaN),
                            errors.trend().orElse(Double.NaN)));
        }
        return Collections.unmodifiableMap(scores);
    }
}
