package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.compare.Differences;
import org.cordon.scenarios.internal.compare.Outcome;
import org.cordon.scenarios.internal.text.Format;

/** What the terminal and the report both show of a comparison's draws. */
public final class ComparisonTables {
    private static final Map<String, String> LABELS =
            Map.of("hospitalPeak", "hospital peak", "daysOverCapacity", "days over capacity");
    private static final List<String> OF_PEOPLE = List.of("infections", "deaths", "hospitalPeak");

    private ComparisonTables() {}

    public static String title(Differences differences) {
        return "Differences from the first, with 90% intervals over " + differences.draws()
                + " draws (? may go either way)";
    }

    /** A row for each scenario but the first, after a header. Only the figures that are asked for and known have a column. */
    public static List<List<String>> of(Compared compared, List<String> asked, Function<Outcome, String> label) {
        List<Compared.Change> changes = compared.intervals();
        List<String> figures = asked.stream()
                .filter(figure ->
                        changes.stream().anyMatch(change -> change.figure().equals(figure)))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("Scenario"),
                        figures.stream().map(figure -> Format.capitalised(LABELS.getOrDefault(figure, figure))))
                .toList());
        for (Outcome each : compared.outcomes().subList(1, compared.outcomes().size())) {
            Stream<String> cells = figures.stream()
                    .map(figure -> changes.stream()
                            .filter(change -> change.outcome().equals(each)
                                    && change.figure().equals(figure))
                            .map(ComparisonTables::cell)
                            .findFirst()
                            .orElse(""));
            rows.add(Stream.concat(Stream.of(label.apply(each)), cells).toList());
        }
        return rows;
    }

    static List<String> lines(Compared compared) {
        List<String> lines = new ArrayList<>();
        compared.differences().ifPresent(differences -> {
            lines.add("");
            lines.addAll(Summaries.titled(title(differences), of(compared, OF_PEOPLE, compared::name)));
        });
        lines.add("");
        lines.addAll(compared.remarks().stream().map(Message::english).toList());
        return lines;
    }

    private static String cell(Compared.Change change) {
        DoubleFunction<String> signed = value -> (value > 0 ? "+" : "")
                + (OF_PEOPLE.contains(change.figure())
                        ? change.outcome().plan().unit().format(value)
                        : Format.brief(value));
        Differences.Interval interval = change.interval();
        return signed.apply(change.difference())
                + (signed.apply(interval.low()).equals(signed.apply(interval.high()))
                                && signed.apply(interval.low()).equals(signed.apply(change.difference()))
                        ? ""
                        : " (" + signed.apply(interval.low()) + " to " + signed.apply(interval.high()) + ")")
                + (interval.spansZero() ? " ?" : "");
    }
}
