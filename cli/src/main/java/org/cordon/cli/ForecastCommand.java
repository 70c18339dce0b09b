package org.cordon.cli;

import java.util.Locale;
import java.util.Optional;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.forecast.Beds;
import org.cordon.scenarios.internal.forecast.Forecast;
import org.cordon.scenarios.internal.forecast.History;
import org.cordon.scenarios.internal.format.Inputs;
import org.cordon.viewer.internal.report.ForecastReport;
import org.cordon.viewer.internal.report.Sentences;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "forecast", description = "Carries a daily series forward by double exponential smoothing.")
final class ForecastCommand extends Writing {
    enum Method {
        BROWN,
        HOLT
    }

    enum Counts {
        LEVEL,
        DAILY,
        CUMULATIVE
    }

    @Parameters(paramLabel = "FILE", description = "A table with a date column, or the bundled algeria-2020.csv.")
    String file;

    @Option(names = "--column", paramLabel = "HEADER", description = "The series (default: ${DEFAULT-VALUE}).")
    String column = "cases";

    @Option(names = "--place", paramLabel = "PLACE", description = "One place (default: all, added up).")
    String place = "";

    @Option(names = "--days", paramLabel = "N", description = "How far ahead (default: ${DEFAULT-VALUE}).")
    int days = 14;

    @Option(
            names = "--method",
            paramLabel = "brown|holt",
            description = "One smoothing constant (the default), or two.")
    Method method = Method.BROWN;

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
            names = "--counts",
            paramLabel = "level|daily|cumulative",
            description = "For beds: people ill at one time (the default), new cases, or their running total.")
    Counts counts = Counts.LEVEL;

    @Option(
            names = "--stay",
            paramLabel = "DAYS",
            description = "For beds from new cases, the length of a stay (default: ${DEFAULT-VALUE}).")
    int stay = 14;

    @Mixin
    TableFlags flags;

    @Override
    public void run() {
        Optional<Beds> beds = Optional.ofNullable(capacity)
                .map(limit -> new Beds(
                        counts.name().toLowerCase(Locale.ROOT),
                        within("--bed-share", share, 0, 1),
                        count("--stay", stay, Limits.DAYS),
                        within("--capacity", limit, 0, 1e10)));
        Inputs inputs = flags.inputs();
        String name = method.name().toLowerCase(Locale.ROOT);
        Forecast forecast = new Forecast(
                History.read(flags.read(file, inputs), column, place, inputs::warn),
                name,
                count("--days", days, Limits.DAYS),
                within("--interval", interval, 0.01, 0.9999),
                beds);
        write("forecast", folder -> {
            forecast.write(folder);
            ForecastReport.of(forecast, name, interval, inputs.warnings()).write(folder);
            warn(inputs.warnings());
            say(Sentences.smoothing(forecast, name));
            table(forecast.table());
        });
    }
}
