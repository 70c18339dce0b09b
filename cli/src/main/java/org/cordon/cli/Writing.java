package org.cordon.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command that writes files: where they go, how many threads it uses, and what it prints. */
abstract class Writing implements Runnable {
    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: out/<scenario>).")
    @Nullable
    Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use (default: one per processor).")
    @Nullable
    Integer threads;

    @Option(
            names = "--language",
            paramLabel = "en|fr",
            description = "The language of the report and the maps (default: ${DEFAULT-VALUE}).")
    String language = "en";

    /** Does the work in the folder of that name, unless another was asked for. Then prints what it gave, and where. */
    void write(String name, Function<Execution, Output> work) {
        Path folder = out != null ? out : Path.of("out", name);
        Execution execution = new Execution().writeTo(folder).language(language).preferCluster();
        if (threads != null) {
            execution.threads(threads);
        }
        TerminalProgress.to(spec.commandLine().getErr()).ifPresent(execution::progress);
        Output output = work.apply(execution);
        List<String> names = output.files().stream()
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
        Terminal.print(spec, output);
        Terminal.say(spec, "");
        Terminal.say(spec, "Wrote " + String.join(", ", names) + " in " + folder);
        if (names.contains("report.html")) {
            Terminal.say(spec, "Open " + folder.resolve("report.html"));
        }
    }
}
