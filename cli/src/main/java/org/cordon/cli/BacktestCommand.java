package org.cordon.cli;

import java.util.ArrayList;
import java.util.List;
import org.cordon.scenarios.BacktestRequest;
import org.cordon.scenarios.PredictRequest;
import org.cordon.scenarios.Request;
import org.cordon.scenarios.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description = "Scores predictions from past dates, against a flat baseline and others' forecasts.")
final class BacktestCommand extends ScenarioCommand {
    @Option(
            names = "--cutoffs",
            required = true,
            paramLabel = "FIRST:LAST:DAYS|FILE",
            description = "The dates to predict from: a range, or a table.")
    String cutOffs = "";

    @Option(names = "--weeks", paramLabel = "N", description = "How many weeks to predict (default: ${DEFAULT-VALUE}).")
    int weeks = PredictRequest.WEEKS;

    @Option(
            names = "--against",
            paramLabel = "FILE",
            description = "Forecasts in the hubverse's or the European hub's format. May be repeated.")
    List<String> against = new ArrayList<>();

    @Override
    Request<?> request(Scenario scenario) {
        return new BacktestRequest(scenario, cutOffs, weeks, against);
    }
}
