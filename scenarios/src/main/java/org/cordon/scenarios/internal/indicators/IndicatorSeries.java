package org.cordon.scenarios.internal.indicators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.series.Series;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.question.Surveillance;

/** The indicators by place and day. One that the counts cannot support has no value. */
public final class IndicatorSeries {
    private static final int WEEK = 7;
    private static final int MOST_NAMED = 6;

    /** One place's indicators by day, NaN where unknown, with the 95% interval of R. */
    public record Curves(Map<Indicator, double[]> values, double[] rLow, double[] rHigh) {
        public double[] of(Indicator indicator) {
            return Objects.requireNonNull(values.get(indicator));
        }
    }

    private final Surveillance counts;
    private final Map<Indicator, Levels> chosen;
    private final Territory territory;
    private final Calendar calendar;
    private final String counted;
    private final List<Curves> curves;

    /** Takes the levels that replace the usual ones. */
    public IndicatorSeries(Surveillance counts, Cori cori, Map<Indicator, Levels> chosen) {
        this.counts = counts;
        this.chosen = chosen;
        territory = counts.territory();
        calendar = counts.calendar();
        counted =
                counts.series().containsKey(Surveillance.POSITIVES) ? Surveillance.POSITIVES : Surveillance.ADMISSIONS;
        curves = IntStream.range(0, territory.size())
                .mapToObj(place -> compute(place, cori))
                .toList();
    }

    private Curves compute(int place, Cori cori) {
        double[] positives = over(Surveillance.POSITIVES, place, WEEK);
        double[] tests = over(Surveillance.TESTS, place, WEEK);
        double[] patients = over(Surveillance.INTENSIVE_CARE, place, 1);
        double beds = counts.beds()[place];
        double[][] r = cori.estimate(over(counted, place, 1));
        return new Curves(
                Map.of(
                        Indicator.INCIDENCE,
                                byDay(day -> 1e5
                                        * positives[day]
                                        / territory.place(place).population()),
                        Indicator.POSITIVITY,
                                byDay(day -> positives[day] <= tests[day] ? positives[day] / tests[day] : Double.NaN),
                        Indicator.TENSION, byDay(day -> beds > 0 ? patients[day] / beds : Double.NaN),
                        Indicator.R, r[0]),
                r[1],
                r[2]);
    }

    /** The sum over so many days that end with each. */
    private double[] over(String column, int place, int days) {
        Series series = counts.series().getOrDefault(column, Map.of()).get(place);
        return byDay(day -> series == null ? Double.NaN : series.over(calendar.date(day), days));
    }

    private double[] byDay(IntToDoubleFunction value) {
        return IntStream.rangeClosed(0, calendar.days()).mapToDouble(value).toArray();
    }

    public Levels levels(Indicator indicator, int day) {
        return chosen.getOrDefault(indicator, indicator.usual(counts.french(), calendar.date(day)));
    }

    public Optional<Zone> zone(Indicator indicator, int place, int day) {
        return levels(indicator, day).zone(curves(place).of(indicator)[day]);
    }

    public boolean isFrench() {
        return counts.french();
    }

    /** Says which places have counts and still no value on a day, and why that may be. */
    public List<Message> blanks(int day) {
        List<Message> blanks = new ArrayList<>();
        for (Indicator indicator : Indicator.values()) {
            List<String> names = IntStream.range(0, territory.size())
                    .filter(place -> isCounted(indicator, place)
                            && Double.isNaN(curves(place).of(indicator)[day]))
                    .mapToObj(place -> territory.place(place).name())
                    .toList();
            String key =
                    switch (indicator) {
                        case INCIDENCE -> "indicators.noIncidence";
                        case POSITIVITY -> "indicators.noPositivity";
                        case TENSION -> "indicators.noTension";
                        case R -> "indicators.noR";
                    };
            if (!names.isEmpty()) {
                blanks.add(Message.of(key, calendar.date(day), Text.few(names, MOST_NAMED), Cori.FEWEST_CASES));
            }
        }
        return blanks;
    }

    private boolean isCounted(Indicator indicator, int place) {
        Predicate<String> has =
                column -> counts.series().getOrDefault(column, Map.of()).containsKey(place);
        return switch (indicator) {
            case INCIDENCE -> has.test(Surveillance.POSITIVES);
            case POSITIVITY -> has.test(Surveillance.POSITIVES) && has.test(Surveillance.TESTS);
            case TENSION -> has.test(Surveillance.INTENSIVE_CARE) && counts.beds()[place] > 0;
            case R -> has.test(counted);
        };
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

    /** The places for which the files have anything. */
    public List<Integer> counted() {
        return counts.series().values().stream()
                .flatMap(byPlace -> byPlace.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** What R is estimated from. */
    public Message basisOfR() {
        return Message.of(counted.equals(Surveillance.POSITIVES) ? "indicators.positives" : "indicators.admissions");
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
