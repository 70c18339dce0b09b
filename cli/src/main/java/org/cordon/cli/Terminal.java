package org.cordon.cli;

import org.cordon.scenarios.Output;
import picocli.CommandLine;

/** Prints to the terminal, without the control characters that a user's text might hold. */
final class Terminal {
    private Terminal() {}

    static void print(CommandLine.Model.CommandSpec spec, Output output) {
        output.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + printable(warning)));
        output.summary().forEach(line -> say(spec, line));
    }

    static void say(CommandLine.Model.CommandSpec spec, String line) {
        spec.commandLine().getOut().println(printable(line));
    }

    private static String printable(String line) {
        return line.replaceAll("\\p{Cntrl}", " ");
    }
}
