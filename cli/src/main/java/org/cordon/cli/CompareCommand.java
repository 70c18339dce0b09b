package org.cordon.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cordon.scenarios.Catalogue;
import org.cordon.scenarios.CompareRequest;
import org.cordon.scenarios.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Compares scenarios with the first.")
final class CompareCommand extends Writing {
    @Parameters(
            paramLabel = "SCENARIO",
            arity = "1..*",
            description = "Bundled names or paths. 'summer-*' stands for that whole family.")
    List<String> scenarios;

    @Option(names = "--from", paramLabel = "DATE", description = "Counts from this date (default: the start).")
    @Nullable
    LocalDate from;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "Takes at most so many draws for the intervals, or with 0, none (default: ${DEFAULT-VALUE}).")
    int draws = CompareRequest.DRAWS;

    @Mixin
    ScenarioOptions options;

    @Override
    public void run() {
        List<Scenario> loaded = scenarios.stream()
                .flatMap(CompareCommand::family)
                .map(options::load)
                .toList();
        write("compare", new CompareRequest(loaded, Optional.ofNullable(from), draws));
    }

    static Stream<String> family(String name) {
        List<String> members = Catalogue.scenarios().stream()
                .filter(each -> name.endsWith("*") && each.startsWith(name.substring(0, name.length() - 1)))
                .toList();
        return members.isEmpty() ? Stream.of(name) : members.stream();
    }
}
