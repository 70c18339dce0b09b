package org.cordon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    String column = "cases";

    @Option(names = "--place", paramLabel = "PLACE", description = "One place (default: all, added up).")
    String place = "";

    @Option(names = "--days", paramLabel = "N", description = "How far ahead (default: ${DEFAULT-VALUE}).")
    int days = 14;

    @Option(
            names = "--method",
            paramLabel = "brown|holt",
            description = "One smoothing constant (the default), or two.")
    Forecast.Method method = Forecast.Method.BROWN;

    @Option(
            names = "--interval",
            paramLabel = "SHARE",
            description = "The probability between low and high (default: ${DEFAULT-VALUE}).")
    double interval = 0.95;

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
    int stay = 14;

    @Mixin
    TableFlags flags;

    @Option(names = "--data", paramLabel = "DIR", description = "Another folder to look in.")
    List<Path> data = new ArrayList<>();

    @Override
    public void run() {
        Forecast.Options how = new Forecast.Options()
                .column(column)
                .place(place)
                .days(days)
                .method(method)
                .interval(interval)
                .format(flags.format(data));
        flags.counts().ifPresent(how::counts);
        if (capacity != null) {
            how.beds(capacity, share, stay);
        }
        write("forecast", execution -> Forecast.of(file, how, execution).output());
    }
}
