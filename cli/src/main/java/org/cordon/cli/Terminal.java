package org.cordon.cli;

import java.util.List;
import java.util.Locale;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import org.cordon.scenarios.Answer;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Prints in the language that was asked for, without the control characters that a user's text might hold. */
final class Terminal {
    private static final String OPTION = "--language";

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    CommandLine.Model.CommandSpec spec;

    @Option(
            names = OPTION,
            paramLabel = "en|fr",
            description = "The language of what is printed, of the report and of the maps (default: ${DEFAULT-VALUE}).")
    String code = "en";

    /** For errors, which may come before the options are read: English, unless the arguments ask for French. */
    static Language languageOf(List<String> arguments) {
        String words = " " + String.join(" ", arguments).toLowerCase(Locale.ROOT) + " ";
        return words.contains(" " + OPTION + " fr ") || words.contains(" " + OPTION + "=fr ")
                ? Language.FR
                : Language.EN;
    }

    Language language() {
        return Language.of(code, OPTION);
    }

    void print(Answer<?> answer) {
        answer.messages()
                .forEach(warning ->
                        spec.commandLine().getErr().println(printable(Message.of("terminal.warning", warning))));
        answer.summary(language()).forEach(this::say);
    }

    /** Takes a message, or a line that is ready. */
    void say(Object line) {
        spec.commandLine().getOut().println(printable(line));
    }

    private String printable(Object line) {
        return language().say(line).replaceAll("\\p{Cntrl}", " ");
    }
}
