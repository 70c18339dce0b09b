package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.compare.Compared;

/** {@code cordon compare}. {@link Comparison.Options} says what each component means. */
public record CompareRequest(
        List<Scenario> scenarios,
        Optional<LocalDate> from,
        @Default("" + CompareRequest.DRAWS) int draws) implements Request<Comparison> {
    public static final int DRAWS = 400;

    public CompareRequest {
        scenarios = List.copyOf(scenarios);
        Checks.within("--draws", draws, 0, Limits.RUNS);
        if (scenarios.size() < 2) {
            throw new InputException("compare", 0, Message.of("request.twoScenarios"));
        }
    }

    @Override
    public Answer<Comparison> answer(Execution execution) {
        return Comparison.of(this, execution);
    }

    /** With the fewest draws that give intervals. */
    public static CompareRequest quick(List<Scenario> scenarios, Optional<LocalDate> from) {
        return new CompareRequest(scenarios, from, Compared.FEWEST_DRAWS);
    }
}
