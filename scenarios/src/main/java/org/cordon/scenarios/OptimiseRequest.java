package org.cordon.scenarios;

import java.util.List;
import java.util.Optional;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.optimise.SearchStudy;
import org.cordon.scenarios.internal.read.ProblemReader;

/** {@code cordon optimise}. {@link Optimum.Options} says what each component means. */
public record OptimiseRequest(
        Scenario scenario,
        Optional<Integer> starts,
        @Default("1") long seed,
        @Default("" + OptimiseRequest.DRAWS) int draws,
        @Default(Default.NO_TEXT) String frontier,
        List<Scenario> against)
        implements Request<Optimum> {
    public static final int DRAWS = SearchStudy.USUAL_DRAWS;
    private static final int MOST_STARTS = 1000;
    private static final int MOST_DRAWS = 10_000;

    public OptimiseRequest {
        starts.ifPresent(count -> Checks.count("--starts", count, MOST_STARTS));
        Checks.count("--draws", draws, MOST_DRAWS);
        against = List.copyOf(against);
        if (frontier.isEmpty() && !against.isEmpty()) {
            throw new InputException("--against", 0, Message.of("request.againstNeedsFrontier"));
        }
    }

    @Override
    public Answer<Optimum> answer(Execution execution) {
        return Optimum.of(this, execution);
    }

    /** With few draws, unless a limit is to be kept with some probability. */
    public static OptimiseRequest quick(Scenario scenario) {
        boolean byChance = new ProblemReader(scenario.document)
                .problem().limits().stream()
                        .anyMatch(limit -> limit.probability().isPresent());
        return new OptimiseRequest(
                scenario, Optional.empty(), 1, byChance ? DRAWS : Compared.FEWEST_DRAWS, "", List.of());
    }

    SearchStudy.Options options() {
        return new SearchStudy.Options(starts.orElse(0), seed, draws);
    }

    /** What its searches depend on, before and after the best plan is known. */
    OptimiseRequest searches(boolean ofTheFrontier) {
        return new OptimiseRequest(scenario, starts, seed, draws, ofTheFrontier ? frontier : "", List.of());
    }

    /** The searches for the best plan, or for a frontier, those for the least of its figure within each budget on the objective. */
    SearchStudy study(List<Double> budgets) {
        ProblemReader reader = new ProblemReader(scenario.document);
        return frontier.isEmpty()
                ? SearchStudy.of(reader.problem(), options())
                : SearchStudy.ofTrades(reader.problem(), options(), reader.traded(frontier), budgets);
    }
}
