package org.cordon.viewer.internal.report;

import java.util.List;
import java.util.Optional;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.ensemble.Spread;
import org.cordon.scenarios.internal.fit.BestFit;
import org.cordon.scenarios.internal.forecast.Extrapolation;
import org.cordon.scenarios.internal.indicators.IndicatorSeries;
import org.cordon.scenarios.internal.optimise.BestPlan;
import org.cordon.scenarios.internal.origin.ClosestRun;
import org.cordon.scenarios.internal.origin.Clusters;
import org.cordon.scenarios.internal.origin.Ranking;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.predict.Predicted;
import org.cordon.scenarios.internal.predict.Scored;
import org.cordon.scenarios.internal.reproduction.RunResult;
import org.cordon.scenarios.internal.sweep.Swept;
import org.cordon.scenarios.internal.write.OutputFolder;
import org.cordon.scenarios.internal.write.Reporter;

/** Writes the report of each command. */
public final class Reports implements Reporter {
    /** For the service loader. */
    public Reports() {}

    @Override
    public void run(RunResult result, List<String> warnings, OutputFolder folder) {
        RunReport.of(result, warnings).write(folder);
    }

    @Override
    public void compare(Compared compared, OutputFolder folder) {
        CompareReport.of(compared).write(folder);
    }

    @Override
    public void sweep(Swept swept, OutputFolder folder) {
        SweepReport.of(swept).write(folder);
    }

    @Override
    public void ensemble(Spread spread, OutputFolder folder) {
        EnsembleReport.of(spread).write(folder);
    }

    @Override
    public void fit(BestFit fit, OutputFolder folder) {
        FitReport.of(fit).write(folder);
    }

    @Override
    public void origin(Ranking ranking, List<String> warnings, OutputFolder folder) {
        OriginReport.of(ranking, warnings).write(folder);
    }

    @Override
    public void forecast(
            Extrapolation forecast, String method, double level, List<String> warnings, OutputFolder folder) {
        ForecastReport.of(forecast, method, level, warnings).write(folder);
    }

    @Override
    public void indicators(
            IndicatorSeries indicators,
            int day,
            Optional<Geography> geography,
            List<String> warnings,
            OutputFolder folder) {
        IndicatorsReport.of(indicators, day, geography, warnings).write(folder);
    }

    @Override
    public void predict(Predicted predicted, OutputFolder folder) {
        PredictionReport.of(predicted).write(folder);
    }

    @Override
    public void backtest(Scored scored, OutputFolder folder) {
        BacktestReport.of(scored).write(folder);
    }

    @Override
    public void origin(Clusters clusters, List<ClosestRun> runs, List<String> warnings, OutputFolder folder) {
        ClusterReport.of(clusters, runs, warnings).write(folder);
    }

    @Override
    public void optimise(BestPlan result, List<String> warnings, OutputFolder folder) {
        OptimumReport.of(result, warnings).write(folder);
    }
}
