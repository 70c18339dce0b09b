package org.cordon.cli;

import java.time.LocalDate;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Output;
import org.cordon.scenarios.Prediction;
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
    int weeks = 4;

    @Override
    Output execute(Scenario scenario, Execution execution) {
        Prediction.Options how = new Prediction.Options().weeks(weeks);
        return scenario.predict(until == null ? how : how.until(until), execution)
                .output();
    }
}
