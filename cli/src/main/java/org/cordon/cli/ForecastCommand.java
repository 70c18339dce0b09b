package org.cordon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cordon.scenarios.ExtrapolateRequest;
import org.cordon.scenarios.Forecast;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "forecast", description = "Carries a series forward by double exponential smoothing.")
final class ForecastCommand extends Writing {

    @Parameters(paramLabel = "FILE", description = "A table with a date column, or the bundled algeria-2020.csv.")
    String file;

    @Option(
            names = "--column",
            paramLabel = "HEADER",
            description = "The series, or an expression over columns (default: ${DEFAULT-VALUE}).")
    String column = ExtrapolateRequest.COLUMN;

    @Option(names = "--place", paramLabel = "PLACE", description = "One place (default: all, added up).")
    String place = "";

    @Option(names = "--days", paramLabel = "N", description = "How far ahead (default: ${DEFAULT-VALUE}).")
    int days = ExtrapolateRequest.DAYS;

    @Option(
            names = "--method",
            paramLabel = "brown|holt",
            description = "One smoothing constant (the default), or two.")
    Forecast.Method method = Forecast.Method.BROWN;

    @Option(
            names = "--interval",
            paramLabel = "SHARE",
            description = "The probability between low and high (default: ${DEFAULT-VALUE}).")
    double interval = ExtrapolateRequest.INTERVAL;

    @Option(
            names = "--capacity",
            paramLabel = "BEDS",
            description = "Compares the beds that each scenario needs with these.")
    @Nullable
    Double capacity;

    @Option(
            names = "--bed-share",
            paramLabel = "SHARE",
            description = "The share of the people counted who need a bed (default: 1).")
    double share = 1;

    @Option(
            names = "--stay",
            paramLabel = "DAYS",
            description = "For beds from new cases, the length of a stay (default: ${DEFAULT-VALUE}).")
    int stay = ExtrapolateRequest.STAY;

    @Mixin
    TableFlags flags;

    @Option(names = "--data", paramLabel = "DIR", description = "Another folder to look in.")
    List<Path> data = new ArrayList<>();

    @Override
    public void run() {
        write(
                "forecast",
                new ExtrapolateRequest(
                        file,
                        flags.settings(data),
                        column,
                        place,
                        days,
                        method,
                        interval,
                        flags.counts(),
                        Optional.ofNullable(capacity),
                        share,
                        stay));
    }
}
