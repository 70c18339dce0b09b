package org.cordon.cli;

import java.util.ArrayList;
import java.util.List;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Request;
import org.cordon.scenarios.RunRequest;
import org.cordon.scenarios.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Runs a scenario and writes its series, zones, maps and report.")
final class RunCommand extends ScenarioCommand {
    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "NAME",
            description = "The columns of the series (default: all).")
    List<String> columns = new ArrayList<>();

    @Mixin
    FormatOption tables;

    @Override
    Execution.Format format() {
        return tables.format;
    }

    @Override
    Request<?> request(Scenario scenario) {
        return new RunRequest(scenario, columns);
    }
}
