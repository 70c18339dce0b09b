package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.Optional;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.fit.Fitter;

/** {@code cordon fit}. {@link Fit.Options} says what each component means. */
public record FitRequest(
        Scenario scenario,
        @Default("" + FitRequest.STARTS) int starts,
        @Default("1") long seed,
        Optional<LocalDate> until,
        Optional<Integer> horizon,
        Optional<Integer> draws,
        boolean approximate,
        boolean refine)
        implements Request<Fit> {
    public static final int STARTS = 4;
    private static final int MOST_STARTS = 10_000;
    private static final int MOST_DRAWS = 100_000;

    public FitRequest {
        Checks.count("--starts", starts, MOST_STARTS);
        horizon.ifPresent(days -> Checks.count("--horizon", days, Limits.DAYS));
        draws.ifPresent(count -> Checks.count("--draws", count, MOST_DRAWS));
        if (approximate && draws.isEmpty()) {
            throw new InputException("--approximate", 0, Message.of("request.approximateNeedsDraws"));
        }
    }

    @Override
    public Answer<Fit> answer(Execution execution) {
        return Fit.of(this, execution);
    }

    Fitter.Options options() {
        return new Fitter.Options(
                starts,
                seed,
                until,
                horizon.orElse(Fitter.Options.DEFAULT.horizon()),
                draws.orElse(0),
                approximate,
                refine);
    }
}
