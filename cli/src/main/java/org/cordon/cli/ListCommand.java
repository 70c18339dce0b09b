package org.cordon.cli;

import java.util.List;
import org.cordon.regions.Message;
import org.cordon.scenarios.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "Lists the bundled scenarios, models and groups.")
final class ListCommand implements Runnable {
    @Mixin
    Terminal terminal;

    @Override
    public void run() {
        list(Message.of("terminal.scenarios"), Catalogue.scenarios());
        list(Message.of("terminal.models"), Catalogue.models());
        list(Message.of("terminal.groups"), Catalogue.groups());
        terminal.say(Message.of("terminal.startFrom"));
    }

    private void list(Message heading, List<String> names) {
        int width = names.stream().mapToInt(String::length).max().orElse(0);
        terminal.say(heading);
        names.forEach(name -> terminal.say(
                "  " + name + " ".repeat(width + 2 - name.length()) + Catalogue.title(name, terminal.language())));
        terminal.say("");
    }
}
