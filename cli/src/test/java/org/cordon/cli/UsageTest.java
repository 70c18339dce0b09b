package org.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.regions.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class UsageTest {
    private static List<String> descriptions(CommandLine command) {
        CommandLine.Model.CommandSpec spec = command.getCommandSpec();
        return Stream.of(
                        Stream.of(String.join(" ", spec.usageMessage().description())),
                        spec.args().stream().map(argument -> String.join(" ", argument.description())),
                        command.getSubcommands().values().stream().flatMap(each -> descriptions(each).stream()))
                .flatMap(texts -> texts)
                .toList();
    }

    @Test
    void everyCommandAndOptionIsDescribedInFrench() {
        List<String> english = descriptions(Main.commands(""));
        assertThat(descriptions(Usage.in(Language.FR, Main.commands(""))))
                .hasSameSizeAs(english)
                .noneMatch(english::contains);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            run calais-sir --threads x | --threads N cannot be 'x'. | ne peut pas valoir
            run calais-sir --thread 2 | Did you mean '--threads'? | Vouliez-vous dire
            sweep calais-sir | Give --vary NAME=VALUES. | Donnez --vary
            predict calais-sir --until May | a date such as 2020-03-17 | une date comme
            predict calais-sir --weeks 1 --weeks 2 | Give --weeks N only once. | qu’une fois
            run calais-sir --set beta | Write name=value | Écrivez
            """)
    void aMistakeInTheArgumentsIsSaidInTheLanguageAskedFor(String command, String english, String french) {
        assertThat(refusal(command)).startsWith("error: ").contains(english);
        assertThat(refusal(command + " --language fr")).startsWith("erreur").contains(french);
    }

    private static String refusal(String command) {
        StringWriter err = new StringWriter();
        assertThat(Main.execute(
                        new PrintWriter(Writer.nullWriter()), new PrintWriter(err, true), command.split(" ", -1)))
                .isEqualTo(2);
        return err.toString();
    }
}
