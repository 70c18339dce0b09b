package org.cordon.cli;

import java.util.ArrayList;
import java.util.List;
import org.cordon.regions.InputException;
import org.cordon.scenarios.TableCheck;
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
            if (!name.equals("--data") && name.equals("--set") == table) {
                throw new InputException(
                        name,
                        0,
                        table
                                ? "This is for a scenario. Leave it out for a table."
                                : "This is for a table. In a scenario, write it beside 'file'.");
            }
        }
        Terminal.print(
                spec,
                table
                        ? TableCheck.of(scenario, flags.format(options.data), columns, flags.counts())
                        : options.load(scenario).check());
    }
}
