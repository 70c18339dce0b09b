package org.cordon.scenarios;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.cordon.regions.Message;

/**
 * What a command gives besides its numbers.
 *
 * @param warnings what is no error and should still be known
 * @param summary the lines that the command prints
 * @param files those written, if a folder was {@linkplain Execution#writeTo asked for}
 */
public record Output(List<String> warnings, List<String> summary, List<Path> files) {
    public Output {
        warnings = List.copyOf(warnings);
        summary = List.copyOf(summary);
        files = List.copyOf(files);
    }

    static Output of(Collection<Message> warnings, List<String> summary, List<Path> files) {
        return new Output(warnings.stream().map(Message::toString).toList(), summary, files);
    }
}
