package org.cordon.scenarios;

import java.util.List;
import java.util.Optional;

/**
 * {@code cordon check} on a table. It writes no file.
 *
 * @param columns those to describe; none stands for all those of numbers
 * @param counts what a row covers, if that is known
 */
public record CheckTableRequest(
        String file, @Default("{}") TableSettings table, List<String> columns, Optional<Forecast.Counts> counts)
        implements Request<Output> {
    public CheckTableRequest {
        columns = List.copyOf(columns);
    }

    @Override
    public Answer<Output> answer(Execution execution) {
        return TableCheck.of(this);
    }
}
