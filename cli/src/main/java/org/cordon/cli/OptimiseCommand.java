package org.cordon.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cordon.scenarios.OptimiseRequest;
import org.cordon.scenarios.Request;
import org.cordon.scenarios.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "optimise",
        aliases = "optimize",
        description = "Finds the best plan among those that the scenario lists under 'optimise'.")
final class OptimiseCommand extends ScenarioCommand {

    @Option(
            names = "--frontier",
            paramLabel = "FIGURE",
            arity = "0..1",
            fallbackValue = "deaths",
            description = "Also traces the objective against another figure (default: ${FALLBACK-VALUE}).")
    String frontier = "";

    @Option(
            names = "--against",
            paramLabel = "SCENARIO",
            description = "Draws a scenario, or a family such as 'summer-*', on the frontier. May be repeated.")
    List<String> against = new ArrayList<>();

    @Option(
            names = "--draws",
            paramLabel = "N",
            description =
                    "Takes at most so many draws for the search, and as many others for the check (default: ${DEFAULT-VALUE}).")
    int draws = OptimiseRequest.DRAWS;

    @Option(
            names = "--starts",
            paramLabel = "N",
            description = "How many searches to make (default: 4 for a few values, and fewer for more).")
    @Nullable
    Integer starts;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Chooses the starts and the draws (default: ${DEFAULT-VALUE}).")
    long seed = 1;

    @Override
    Request<?> request(Scenario scenario) {
        return new OptimiseRequest(
                scenario,
                Optional.ofNullable(starts),
                seed,
                draws,
                frontier,
                against.stream()
                        .flatMap(CompareCommand::family)
                        .map(options::loadUnchanged)
                        .toList());
    }
}
