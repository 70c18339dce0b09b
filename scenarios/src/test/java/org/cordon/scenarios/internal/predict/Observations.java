package org.cordon.scenarios.internal.predict;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.Fixtures;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Observed;
import org.cordon.scenarios.internal.read.ForecastRequestReader;

/** A scenario whose every observation is one series of daily counts, filtered. */
record Observations(Plan plan, List<Signal> signals) {
    private static final LocalDate START = LocalDate.of(2021, 1, 3);

    /** Each of the flows is observed so on each day. */
    static Observations of(String model, List<String> flows, int days, IntToDoubleFunction count) {
        String entries = flows.stream()
                .map(flow -> "{name: " + flow + ", file: o.csv, column: n, counts: daily, matches: " + flow + "}")
                .collect(Collectors.joining(", "));
        Observed observed = ForecastRequestReader.everything(Fixtures.document(
                model + "\nterritory: {population: 1e9}\nstart: 2021-01-03\nend: 2024-01-01\nobservations: [" + entries
                        + "]",
                "o.csv",
                IntStream.range(0, days)
                        .mapToObj(day -> START.plusDays(day) + "," + Math.round(count.applyAsDouble(day)))
                        .collect(Collectors.joining("\n", "date,n\n", ""))));
        return new Observations(
                observed.plan(),
                observed.sources().stream()
                        .map(source -> Signal.of(source, observed.plan(), days - 1))
                        .toList());
    }
}
