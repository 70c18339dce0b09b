package org.cordon.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Optional;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.scenarios.Execution;

/** Shows how far long work has come, on one line that is erased at the end. */
final class TerminalProgress implements Execution.Listener {
    private static final long PAUSE_NANOS = 250_000_000;

    private final PrintWriter err;
    private final Language language;
    private long next = System.nanoTime() + 4 * PAUSE_NANOS;
    private int width;

    private TerminalProgress(PrintWriter err, Language language) {
        this.language = language;
        this.err = err;
    }

    /** Shows nothing unless a person is watching. */
    @SuppressWarnings("SystemConsoleNull")
    static Optional<TerminalProgress> to(PrintWriter err, Language language) {
        Console console = System.console();
        try {
            // From Java 22 to 24 there is a console even without a terminal.
            boolean watched = console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
            return watched ? Optional.of(new TerminalProgress(err, language)) : Optional.empty();
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    @Override
    public synchronized void report(String what, long done, long total) {
        if (done >= total ? width > 0 : System.nanoTime() > next) {
            String line = done >= total ? "" : language.say(Message.of("terminal.progress", what, done, total));
            err.print("\r" + " ".repeat(width) + "\r" + line);
            err.flush();
            width = line.length();
            next = System.nanoTime() + PAUSE_NANOS;
        }
    }
}
