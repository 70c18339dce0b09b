package org.cordon.cli;

import java.util.stream.Stream;
import org.cordon.engine.internal.Spelling;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.input.InputFile;
import org.cordon.scenarios.internal.format.Bundled;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints a bundled scenario or model, to start from.")
final class ShowCommand implements Runnable {
    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Parameters(
            paramLabel = "NAME",
            description = "A name from 'cordon list', or 'schema' for the JSON Schema of scenarios.")
    String name;

    @Override
    public void run() {
        InputFile file = name.equals("schema")
                ? Bundled.schema()
                : Bundled.SCENARIOS
                        .find(name)
                        .or(() -> Bundled.MODELS.find(name))
                        .orElseThrow(() -> new InputException(
                                "show " + name,
                                0,
                                "Nothing bundled has this name. "
                                        + Spelling.hint(
                                                name,
                                                Stream.of(Bundled.values())
                                                        .flatMap(kind -> kind.names().stream())
                                                        .toList())));
        spec.commandLine().getOut().print(file.text(warning -> {}));
    }
}
