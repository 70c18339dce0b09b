package org.cordon.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.Indicators;
import org.cordon.scenarios.IndicatorsRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "indicators",
        description =
                "Computes incidence, positivity, ICU tension and the effective R from tables of tests and hospitals.")
final class IndicatorsCommand extends Writing {

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Santé publique France's files, or tables with the columns cases, tests, icu or admissions.")
    List<String> files;

    @Option(
            names = "--by",
            paramLabel = "department|region|nation",
            description =
                    "The places of the results (default: department). With --places: its own, their parents, or all.")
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
    double mean = IndicatorsRequest.SERIAL_MEAN;

    @Option(
            names = "--serial-sd",
            paramLabel = "DAYS",
            description = "Its standard deviation (default: ${DEFAULT-VALUE}).")
    double deviation = IndicatorsRequest.SERIAL_SD;

    @Mixin
    TableFlags flags;

    @Option(
            names = "--levels",
            paramLabel = "NAME=ORANGE,RED",
            description = "Where an indicator turns orange and red, as in tension=0.3,0.5.")
    Map<String, String> levels = new LinkedHashMap<>();

    @Option(names = "--data", paramLabel = "DIR", description = "Another folder to look in.")
    List<Path> data = new ArrayList<>();

    @Override
    public void run() {
        Map<String, IndicatorsRequest.Thresholds> thresholds = new LinkedHashMap<>();
        levels.forEach((name, both) -> {
            if (!both.matches("\\d*\\.?\\d+, ?\\d*\\.?\\d+")) {
                throw new InputException("--levels " + name + "=" + both, 0, Message.of("terminal.twoLevels"));
            }
            String[] ends = both.split(",", 2);
            thresholds.put(
                    name, new IndicatorsRequest.Thresholds(Double.parseDouble(ends[0]), Double.parseDouble(ends[1])));
        });
        write(
                "indicators",
                new IndicatorsRequest(
                        files,
                        flags.settings(data),
                        by,
                        Optional.ofNullable(date),
                        mean,
                        deviation,
                        flags.counts(),
                        thresholds));
    }
}
