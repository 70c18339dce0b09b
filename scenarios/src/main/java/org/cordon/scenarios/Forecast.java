package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
        private String column = ExtrapolateRequest.COLUMN;
        private String place = "";
        private int days = ExtrapolateRequest.DAYS;
        private Method method = Method.BROWN;
        private double interval = ExtrapolateRequest.INTERVAL;
        private Optional<Counts> counts = Optional.empty();
        private Optional<Double> capacity = Optional.empty();
        private double share = 1;
        private int stay = ExtrapolateRequest.STAY;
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
            days = ahead;
            return this;
        }

        public Options method(Method smoothing) {
            method = smoothing;
            return this;
        }

        /** The probability between low and high. */
        public Options interval(double probability) {
            interval = probability;
            return this;
        }

        public Options counts(Counts kind) {
            counts = Optional.of(kind);
            return this;
        }

        /** Compares the beds needed with a capacity, if a share of the people counted need one for so many days. */
        public Options beds(double available, double shareInNeed, int daysOfStay) {
            share = shareInNeed;
            stay = daysOfStay;
            capacity = Optional.of(available);
            return this;
        }

        public Options format(TableFormat table) {
            format = table;
            return this;
        }

        private ExtrapolateRequest request(String file) {
            return new ExtrapolateRequest(
                    file, format.settings(), column, place, days, method, interval, counts, capacity, share, stay);
        }
    }

    /** Takes the path of a table with a date column, or the name of a bundled one. */
    public static Forecast of(String file, Options options, Execution execution) {
        return options.request(file).answer(execution.bare()).result();
    }

    static Answer<Forecast> of(ExtrapolateRequest request, Execution execution) {
        Inputs inputs = new Inputs();
        Table table = request.table().read(request.file(), inputs);
        Timing timing = request.table().timing(request.counts());
        History history = new HistoryReader(
                        table, request.table().geography(inputs).map(Geography::territory), inputs::warn)
                .read(
                        request.column(),
                        request.place(),
                        timing,
                        request.capacity().isPresent());

        Optional<Beds> beds = request.capacity()
                .map(capacity -> new Beds(history.tally(), request.bedShare(), request.stay(), capacity));
        String method = Format.word(request.method());
        Extrapolation forecast = new Extrapolation(history, method, request.days(), request.interval(), beds);
        try (Session session = new Session("forecast", execution)) {
            session.write(folder -> SeriesFiles.write(forecast, folder));
            session.report(() -> ForecastReport.of(forecast, method, request.interval(), inputs.warnings()));
            return session.answer(
                    new Forecast(days(forecast), session.finish(inputs.warnings(), Summaries.of(forecast, method))));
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
