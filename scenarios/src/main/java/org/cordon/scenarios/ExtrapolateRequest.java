package org.cordon.scenarios;

import java.util.Optional;
import org.cordon.regions.internal.input.Limits;

/** {@code cordon forecast}. {@link Forecast.Options} says what each component means. */
public record ExtrapolateRequest(
        String file,
        @Default("{}") TableSettings table,
        @Default("\"" + ExtrapolateRequest.COLUMN + "\"") String column,
        @Default(Default.NO_TEXT) String place,
        @Default("" + ExtrapolateRequest.DAYS) int days,
        @Default("\"brown\"") Forecast.Method method,
        @Default("" + ExtrapolateRequest.INTERVAL) double interval,
        Optional<Forecast.Counts> counts,
        Optional<Double> capacity,
        @Default("1") double bedShare,
        @Default("" + ExtrapolateRequest.STAY) int stay)
        implements Request<Forecast> {
    public static final String COLUMN = "cases";
    public static final int DAYS = 14;
    public static final double INTERVAL = 0.95;
    public static final int STAY = 14;

    public ExtrapolateRequest {
        Checks.count("--days", days, Limits.DAYS);
        Checks.within("--interval", interval, 0.01, 0.9999);
        if (capacity.isPresent()) {
            Checks.within("--bed-share", bedShare, 0, 1);
            Checks.count("--stay", stay, Limits.DAYS);
            Checks.within("--capacity", capacity.get(), 0, 1e10);
        }
    }

    @Override
    public Answer<Forecast> answer(Execution execution) {
        return Forecast.of(this, execution);
    }
}
