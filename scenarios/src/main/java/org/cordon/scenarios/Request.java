package org.cordon.scenarios;

import org.cordon.scenarios.internal.write.Json;

/**
 * What is asked of Cordon, as an immutable record. The commands, the web app and the cluster all ask in this way. A record's
 * components are the command's flags.
 *
 * @param <R> the type of its result
 */
public sealed interface Request<R>
        permits RunRequest,
                CheckRequest,
                CheckTableRequest,
                CompareRequest,
                FitRequest,
                PredictRequest,
                BacktestRequest,
                OriginRequest,
                SweepRequest,
                EnsembleRequest,
                OptimiseRequest,
                IndicatorsRequest,
                ExtrapolateRequest,
                ViewRequest,
                GuessRequest {
    /** Does the work. Bad input raises an {@link org.cordon.regions.InputException}. */
    Answer<R> answer(Execution execution);

    /** An object with the key {@code command}, and a key for each component. A scenario is written as a {@link ScenarioSource}. */
    default String toJson() {
        return Json.text(RequestJson.write(this, Scenario::source));
    }

    /** Reads such an object, and opens its scenarios. A flag that is left out has its default. */
    static Request<?> parse(String json) {
        return RequestJson.read(RequestJson.tree(json));
    }
}
