package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.series.Timing;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.forecast.Beds;
import org.cordon.scenarios.internal.forecast.Extrapolation;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.question.History;
import org.cordon.scenarios.internal.read.HistoryReader;
import org.cordon.scenarios.internal.read.Inputs;
import org.cordon.scenarios.internal.report.ForecastReport;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.write.SeriesFiles;

/** A daily series carried forward by double exponential smoothing. */
public record Forecast(List<Day> days, Output output) {
    /** A row of {@code forecast.csv}. The beds are NaN without a capacity. */
    public record Day(
            LocalDate date, double value, double low, double high, double beds, double bedsLow, double bedsHigh) {}

    /** One smoothing constant, or two. */
    public enum Method {
        BROWN,
        HOLT
    }

    /** People ill at one time, new cases, their running total, or the new cases of a week. */
    public enum Counts {
        LEVEL,
        DAILY,
        CUMULATIVE,
        WEEKLY
    }

    /** As the flags of {@code cordon forecast}. */
    public static final class Options {
        private String column = "cases";
        private String place = "";
        private int days = 14;
        private Method method = Method.BROWN;
        private double interval = 0.95;
        private Optional<Counts> counts = Optional.empty();
        private OptionalDouble capacity = OptionalDouble.empty();
        private double share = 1;
        private int stay = 14;
        private TableFormat format = new TableFormat();

        public Options() {}

        public Options column(String header) {
            column = header;
            return this;
        }

        /** By default, all are added up. */
        public Options place(String label) {
            place = label;
            return this;
        }

        public Options days(int ahead) {
            days = Checks.count("--days", ahead, Limits.DAYS);
            return this;
        }

        public Options method(Method smoothing) {
            method = smoothing;
            return this;
        }

        /** The probability between low and high. */
        public Options interval(double probability) {
            interval = Checks.within("--interval", probability, 0.01, 0.9999);
            return this;
        }

        public Options counts(Counts kind) {
            counts = Optional.of(kind);
            return this;
        }

        /** Compares the beds needed with a capacity, if a share of the people counted need one for so many days. */
        public Options beds(double available, double shareInNeed, int daysOfStay) {
            share = Checks.within("--bed-share", shareInNeed, 0, 1);
            stay = Checks.count("--stay", daysOfStay, Limits.DAYS);
            capacity = OptionalDouble.of(Checks.within("--capacity", available, 0, 1e10));
            return this;
        }

        public Options format(TableFormat table) {
            format = table;
            return this;
        }
    }

    /** Takes the path of a table with a date column, or the name of a bundled one. */
    public static Forecast of(String file, Options options, Execution execution) {
        Inputs inputs = new Inputs();
        Table table = options.format.read(file, inputs);
        Timing timing = options.format.timing(options.counts);
        History history = new HistoryReader(
                        table, options.format.geography(inputs).map(Geography::territory), inputs::warn)
                .read(options.column, options.place, timing, options.capacity.isPresent());

        Optional<Beds> beds = options.capacity.stream()
                .mapToObj(capacity -> new Beds(history.tally(), options.share, options.stay, capacity))
                .findFirst();
        String method = Format.word(options.method);
        Extrapolation forecast = new Extrapolation(history, method, options.days, options.interval, beds);
        try (Session session = new Session("forecast", execution)) {
            session.write(folder -> SeriesFiles.write(forecast, folder));
            session.report(() -> ForecastReport.of(forecast, method, options.interval, inputs.warnings()));
            return new Forecast(days(forecast), session.finish(inputs.warnings(), Summaries.of(forecast, method)));
        }
    }

    private static List<Day> days(Extrapolation forecast) {
        double[] none = new double[forecast.length()];
        Arrays.fill(none, Double.NaN);
        IntFunction<double[]> needed = scenario -> forecast.beds().isPresent() ? forecast.bedsNeeded(scenario) : none;
        double[] value = forecast.values(0);
        double[] low = forecast.values(1);
        double[] high = forecast.values(2);
        double[] beds = needed.apply(0);
        double[] bedsLow = needed.apply(1);
        double[] bedsHigh = needed.apply(2);
        return IntStream.range(forecast.known(), forecast.length())
                .mapToObj(day -> new Day(
                        forecast.date(day), value[day], low[day], high[day], beds[day], bedsLow[day], bedsHigh[day]))
                .toList();
    }
}
