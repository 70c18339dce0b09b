package org.cordon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.viewer.internal.app.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "serve", description = "Starts the web app, for this machine only.")
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;
    private static final int MOST_THREADS = 1024;

    @Mixin
    Terminal terminal;

    @Parameters(
            paramLabel = "FOLDER",
            arity = "0..1",
            description = "The folder whose scenarios it offers (default: the current one).")
    Path folder = Path.of("");

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port (default: ${DEFAULT-VALUE}; 0 for any that is free).")
    int port = 8080;

    @Option(names = "--data", paramLabel = "DIR", description = "Another folder whose files scenarios may read.")
    List<Path> data = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many runs to do at once (default: one per processor).")
    int threads = Math.max(2, Runtime.getRuntime().availableProcessors());

    @Override
    public Integer call() throws InterruptedException {
        Stream.concat(Stream.of(folder), data.stream()).forEach(ScenarioOptions::requireFolder);
        try (Server server = new Server(
                port == 0 ? 0 : count("--port", port, LAST_PORT),
                folder.toAbsolutePath(),
                data,
                count("--threads", threads, MOST_THREADS))) {
            terminal.say(Message.of("terminal.serving", server.address()));
            Thread.currentThread().join();
        }
        return 0;
    }

    private static int count(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw new InputException(option + " " + value, 0, Message.of("request.numberFromTo", 1, most));
        }
        return value;
    }
}
