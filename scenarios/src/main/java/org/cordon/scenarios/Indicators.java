package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.InputException;
import org.cordon.regions.Place;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.indicators.Cori;
import org.cordon.scenarios.internal.indicators.Indicator;
import org.cordon.scenarios.internal.indicators.IndicatorSeries;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.read.Inputs;
import org.cordon.scenarios.internal.read.SurveillanceReader;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.write.SeriesFiles;

/**
 * The official French indicators, from Santé publique France's files.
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

    /** The places of the results. */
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

        public Options() {}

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
        Optional<Geography> geography =
                switch (options.by) {
                    case DEPARTMENT -> Optional.of(Geography.departments());
                    case REGION -> Optional.of(Geography.regions());
                    case NATION -> Optional.empty();
                };
        Territory territory = geography
                .map(Geography::territory)
                .orElseGet(() -> Territory.single(
                        "France", Arrays.stream(France.regions().populations()).sum()));
        Inputs inputs = new Inputs();
        List<Table> tables =
                files.stream().map(file -> options.format.read(file, inputs)).toList();
        IndicatorSeries series =
                new IndicatorSeries(SurveillanceReader.read(tables, territory, inputs::warn), options.serial);
        Calendar calendar = series.calendar();
        int day = options.date.map(calendar::day).orElseGet(series::latest);
        if (!calendar.contains(day)) {
            throw new InputException(
                    "--date " + calendar.date(day),
                    0,
                    "The files run from " + calendar.start() + " to " + calendar.end() + ". Choose one of those days.");
        }
        try (Session session = new Session("indicators", execution)) {
            session.write(folder -> SeriesFiles.write(series, folder));
            session.report(
                    (reporter, folder) -> reporter.indicators(series, day, geography, inputs.warnings(), folder));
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
