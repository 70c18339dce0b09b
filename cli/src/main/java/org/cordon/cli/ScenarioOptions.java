package org.cordon.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.Scenario;
import picocli.CommandLine.Option;

/** The options of every command that reads a scenario. */
final class ScenarioOptions {
    static final String SCENARIO = "A bundled scenario's name, or a path.";

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Changes a value: beta=0.6, end=2020-06-01, lockdown.cS=0.5.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where to look for files that are not beside the scenario.")
    List<Path> data = new ArrayList<>();

    static void requireFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), 0, Message.of("terminal.noSuchFolder"));
        }
    }

    /** Without the settings. */
    Scenario loadUnchanged(String scenario) {
        return Scenario.load(scenario, data, List.of());
    }

    Scenario load(String scenario) {
        data.forEach(ScenarioOptions::requireFolder);
        return Scenario.load(scenario, data, settings);
    }
}
