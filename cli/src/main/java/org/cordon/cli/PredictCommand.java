package org.cordon.cli;

import java.time.LocalDate;
import java.util.Optional;
import org.cordon.scenarios.PredictRequest;
import org.cordon.scenarios.Request;
import org.cordon.scenarios.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "predict",
        description = "Predicts the next weeks of a scenario's observations, with their uncertainty.")
final class PredictCommand extends ScenarioCommand {
    @Option(
            names = "--until",
            paramLabel = "DATE",
            description = "Uses only the rows before this date (default: the day after the first observations end).")
    @Nullable
    LocalDate until;

    @Option(names = "--weeks", paramLabel = "N", description = "How many weeks to predict (default: ${DEFAULT-VALUE}).")
    int weeks = PredictRequest.WEEKS;

    @Override
    Request<?> request(Scenario scenario) {
        return new PredictRequest(scenario, Optional.ofNullable(until), weeks);
    }
}
