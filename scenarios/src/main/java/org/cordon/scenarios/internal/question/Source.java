package org.cordon.scenarios.internal.question;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.series.Series;
import org.cordon.scenarios.internal.plan.Scope;

/**
 * One entry of {@code observations}: a value for some series and days, sorted by series and then by day.
 *
 * @param matches the model's columns, which are added up
 * @param reported the share of those that the file counts
 * @param scale that of the noise, if the scenario gives it
 * @param groups for each series, whom it counts
 * @param matching which of the territory's places its file has, in words
 * @param days for each value, the day of its date
 * @param seriesOf for each value, its index in {@code series}
 */
public record Source(
        String name,
        List<String> matches,
        double reported,
        Noise noise,
        OptionalDouble scale,
        List<Series> series,
        List<Scope.Among> groups,
        Periods periods,
        Message matching,
        int[] seriesOf,
        int[] days,
        double[] values) {
    /** The labels of its groups, in order; none if it counts everyone. */
    public List<String> groupLabels() {
        return groups.stream()
                .map(Scope.Among::label)
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
    }

    /** Only the days from one until another. */
    public Source between(int from, int until) {
        int[] kept = IntStream.range(0, days.length)
                .filter(i -> days[i] >= from && days[i] < until)
                .toArray();
        return new Source(
                name,
                matches,
                reported,
                noise,
                scale,
                series,
                groups,
                periods,
                matching,
                Arrays.stream(kept).map(i -> seriesOf[i]).toArray(),
                Arrays.stream(kept).map(i -> days[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
    }

    /** From values by series and day, the one that goes with each observation. */
    public double[] pick(double[][] curves) {
        double[] picked = new double[days.length];
        Arrays.setAll(picked, i -> curves[seriesOf[i]][days[i]]);
        return picked;
    }

    /** The observations by series and day, NaN where there is none. */
    public double[][] curves(int lastDay) {
        double[][] curves = new double[series.size()][lastDay + 1];
        Arrays.stream(curves).forEach(curve -> Arrays.fill(curve, Double.NaN));
        IntStream.range(0, days.length)
                .filter(i -> days[i] <= lastDay)
                .forEach(i -> curves[seriesOf[i]][days[i]] = values[i]);
        return curves;
    }

    /** The sum of absolute errors over the sum observed, in the chosen series. NaN if nothing was observed there. */
    public double error(double[][] curves, IntPredicate chosen) {
        int[] points = IntStream.range(0, days.length)
                .filter(i -> chosen.test(seriesOf[i]) && !Double.isNaN(curves[seriesOf[i]][days[i]]))
                .toArray();
        double observed =
                Arrays.stream(points).mapToDouble(i -> Math.abs(values[i])).sum();
        return observed == 0
                ? Double.NaN
                : Arrays.stream(points)
                                .mapToDouble(i -> Math.abs(values[i] - curves[seriesOf[i]][days[i]]))
                                .sum()
                        / observed;
    }
}
