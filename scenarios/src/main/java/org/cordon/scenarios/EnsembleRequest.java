package org.cordon.scenarios;

import java.util.List;
import java.util.Optional;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.ensemble.EnsembleStudy;
import org.cordon.scenarios.internal.read.UncertaintyReader;

/** {@code cordon ensemble}. {@link Ensemble.Options} says what each component means. */
public record EnsembleRequest(
        Scenario scenario,
        @Default("" + EnsembleRequest.RUNS) int runs,
        @Default("1") long seed,
        List<String> vary,
        boolean latinHypercube,
        boolean sensitivity,
        boolean stochastic,
        @Default("" + EnsembleRequest.STEP) double step,
        List<String> columns,
        Optional<Integer> only)
        implements Request<Ensemble> {
    public static final int RUNS = 200;
    public static final double STEP = EnsembleStudy.USUAL_STEP;

    public EnsembleRequest {
        Checks.count("--runs", runs, Limits.RUNS);
        if (stochastic) {
            Checks.within("--step", step, 1e-4, 1);
        }
        only.ifPresent(run -> Checks.count("--run", run, runs));
        vary = List.copyOf(vary);
        columns = List.copyOf(columns);
    }

    @Override
    public Answer<Ensemble> answer(Execution execution) {
        return Ensemble.of(this, execution);
    }

    EnsembleStudy study() {
        return new EnsembleStudy(
                UncertaintyReader.read(scenario.document, vary, sensitivity),
                new EnsembleStudy.Options(runs, seed, latinHypercube, stochastic ? step : 0, sensitivity, columns));
    }
}
