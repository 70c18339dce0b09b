package org.cordon.cli;

import org.cordon.scenarios.Request;
import org.cordon.scenarios.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that writes files about one scenario. */
abstract class ScenarioCommand extends Writing {
    @Parameters(paramLabel = "SCENARIO", description = ScenarioOptions.SCENARIO)
    String name;

    @Mixin
    ScenarioOptions options;

    abstract Request<?> request(Scenario scenario);

    /** The folder under {@code out}. */
    String folder(Scenario scenario) {
        return scenario.name();
    }

    @Override
    public final void run() {
        Scenario scenario = options.load(name);
        write(folder(scenario), request(scenario));
    }
}
