package org.cordon.cli;

import java.util.ArrayList;
import java.util.List;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.CheckRequest;
import org.cordon.scenarios.CheckTableRequest;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Request;
import org.cordon.scenarios.TableFormat;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Checks a scenario and prints its timeline, without running it. Given a table, says what is read in it.")
final class CheckCommand implements Runnable {
    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Mixin
    Terminal terminal;

    @Parameters(
            paramLabel = "SCENARIO",
            description = "A bundled scenario's name, or the path of a scenario or a table.")
    String scenario;

    @Mixin
    ScenarioOptions options;

    @Mixin
    TableFlags flags;

    @Option(
            names = "--column",
            paramLabel = "HEADER",
            description = "For a table, a column to describe (default: all those of numbers).")
    List<String> columns = new ArrayList<>();

    @Override
    public void run() {
        boolean table = TableFormat.isTable(scenario);
        for (CommandLine.Model.OptionSpec option :
                spec.commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            if (!List.of("--data", "--language").contains(name) && name.equals("--set") == table) {
                throw new InputException(
                        name, 0, table ? Message.of("terminal.forAScenario") : Message.of("terminal.forATable"));
            }
        }
        Request<?> request = table
                ? new CheckTableRequest(scenario, flags.settings(options.data), columns, flags.counts())
                : new CheckRequest(options.load(scenario));
        terminal.print(request.answer(new Execution()));
    }
}
