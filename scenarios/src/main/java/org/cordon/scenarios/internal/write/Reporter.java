package org.cordon.scenarios.internal.write;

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

/** A service that adds {@code report.html} to a command's files. The viewer's jar has one. */
public interface Reporter {
    void run(RunResult result, List<String> warnings, OutputFolder folder);

    void compare(Compared compared, OutputFolder folder);

    void sweep(Swept swept, OutputFolder folder);

    void ensemble(Spread spread, OutputFolder folder);

    void fit(BestFit fit, OutputFolder folder);

    void predict(Predicted predicted, OutputFolder folder);

    void backtest(Scored scored, OutputFolder folder);

    void origin(Ranking ranking, List<String> warnings, OutputFolder folder);

    void origin(Clusters clusters, List<ClosestRun> runs, List<String> warnings, OutputFolder folder);

    void optimise(BestPlan result, List<String> warnings, OutputFolder folder);

    void forecast(Extrapolation forecast, String method, double level, List<String> warnings, OutputFolder folder);

    void indicators(
            IndicatorSeries indicators,
            int day,
            Optional<Geography> geography,
            List<String> warnings,
            OutputFolder folder);
}
