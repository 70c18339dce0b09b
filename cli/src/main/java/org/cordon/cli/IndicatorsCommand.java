package org.cordon.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cordon.scenarios.Indicators;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "indicators",
        description = "Computes incidence, positivity, ICU tension and the effective R from the official French files.")
final class IndicatorsCommand extends Writing {

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Santé publique France's files of tests, of hospital beds or of admissions.")
    List<String> files;

    @Option(
            names = "--by",
            paramLabel = "department|region|nation",
            description = "The places of the results (default: department).")
    Indicators.Level by = Indicators.Level.DEPARTMENT;

    @Option(
            names = "--date",
            paramLabel = "DATE",
            description = "The day of the maps (default: the last with every indicator).")
    @Nullable
    LocalDate date;

    @Option(
            names = "--serial-mean",
            paramLabel = "DAYS",
            description = "The mean serial interval, for R (default: ${DEFAULT-VALUE}).")
    double mean = 7;

    @Option(
            names = "--serial-sd",
            paramLabel = "DAYS",
            description = "Its standard deviation (default: ${DEFAULT-VALUE}).")
    double deviation = 5.2;

    @Mixin
    TableFlags flags;

    @Override
    public void run() {
        Indicators.Options how =
                new Indicators.Options().by(by).serialInterval(mean, deviation).format(flags.format());
        Optional.ofNullable(date).ifPresent(how::date);
        write("indicators", execution -> Indicators.of(files, how, execution).output());
    }
}
