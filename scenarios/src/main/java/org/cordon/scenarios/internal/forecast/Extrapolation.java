package org.cordon.scenarios.internal.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.question.History;
import org.hipparchus.special.Erf;

/** A series carried forward as three scenarios: the central forecast and the two ends of its interval. */
public final class Extrapolation {
    public static final List<String> SCENARIOS = List.of("central", "low", "high");

    private final History history;
    private final Smoothing smoothing;
    private final Optional<Beds> beds;
    private final int known;

    /** By scenario, the history and then the forecast. */
    private final double[][] paths;

    /** Takes {@code brown} or {@code holt}, and the interval's probability. A series that was never negative stays so. */
    public Extrapolation(History history, String method, int days, double level, Optional<Beds> beds) {
        this.history = history;
        this.beds = beds;
        smoothing = method.equals("holt") ? Smoothing.holt(history.values()) : Smoothing.brown(history.values());
        known = history.values().length;
        double floor = Arrays.stream(history.values()).anyMatch(value -> value < 0) ? Double.NEGATIVE_INFINITY : 0;
        double z = Math.sqrt(2) * Erf.erfInv(level);
        double[] deviations = smoothing.deviations(days);
        paths = DoubleStream.of(0, -z, z)
                .mapToObj(side -> DoubleStream.concat(
                                Arrays.stream(history.values()),
                                IntStream.range(0, days)
                                        .mapToDouble(day ->
                                                Math.max(floor, smoothing.mean(day + 1) + side * deviations[day])))
                        .toArray())
                .toArray(double[][]::new);
    }

    public History history() {
        return history;
    }

    public Smoothing smoothing() {
        return smoothing;
    }

    public Optional<Beds> beds() {
        return beds;
    }

    /** By day from the history's start, NaN until the forecast begins. */
    public double[] values(int scenario) {
        return ahead(paths[scenario]);
    }

    public double[] bedsNeeded(int scenario) {
        return ahead(beds.orElseThrow().needed(paths[scenario]));
    }

    /** The days of the history, after which the forecast begins. */
    public int known() {
        return known;
    }

    /** The days of the history and of the forecast. */
    public int length() {
        return paths[0].length;
    }

    public LocalDate date(int day) {
        return history.start().plusDays(day);
    }

    private double[] ahead(double[] path) {
        return IntStream.range(0, path.length)
                .mapToDouble(day -> day < known ? Double.NaN : path[day])
                .toArray();
    }
}
