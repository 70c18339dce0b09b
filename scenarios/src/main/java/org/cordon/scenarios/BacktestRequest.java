package org.cordon.scenarios;

import java.util.List;
import org.cordon.scenarios.internal.predict.BacktestStudy;
import org.cordon.scenarios.internal.question.CutOff;
import org.cordon.scenarios.internal.question.ForecastRequest;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.read.ForecastRequestReader;
import org.cordon.scenarios.internal.read.HubReader;

/** {@code cordon backtest}. {@link Backtest.Options} says what each component means. */
public record BacktestRequest(
        Scenario scenario,
        String cutoffs,
        @Default("" + PredictRequest.WEEKS) int weeks,
        List<String> against) implements Request<Backtest> {
    public BacktestRequest {
        Checks.count("--weeks", weeks, ForecastRequest.MOST_WEEKS);
        against = List.copyOf(against);
    }

    @Override
    public Answer<Backtest> answer(Execution execution) {
        return Backtest.of(this, execution);
    }

    BacktestStudy study() {
        Document document = scenario.document;
        List<CutOff> cutOffs = HubReader.cutOffs(cutoffs, document);
        return new BacktestStudy(
                ForecastRequestReader.everything(document),
                cutOffs,
                weeks,
                cutOff -> ForecastRequestReader.read(document, cutOff, weeks));
    }
}
