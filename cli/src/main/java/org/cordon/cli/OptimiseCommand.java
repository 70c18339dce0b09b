package org.cordon.cli;

import java.util.ArrayList;
import java.util.List;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Optimum;
import org.cordon.scenarios.Output;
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
    int draws = 200;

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
    Output execute(Scenario scenario, Execution execution) {
        Optimum.Options how = new Optimum.Options()
                .frontier(frontier)
                .draws(draws)
                .seed(seed)
                .against(against.stream()
                        .flatMap(CompareCommand::family)
                        .map(options::loadUnchanged)
                        .toList());
        return scenario.optimise(starts == null ? how : how.starts(starts), execution)
                .output();
    }
}
