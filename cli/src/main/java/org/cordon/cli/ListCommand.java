package org.cordon.cli;

import java.util.List;
import org.cordon.scenarios.Catalogue;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "list", description = "Lists the bundled scenarios, models and groups.")
final class ListCommand implements Runnable {
    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Override
    public void run() {
        list("Scenarios", Catalogue.scenarios());
        list("Models", Catalogue.models());
        list("Groups", Catalogue.groups());
        Terminal.say(spec, "To start from one: cordon show NAME > mine.yaml");
    }

    private void list(String heading, List<String> names) {
        int width = names.stream().mapToInt(String::length).max().orElse(0);
        Terminal.say(spec, heading);
        names.forEach(name ->
                Terminal.say(spec, "  " + name + " ".repeat(width + 2 - name.length()) + Catalogue.title(name)));
        Terminal.say(spec, "");
    }
}
