package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.indicators.Indicator;
import org.cordon.scenarios.internal.indicators.Levels;

/**
 * {@code cordon indicators}. {@link Indicators.Options} says what each component means.
 *
 * @param levels by indicator
 */
public record IndicatorsRequest(
        List<String> files,
        @Default("{}") TableSettings table,
        @Default("\"department\"") Indicators.Level by,
        Optional<LocalDate> date,
        @Default("" + IndicatorsRequest.SERIAL_MEAN) double serialMean,
        @Default("" + IndicatorsRequest.SERIAL_SD) double serialSd,
        Optional<Forecast.Counts> counts,
        Map<String, Thresholds> levels)
        implements Request<Indicators> {
    public static final double SERIAL_MEAN = 7;
    public static final double SERIAL_SD = 5.2;

    /** The values from which an indicator is orange, and red. */
    public record Thresholds(double orange, double red) {}

    public IndicatorsRequest {
        files = List.copyOf(files);
        levels = Collections.unmodifiableMap(new LinkedHashMap<>(levels));
        Checks.within("--serial-mean", serialMean, 1.1, 30);
        Checks.within("--serial-sd", serialSd, 0.1, 20);
        if (counts.equals(Optional.of(Forecast.Counts.LEVEL))) {
            throw new InputException("--counts level", 0, Message.of("request.eventsAreNoLevel"));
        }
        if (files.isEmpty()) {
            throw new InputException("indicators", 0, Message.of("request.oneFile"));
        }
    }

    @Override
    public Answer<Indicators> answer(Execution execution) {
        return Indicators.of(this, execution);
    }

    Map<Indicator, Levels> levelsByIndicator() {
        Map<Indicator, Levels> found = new EnumMap<>(Indicator.class);
        levels.forEach((name, given) -> {
            Indicator named = Stream.of(Indicator.values())
                    .filter(each -> each.column.equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException("--levels " + name, 0, Message.of("request.noSuchIndicator")));
            double most = named == Indicator.POSITIVITY ? 1 : named == Indicator.TENSION ? 10 : 1e5;
            double orange = Checks.within("--levels " + name + ", orange", given.orange(), 0, most);
            found.put(
                    named, new Levels(orange, Checks.within("--levels " + name + ", red", given.red(), orange, most)));
        });
        return found;
    }
}
