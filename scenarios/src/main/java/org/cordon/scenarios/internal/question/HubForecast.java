package org.cordon.scenarios.internal.question;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Someone else's forecasts, each as a value for every one of {@link #LEVELS}. */
public record HubForecast(String name, Map<Target, double[]> forecasts) {
    /** Those of the forecast hubs. */
    public static final List<Double> LEVELS = Stream.of(
                    IntStream.of(10, 25), IntStream.rangeClosed(1, 19).map(n -> 50 * n), IntStream.of(975, 990))
            .flatMapToInt(levels -> levels)
            .mapToObj(thousandths -> thousandths / 1000.0)
            .toList();

    /** Of a value for every level, the one at this level. */
    public static double at(double[] quantiles, double level) {
        return quantiles[LEVELS.indexOf(level)];
    }

    /** One week of one series, as seen from a reference date. */
    public record Target(String name, String location, LocalDate reference, int horizon) {}
}
