package org.cordon.cli;

import java.util.ArrayList;
import java.util.List;
import org.cordon.scenarios.Request;
import org.cordon.scenarios.Scenario;
import org.cordon.scenarios.SweepRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Runs a scenario for every combination of some values.")
final class SweepCommand extends ScenarioCommand {

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=VALUES",
            description =
                    "A list or a range: beta=0.5:0.8:0.05, lockdown.from=2020-03-10:2020-03-24:7. May be repeated.")
    List<String> vary = new ArrayList<>();

    @Override
    Request<?> request(Scenario scenario) {
        return new SweepRequest(scenario, vary);
    }
}
