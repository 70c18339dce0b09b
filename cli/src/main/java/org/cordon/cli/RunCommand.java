package org.cordon.cli;

import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Output;
import org.cordon.scenarios.Scenario;
import picocli.CommandLine.Command;

@Command(name = "run", description = "Runs a scenario and writes its series, zones, maps and report.")
final class RunCommand extends ScenarioCommand {
    @Override
    Output execute(Scenario scenario, Execution execution) {
        return scenario.run(execution).output();
    }
}
