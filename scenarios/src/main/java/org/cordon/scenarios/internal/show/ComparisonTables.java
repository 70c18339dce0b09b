package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.compare.Differences;
import org.cordon.scenarios.internal.compare.Outcome;

/** What the terminal and the report both show of a comparison's draws. */
public final class ComparisonTables {
    private static final Map<String, Message> LABELS = Map.of(
            "infections",
            Message.of("label.infections"),
            "deaths",
            Message.of("label.deaths"),
            "hospitalPeak",
            Message.of("label.hospitalPeak"),
            "daysOverCapacity",
            Message.of("label.daysOverCapacity"),
            "cost",
            Message.of("label.cost"));
    private static final List<String> OF_PEOPLE = List.of("infections", "deaths", "hospitalPeak");

    private ComparisonTables() {}

    public static Message title(Differences differences) {
        return Message.of("summary.differences", differences.draws());
    }

    /** A row for each scenario but the first, after a header. Only the figures that are asked for and known have a column. */
    public static List<List<?>> of(Compared compared, List<String> asked, Function<Outcome, ?> label) {
        List<Compared.Change> changes = compared.intervals();
        List<String> figures = asked.stream()
                .filter(figure ->
                        changes.stream().anyMatch(change -> change.figure().equals(figure)))
                .toList();
        List<List<?>> rows = new ArrayList<>();
        rows.add(Phrases.row(
                Stream.of(Message.of("label.scenario")),
                figures.stream().map(figure -> LABELS.getOrDefault(figure, Message.plain(figure)))));
        for (Outcome each : compared.outcomes().subList(1, compared.outcomes().size())) {
            Stream<Message> cells = figures.stream()
                    .map(figure -> changes.stream()
                            .filter(change -> change.outcome().equals(each)
                                    && change.figure().equals(figure))
                            .map(ComparisonTables::cell)
                            .findFirst()
                            .orElse(Message.NONE));
            rows.add(Phrases.row(Stream.of(label.apply(each)), cells));
        }
        return rows;
    }

    static Summary addTo(Summary summary, Compared compared) {
        compared.differences()
                .ifPresent(differences ->
                        summary.blank().line(title(differences)).table(of(compared, OF_PEOPLE, compared::name)));
        return summary.blank().each(compared.remarks());
    }

    private static Message cell(Compared.Change change) {
        Differences.Interval interval = change.interval();
        List<Numeral> numbers = Stream.of(change.difference(), interval.low(), interval.high())
                .map(value -> OF_PEOPLE.contains(change.figure())
                        ? change.outcome().plan().unit().numeral(value)
                        : Numeral.brief(value))
                .map(Numeral::withSign)
                .toList();
        boolean certain = numbers.stream().map(Numeral::toString).distinct().count() == 1;
        return Phrases.spaced(
                certain
                        ? numbers.get(0)
                        : Phrases.bracketed(numbers.get(0), Phrases.range(numbers.get(1), numbers.get(2))),
                interval.spansZero() ? "?" : Message.NONE);
    }
}
