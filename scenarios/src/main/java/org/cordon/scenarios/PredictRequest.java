package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.Optional;
import org.cordon.scenarios.internal.question.ForecastRequest;

/** {@code cordon predict}. {@link Prediction.Options} says what each component means. */
public record PredictRequest(
        Scenario scenario,
        Optional<LocalDate> until,
        @Default("" + PredictRequest.WEEKS) int weeks) implements Request<Prediction> {
    public static final int WEEKS = 4;

    public PredictRequest {
        Checks.count("--weeks", weeks, ForecastRequest.MOST_WEEKS);
    }

    @Override
    public Answer<Prediction> answer(Execution execution) {
        return Prediction.of(this, execution);
    }
}
