package org.cordon.scenarios;

import java.nio.file.Path;
import java.util.List;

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
}
