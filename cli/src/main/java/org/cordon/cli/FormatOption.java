package org.cordon.cli;

import org.cordon.scenarios.Execution;
import picocli.CommandLine.Option;

/** The option of the commands that write large tables. */
final class FormatOption {
    @Option(
            names = "--format",
            paramLabel = "csv|parquet",
            description = "Of the tables by day and place (default: csv).")
    Execution.Format format = Execution.Format.CSV;
}
