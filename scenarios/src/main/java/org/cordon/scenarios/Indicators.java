package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.indicators.Cori;
import org.cordon.scenarios.internal.indicators.Indicator;
import org.cordon.scenarios.internal.indicators.IndicatorSeries;
import org.cordon.scenarios.internal.indicators.Levels;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.question.Surveillance;
import org.cordon.scenarios.internal.read.Inputs;
import org.cordon.scenarios.internal.read.SurveillanceReader;
import org.cordon.scenarios.internal.report.IndicatorsReport;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.write.SeriesFiles;

/**
 * Incidence, positivity, tension and R, from tables of tests and of hospitals. The territory is France, unless the
 * {@link TableFormat} names another.
 *
 * @param date the day that the summary and the maps show
 */
public record Indicators(List<Day> days, LocalDate date, Output output) {
    /** A row of {@code indicators.csv}. What the files do not give is NaN. */
    public record Day(
            LocalDate date,
            Place place,
            double incidence,
            double positivity,
            double tension,
            double r,
            double rLow,
            double rHigh) {}

    /** The places of the results. Outside France: the territory's own, their parents, and all together. */
    public enum Level {
        DEPARTMENT,
        REGION,
        NATION
    }

    /** As the flags of {@code cordon indicators}. */
    public static final class Options {
        private Level by = Level.DEPARTMENT;
        private Optional<LocalDate> date = Optional.empty();
        private double serialMean = IndicatorsRequest.SERIAL_MEAN;
        private double serialSd = IndicatorsRequest.SERIAL_SD;
        private TableFormat format = new TableFormat();

        private Optional<Forecast.Counts> counts = Optional.empty();
        private final Map<String, IndicatorsRequest.Thresholds> levels = new LinkedHashMap<>();

        public Options() {}

        /** What a row of tests or admissions covers; by default, its day. Patients in intensive care are always a level. */
        public Options counts(Forecast.Counts kind) {

            counts = Optional.of(kind);
            return this;
        }

        /** The values from which incidence, positivity, tension or R is orange, and red. */
        public Options levels(String indicator, double orange, double red) {

            levels.put(indicator, new IndicatorsRequest.Thresholds(orange, red));
            return this;
        }

        public Options by(Level level) {
            by = level;
            return this;
        }

        /** By default, the last day with every indicator. */
        public Options date(LocalDate shown) {
            date = Optional.of(shown);
            return this;
        }

        /** In days, for R. */
        public Options serialInterval(double mean, double deviation) {
            serialMean = mean;
            serialSd = deviation;
            return this;
        }

        public Options format(TableFormat table) {
            format = table;
            return this;
        }

        private IndicatorsRequest request(List<String> files) {
            return new IndicatorsRequest(files, format.settings(), by, date, serialMean, serialSd, counts, levels);
        }
    }

    /** Takes the paths of files of tests, of hospital beds or of admissions. */
    public static Indicators of(List<String> files, Options options, Execution execution) {
        return options.request(files).answer(execution.bare()).result();
    }

    static Answer<Indicators> of(IndicatorsRequest request, Execution execution) {
        Map<Indicator, Levels> levels = request.levelsByIndicator();
        Inputs inputs = new Inputs();
        Optional<Geography> given = request.table().geography(inputs);
        Geography named =
                given.orElseGet(request.by() == Level.DEPARTMENT ? Geography::departments : Geography::regions);
        Territory places = named.territory();
        boolean byParent = request.by() == Level.REGION && places.grouping().isPresent();
        Optional<Geography> geography =
                request.by() == Level.NATION ? Optional.empty() : Optional.of(byParent ? named.parents() : named);
        Territory.Grouping results = geography.isEmpty()
                ? Territory.Grouping.whole(named.isFrance() ? "France" : "All places", places)
                : byParent ? places.grouping().orElseThrow() : Territory.Grouping.itself(places);
        List<Table> tables = request.files().stream()
                .map(file -> request.table().read(file, inputs))
                .toList();
        Surveillance counts = new SurveillanceReader(
                        places, results, request.table().timing(request.counts()), inputs::warn)
                .read(tables, given.isEmpty());
        IndicatorSeries series =
                new IndicatorSeries(counts, new Cori(request.serialMean(), request.serialSd()), levels);
        Calendar calendar = series.calendar();
        int day = request.date().map(calendar::day).orElseGet(series::latest);
        if (!calendar.contains(day)) {
            throw new InputException(
                    "--date " + calendar.date(day),
                    0,
                    Message.of("request.dateOutsideFiles", calendar.start(), calendar.end()));
        }
        series.blanks(day).forEach(inputs::warn);
        try (Session session = new Session("indicators", execution)) {
            session.write(folder -> SeriesFiles.write(series, folder));
            session.report(() -> IndicatorsReport.of(series, day, geography, inputs.warnings()));
            return session.answer(new Indicators(
                    days(series), calendar.date(day), session.finish(inputs.warnings(), Summaries.of(series, day))));
        }
    }

    private static List<Day> days(IndicatorSeries series) {
        List<Day> days = new ArrayList<>();
        for (int day = 0; day <= series.calendar().days(); day++) {
            for (int place = 0; place < series.territory().size(); place++) {
                IndicatorSeries.Curves own = series.curves(place);
                days.add(new Day(
                        series.calendar().date(day),
                        series.territory().place(place),
                        own.of(Indicator.INCIDENCE)[day],
                        own.of(Indicator.POSITIVITY)[day],
                        own.of(Indicator.TENSION)[day],
                        own.of(Indicator.R)[day],
                        own.rLow()[day],
                        own.rHigh()[day]));
            }
        }
        return Collections.unmodifiableList(days);
    }
}
