package org.cordon.scenarios;

import java.util.List;
import org.cordon.scenarios.internal.run.Run;

/**
 * {@code cordon run}.
 *
 * @param columns those of the tables by day and place; none stands for all
 */
public record RunRequest(Scenario scenario, List<String> columns) implements Request<Result> {
    public RunRequest {
        columns = List.copyOf(columns);
    }

    @Override
    public Answer<Result> answer(Execution execution) {
        return Result.of(this, Run::new, execution);
    }
}
