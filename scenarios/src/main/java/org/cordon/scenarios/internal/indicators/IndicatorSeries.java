package org.cordon.scenarios.internal.indicators;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cordon.regions.internal.DailyTable;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.question.Surveillance;

/** The official indicators by place and day, from Santé publique France's files of tests and of hospitals. */
public final class IndicatorSeries {
    private static final int WEEK = 7;

    /** One place's indicators by day, NaN where unknown, with the 95% interval of R. */
    public record Curves(Map<Indicator, double[]> values, double[] rLow, double[] rHigh) {
        public double[] of(Indicator indicator) {
            return Objects.requireNonNull(values.get(indicator));
        }
    }

    private final Territory territory;
    private final Map<String, List<DailyTable.Series>> series;
    private final Calendar calendar;
    private final String counted;
    private final List<Curves> curves;

    public IndicatorSeries(Surveillance counts, Cori cori) {
        territory = counts.territory();
        series = counts.series();
        calendar = counts.calendar();
        counted = series.containsKey("P") ? "P" : "incid_hosp";
        curves = IntStream.range(0, territory.size())
                .mapToObj(place -> compute(place, cori))
                .toList();
    }

    private Curves compute(int place, Cori cori) {
        double[] positives = weekly(daily("P", place));
        double[] tests = weekly(daily("T", place));
        int region =
                territory.grouping().map(grouping -> grouping.parentOf()[place]).orElse(place);
        double[] beds = Objects.requireNonNull(France.regions().values().get("icuBeds"));
        double capacity = territory.size() == 1 ? Arrays.stream(beds).sum() : beds[region];
        double[][] r = cori.estimate(daily(counted, place));
        return new Curves(
                Map.of(
                        Indicator.INCIDENCE,
                                Arrays.stream(positives)
                                        .map(count -> 1e5
                                                * count
                                                / territory.place(place).population())
                                        .toArray(),
                        Indicator.POSITIVITY,
                                IntStream.range(0, tests.length)
                                        .mapToDouble(day -> tests[day] > 0 ? positives[day] / tests[day] : Double.NaN)
                                        .toArray(),
                        Indicator.TENSION,
                                Arrays.stream(daily("rea", region))
                                        .map(patients -> patients / capacity)
                                        .toArray(),
                        Indicator.R, r[0]),
                r[1],
                r[2]);
    }

    private double[] daily(String column, int place) {
        Map<LocalDate, Double> known = series.getOrDefault(column, List.of()).stream()
                .filter(each -> each.places()[0] == place)
                .findFirst()
                .map(DailyTable.Series::values)
                .orElse(new TreeMap<>());
        return IntStream.rangeClosed(0, calendar.days())
                .mapToDouble(day -> known.getOrDefault(calendar.date(day), Double.NaN))
                .toArray();
    }

    private static double[] weekly(double[] daily) {
        return IntStream.range(0, daily.length)
                .mapToDouble(day -> day < WEEK - 1
                        ? Double.NaN
                        : Arrays.stream(daily, day - WEEK + 1, day + 1).sum())
                .toArray();
    }

    public Territory territory() {
        return territory;
    }

    public Calendar calendar() {
        return calendar;
    }

    public Curves curves(int place) {
        return curves.get(place);
    }

    /** What R is estimated from. */
    public String counted() {
        return counted.equals("P") ? "positive tests" : "hospital admissions";
    }

    /** The indicators that these files give. */
    public List<Indicator> known() {
        return Arrays.stream(Indicator.values())
                .filter(indicator -> IntStream.rangeClosed(0, calendar.days()).anyMatch(day -> isKnown(indicator, day)))
                .toList();
    }

    /** The last day that has them all, or else the last day. */
    public int latest() {
        List<Indicator> known = known();
        return IntStream.rangeClosed(0, calendar.days())
                .filter(day -> known.stream().allMatch(indicator -> isKnown(indicator, day)))
                .max()
                .orElse(calendar.days());
    }

    private boolean isKnown(Indicator indicator, int day) {
        return curves.stream().anyMatch(place -> !Double.isNaN(place.of(indicator)[day]));
    }
}
