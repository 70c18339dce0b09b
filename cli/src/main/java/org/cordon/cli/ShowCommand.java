package org.cordon.cli;

import org.cordon.scenarios.Catalogue;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints a bundled scenario, model or set of groups, to start from.")
final class ShowCommand implements Runnable {
    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Parameters(
            paramLabel = "NAME",
            description = "A name from 'cordon list', or 'schema' for the JSON Schema of scenarios.")
    String name;

    @Override
    public void run() {
        spec.commandLine().getOut().print(Catalogue.text(name));
    }
}
