package org.cordon.scenarios.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Source;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/** Everything observed of one place, or of several together, summed over a few periods. Sites are taken to err independently. */
final class Site {
    private static final int MOST_PERIODS = 10;
    private static final int WEEK = 7;

    /** Added to a count before its logarithm is taken. */
    static final double HALF = 0.5;

    /** One source over one period: the indices of its values, and what each is divided by. */
    private record Period(int source, List<Integer> values, double divisor, double day) {}

    final int[] places;

    /** Of the territory's people. */
    final double share;

    /** By period. */
    final double[] observed;

    private final List<Source> sources;
    private final List<Period> periods;

    private Site(int[] places, Plan plan, List<Source> sources, List<Period> periods) {
        share = Arrays.stream(places).mapToDouble(place -> plan.sizes()[place]).sum()
                / plan.unit().everyone();
        this.places = places;
        this.sources = sources;
        this.periods = periods;
        observed = sum((source, value) -> sources.get(source).values()[value]);
    }

    /** Groups are added up. Events are summed over a period, and levels averaged. */
    static List<Site> of(List<Source> sources, Plan plan) {
        Map<List<Integer>, List<Period>> byPlaces = new LinkedHashMap<>();
        for (int n = 0; n < sources.size(); n++) {
            int index = n;
            Source source = sources.get(n);
            IntSummaryStatistics days = Arrays.stream(source.days()).summaryStatistics();
            int span = days.getMax() - days.getMin() + 1;
            int width = span < 2 * WEEK ? (span + 1) / 2 : WEEK * (int) Math.ceil((double) span / WEEK / MOST_PERIODS);
            boolean events = plan.model().flows().containsAll(source.matches());
            Map<List<Integer>, Map<Integer, List<Integer>>> values = new LinkedHashMap<>();
            for (int i = 0; i < source.days().length; i++) {
                List<Integer> places = Arrays.stream(
                                source.series().get(source.seriesOf()[i]).places())
                        .sorted()
                        .boxed()
                        .toList();
                values.computeIfAbsent(places, key -> new TreeMap<>())
                        .computeIfAbsent((source.days()[i] - days.getMin()) / width, key -> new ArrayList<>())
                        .add(i);
            }
            values.forEach((places, byPeriod) -> byPeriod.values().forEach(own -> {
                IntSummaryStatistics dates =
                        own.stream().mapToInt(i -> source.days()[i]).distinct().summaryStatistics();
                byPlaces.computeIfAbsent(places, key -> new ArrayList<>())
                        .add(new Period(index, own, events ? 1 : dates.getCount(), dates.getAverage()));
            }));
        }
        return byPlaces.entrySet().stream()
                .map(site -> new Site(
                        site.getKey().stream().mapToInt(place -> place).toArray(), plan, sources, site.getValue()))
                .toList();
    }

    /** By period, from curves by source, series and day. */
    double[] expected(double[][][] curves) {
        return sum((source, value) -> curves[source][sources.get(source).seriesOf()[value]][
                sources.get(source).days()[value]]);
    }

    boolean covers(int place) {
        return Arrays.binarySearch(places, place) >= 0;
    }

    /** The mean day of what was observed here. */
    double bulk() {
        return IntStream.range(0, observed.length)
                        .mapToDouble(n -> (observed[n] + HALF) * periods.get(n).day())
                        .sum()
                / Arrays.stream(observed).map(value -> value + HALF).sum();
    }

    /**
     * Of the logarithms, with {@code luck} more variance in their level. Half of an error's variance is common to the site's sources.
     * Where a cluster is {@code seeded}, its strength stands for the errors up to the bulk of the cases, since those pass on to the
     * places that it infects.
     */
    RealMatrix covariance(Scatter scatter, double luck, boolean seeded) {
        double pivot = seeded ? bulk() : 0;
        double anchor =
                seeded ? pivot : periods.stream().mapToDouble(Period::day).min().orElseThrow();
        double[][] covariance = new double[observed.length][observed.length];
        for (int i = 0; i < observed.length; i++) {
            for (int j = 0; j <= i; j++) {
                Period one = periods.get(i);
                Period other = periods.get(j);
                double together = (Math.abs(one.day() - anchor)
                                + Math.abs(other.day() - anchor)
                                - Math.abs(one.day() - other.day()))
                        / 2;
                double level = seeded && one.source() == periods.get(0).source() ? 0 : scatter.level();
                double otherLevel = seeded && other.source() == periods.get(0).source() ? 0 : scatter.level();
                double own = level * otherLevel + square(scatter.walk()) * together / WEEK;
                double shared = own * (one.source() == other.source() ? 1 : 0.5)
                        + square(scatter.slope()) * (one.day() - pivot) * (other.day() - pivot)
                        + (seeded ? 0 : luck);
                covariance[i][j] = shared * loading(i) * loading(j);
                covariance[j][i] = covariance[i][j];
            }
            covariance[i][i] += 1 / (observed[i] + HALF) + square(scatter.noise());
        }
        return new Array2DRowRealMatrix(covariance, false);
    }

    /** A factor on the cases hardly shows where there are next to none. */
    private double loading(int period) {
        return (observed[period] + HALF) / (observed[period] + 2 * HALF);
    }

    private double[] sum(ToDoubleBiFunction<Integer, Integer> value) {
        double[] sums = new double[periods.size()];
        for (int n = 0; n < sums.length; n++) {
            Period period = periods.get(n);
            for (Integer index : period.values()) {
                sums[n] += value.applyAsDouble(period.source(), index);
            }
            sums[n] = Math.max(0, sums[n] / period.divisor());
        }
        return sums;
    }

    private static double square(double value) {
        return value * value;
    }
}
