package org.cordon.scenarios;

import java.util.List;
import org.cordon.scenarios.internal.read.GridReader;
import org.cordon.scenarios.internal.sweep.SweepStudy;

/**
 * {@code cordon sweep}.
 *
 * @param vary each is a list or a range, such as {@code beta=0.5:0.8:0.05}
 */
public record SweepRequest(Scenario scenario, List<String> vary) implements Request<Sweep> {
    public SweepRequest {
        vary = List.copyOf(vary);
    }

    @Override
    public Answer<Sweep> answer(Execution execution) {
        return Sweep.of(this, execution);
    }

    SweepStudy study() {
        return new SweepStudy(GridReader.read(scenario.document, vary));
    }
}
