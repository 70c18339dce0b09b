package org.cordon.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.cordon.regions.Language;
import org.cordon.regions.Message;
import picocli.CommandLine;

/** The help, and the errors in a command's arguments, in a language. */
final class Usage {
    private Usage() {}

    /** The English stands beside each option. */
    static CommandLine in(Language language, CommandLine commands) {
        return language == Language.EN
                ? commands
                : commands.setResourceBundle(
                        ResourceBundle.getBundle("org.cordon.cli.help", Locale.forLanguageTag(language.code())));
    }

    static Message problem(CommandLine.ParameterException e) {
        if (e instanceof CommandLine.UnmatchedArgumentException unknown) {
            List<String> near = unknown.getSuggestions();
            return Message.sentences(
                    Message.of(
                            "terminal.unknownArgument", unknown.getUnmatched().get(0)),
                    near.isEmpty() ? Message.NONE : Message.of("terminal.didYouMean", near.get(0)));
        }
        if (e instanceof CommandLine.MissingParameterException missing) {
            return Message.of(
                    "terminal.missingArgument",
                    missing.getMissing().stream().map(Usage::synopsis).toList());
        }
        if (e instanceof CommandLine.OverwrittenOptionException twice) {
            return Message.of("terminal.givenTwice", synopsis(twice.getOverwritten()));
        }
        if (e.getArgSpec() == null || e.getValue() == null) {
            return Message.plain(String.valueOf(e.getMessage()));
        }
        return Message.of(
                "terminal.badArgument",
                synopsis(e.getArgSpec()),
                e.getValue(),
                e.getArgSpec().type() == LocalDate.class ? Message.of("terminal.dateForm") : Message.NONE);
    }

    private static String synopsis(CommandLine.Model.ArgSpec argument) {
        String name = argument instanceof CommandLine.Model.OptionSpec option ? option.longestName() : "";
        return (name + " " + (argument.arity().max() == 0 ? "" : argument.paramLabel())).strip();
    }
}
