package org.cordon.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Checks a scenario and prints its timeline, without running it.")
final class CheckCommand implements Runnable {
    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = ScenarioOptions.SCENARIO)
    String scenario;

    @Mixin
    ScenarioOptions options;

    @Override
    public void run() {
        Terminal.print(spec, options.load(scenario).check());
    }
}
