package org.cordon.cli;

import java.nio.file.Path;
import java.util.List;
import org.cordon.regions.Message;
import org.cordon.scenarios.Answer;
import org.cordon.scenarios.Execution;
import org.cordon.scenarios.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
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

    @Mixin
    Terminal terminal;

    Execution.Format format() {
        return Execution.Format.CSV;
    }

    /** Answers the request in the folder of that name, unless another was asked for. Then prints what it gave, and where. */
    void write(String name, Request<?> request) {
        Path folder = out != null ? out : Path.of("out", name);
        Execution execution = new Execution()
                .writeTo(folder)
                .language(terminal.code)
                .format(format())
                .preferCluster();
        if (threads != null) {
            execution.threads(threads);
        }
        TerminalProgress.to(spec.commandLine().getErr(), terminal.language()).ifPresent(execution::progress);
        Answer<?> answer = request.answer(execution);
        List<String> names = answer.files().stream()
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
        terminal.print(answer);
        terminal.say("");
        terminal.say(Message.of("terminal.wrote", names, folder.toString()));
        if (names.contains("report.html")) {
            terminal.say(
                    Message.of("terminal.open", folder.resolve("report.html").toString()));
        }
    }
}
