package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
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
        private Cori serial = new Cori(7, 5.2);
        private TableFormat format = new TableFormat();

        private Optional<Forecast.Counts> counts = Optional.empty();
        private final Map<Indicator, Levels> levels = new EnumMap<>(Indicator.class);

        public Options() {}

        /** What a row of tests or admissions covers; by default, its day. Patients in intensive care are always a level. */
        public Options counts(Forecast.Counts kind) {
            if (kind == Forecast.Counts.LEVEL) {
                throw new InputException(
                        "--counts level", 0, "Tests and admissions are events. Choose daily, weekly or cumulative.");
            }
            counts = Optional.of(kind);
            return this;
        }

        /** The values from which incidence, positivity, tension or R is orange, and red. */
        public Options levels(String indicator, double orange, double red) {
            Indicator named = Stream.of(Indicator.values())
                    .filter(each -> each.column.equalsIgnoreCase(indicator))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "--levels " + indicator,
                            0,
                            "No such indicator. Choose incidence, positivity, tension or R."));
            double most = named == Indicator.POSITIVITY ? 1 : named == Indicator.TENSION ? 10 : 1e5;
            Checks.within("--levels " + indicator + ", orange", orange, 0, most);
            levels.put(named, new Levels(orange, Checks.within("--levels " + indicator + ", red", red, orange, most)));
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
            serial = new Cori(
                    Checks.within("--serial-mean", mean, 1.1, 30), Checks.within("--serial-sd", deviation, 0.1, 20));
            return this;
        }

        public Options format(TableFormat table) {
            format = table;
            return this;
        }
    }

    /** Takes the paths of files of tests, of hospital beds or of admissions. */
    public static Indicators of(List<String> files, Options options, Execution execution) {
        if (files.isEmpty()) {
            throw new InputException("indicators", 0, "Name at least one file.");
        }
        Inputs inputs = new Inputs();
        Optional<Geography> given = options.format.geography(inputs);
        Geography named = given.orElseGet(options.by == Level.DEPARTMENT ? Geography::departments : Geography::regions);
        Territory places = named.territory();
        boolean byParent = options.by == Level.REGION && places.grouping().isPresent();
        Optional<Geography> geography =
                options.by == Level.NATION ? Optional.empty() : Optional.of(byParent ? named.parents() : named);
        Territory.Grouping results = geography.isEmpty()
                ? Territory.Grouping.whole(named.isFrance() ? "France" : "All places", places)
                : byParent ? places.grouping().orElseThrow() : Territory.Grouping.itself(places);
        List<Table> tables =
                files.stream().map(file -> options.format.read(file, inputs)).toList();
        Surveillance counts = new SurveillanceReader(
                        places, results, options.format.timing(options.counts), inputs::warn)
                .read(tables, given.isEmpty());
        IndicatorSeries series = new IndicatorSeries(counts, options.serial, Map.copyOf(options.levels));
        Calendar calendar = series.calendar();
        int day = options.date.map(calendar::day).orElseGet(series::latest);
        if (!calendar.contains(day)) {
            throw new InputException(
                    "--date " + calendar.date(day),
                    0,
                    "The files run from " + calendar.start() + " to " + calendar.end() + ". Choose one of those days.");
        }
        series.blanks(day).forEach(inputs::warn);
        try (Session session = new Session("indicators", execution)) {
            session.write(folder -> SeriesFiles.write(series, folder));
            session.report(() -> IndicatorsReport.of(series, day, geography, inputs.warnings()));
            return new Indicators(
                    days(series), calendar.date(day), session.finish(inputs.warnings(), Summaries.of(series, day)));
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
