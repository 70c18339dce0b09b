package org.cordon.scenarios.internal.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.regions.internal.series.Tally;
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

    /** Takes {@code brown} or {@code holt}, and the interval's probability. A series that was never negative stays so, and a running total never falls. */
    public Extrapolation(History history, String method, int days, double level, Optional<Beds> beds) {
        this.history = history;
        this.beds = beds;
        int steps = (days + history.step() - 1) / history.step();
        smoothing = method.equals("holt") ? Smoothing.holt(history.mended()) : Smoothing.brown(history.mended());
        known = history.values().length;
        double[] values = history.values();
        double floor = IntStream.range(0, known).anyMatch(n -> values[n] < 0 && history.mended()[n] < 0)
                ? Double.NEGATIVE_INFINITY
                : 0;
        double z = Math.sqrt(2) * Erf.erfInv(level);
        double[] deviations = smoothing.deviations(steps);
        paths = DoubleStream.of(0, -z, z)
                .mapToObj(side -> DoubleStream.concat(
                                Arrays.stream(history.mended()),
                                IntStream.range(0, steps)
                                        .mapToDouble(day ->
                                                Math.max(floor, smoothing.mean(day + 1) + side * deviations[day])))
                        .toArray())
                .toArray(double[][]::new);
        for (double[] path : paths) {
            for (int n = known; n < path.length && history.tally() == Tally.CUMULATIVE; n++) {
                path[n] = Math.max(path[n], path[n - 1]);
            }
        }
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

    /** By step from the history's start, NaN until the forecast begins. */
    public double[] values(int scenario) {
        return ahead(paths[scenario]);
    }

    public double[] bedsNeeded(int scenario) {
        return ahead(beds.orElseThrow().needed(paths[scenario], history.step()));
    }

    /** The steps of the history, after which the forecast begins. */
    public int known() {
        return known;
    }

    /** The steps of the history and of the forecast. */
    public int length() {
        return paths[0].length;
    }

    public LocalDate date(int step) {
        return history.start().plusDays((long) step * history.step());
    }

    private double[] ahead(double[] path) {
        return IntStream.range(0, path.length)
                .mapToDouble(day -> day < known ? Double.NaN : path[day])
                .toArray();
    }
}
