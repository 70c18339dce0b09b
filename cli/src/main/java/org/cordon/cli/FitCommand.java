package org.cordon.cli;

import java.time.LocalDate;
import java.util.Optional;
import org.cordon.scenarios.FitRequest;
import org.cordon.scenarios.Request;
import org.cordon.scenarios.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "fit", description = "Estimates what the scenario lists under 'estimate' from its observations.")
final class FitCommand extends ScenarioCommand {
    @Option(
            names = "--until",
            paramLabel = "DATE",
            description = "Fits only what came before this date, and scores the forecast from it on.")
    @Nullable
    LocalDate until;

    @Option(
            names = "--horizon",
            paramLabel = "DAYS",
            description = "With --until, how many days to score (default: all).")
    @Nullable
    Integer horizon;

    @Option(
            names = "--starts",
            paramLabel = "N",
            description = "How many searches to make (default: ${DEFAULT-VALUE}).")
    int starts = FitRequest.STARTS;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Chooses their starting points (default: ${DEFAULT-VALUE}).")
    long seed = 1;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Also draws so many times from the posterior, for ensemble and compare.")
    @Nullable
    Integer draws;

    @Option(names = "--approximate", description = "Takes those draws by a quicker, approximate method.")
    boolean approximate;

    @Option(names = "--refine", description = "Begins the first search at the scenario's own values.")
    boolean refine;

    @Override
    Request<?> request(Scenario scenario) {
        return new FitRequest(
                scenario,
                starts,
                seed,
                Optional.ofNullable(until),
                Optional.ofNullable(horizon),
                Optional.ofNullable(draws),
                approximate,
                refine);
    }
}
