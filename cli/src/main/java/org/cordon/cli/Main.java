package org.cordon.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.cordon.regions.InputException;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.regions.OutputException;
import org.cordon.scenarios.Catalogue;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code cordon} command. It exits with 0, with 2 for bad input, and with 1 for anything else. */
@Command(
        name = "cordon",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        description = "Simulates an epidemic over a network of places.")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            ListCommand.class,
            ShowCommand.class,
            CheckCommand.class,
            CompareCommand.class,
            FitCommand.class,
            PredictCommand.class,
            BacktestCommand.class,
            OriginCommand.class,
            SweepCommand.class,
            EnsembleCommand.class,
            OptimiseCommand.class,
            IndicatorsCommand.class,
            ForecastCommand.class,
            ServeCommand.class);
    private static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    /** With only the command of that name if there is one, since describing them all slows every start. */
    static CommandLine commands(String first) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command ->
                        command.getSimpleName().toLowerCase(Locale.ROOT).equals(first + "command"))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        Language language = Terminal.languageOf(List.of(arguments));
        Consumer<Message> error = problem -> err.println(language.say(Message.of("terminal.error", problem)));
        CommandLine line = Usage.in(language, commands(arguments.length == 0 ? "" : arguments[0]))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(LocalDate.class, LocalDate::parse)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, given) -> {
                    error.accept(Usage.problem(e));

                    err.println(language.say(Message.of(
                            "terminal.see", e.getCommandLine().getCommandSpec().qualifiedName())));
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> report(e, error, err));
        try {
            return line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
        } catch (OutOfMemoryError e) {
            error.accept(Message.of("terminal.outOfMemory"));
            return 1;
        } finally {
            out.flush();
        }
    }

    private static int report(Exception e, Consumer<Message> error, PrintWriter err) {
        if (e instanceof InputException refusal) {
            error.accept(refusal.problem());
            return BAD_INPUT;
        }
        if (e instanceof UncheckedIOException failure) {
            error.accept(Message.of(
                    "terminal.diskFailed",
                    e instanceof OutputException known ? known.problem() : String.valueOf(failure.getMessage())));
        } else {
            error.accept(Message.of("terminal.fault"));
            e.printStackTrace(err);
        }
        return 1;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"cordon " + Catalogue.version()};
        }
    }
}
