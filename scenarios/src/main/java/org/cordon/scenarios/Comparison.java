package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.compare.Outcome;
import org.cordon.scenarios.internal.question.Draws;
import org.cordon.scenarios.internal.question.Uncertainty;
import org.cordon.scenarios.internal.read.UncertaintyReader;
import org.cordon.scenarios.internal.report.CompareReport;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.view.Views;
import org.cordon.scenarios.internal.write.StudyFiles;

/** Several scenarios, counted from one date. The first is the baseline.
 *
 * @param remarks their ranking, how much of it is established, and why any result may surprise
 */
public record Comparison(
        LocalDate from,
        List<Entry> entries,
        List<Group> groups,
        List<Difference> differences,
        List<String> remarks,
        Output output) {
    /** A row of {@code differences.csv}: a figure less that of the first scenario, with its 5% and 95% points over the draws. */
    public record Difference(String scenario, String figure, double difference, double low, double high) {}

    /** As the flags of {@code cordon compare}. */
    public static final class Options {
        private Optional<LocalDate> from = Optional.empty();
        private int draws = CompareRequest.DRAWS;

        public Options() {}

        /** By default, the latest of the scenarios' starts. */
        public Options from(LocalDate date) {
            from = Optional.of(date);
            return this;
        }

        /** Takes at most so many draws of what is uncertain, or with 0, none. */
        public Options draws(int most) {
            draws = most;
            return this;
        }
    }
    /** A row of {@code comparison-groups.csv}. */
    public record Group(
            String scenario, String group, double population, double infections, double deaths, double hospitalPeak) {}

    /** Of scenarios without groups or draws. */
    public Comparison(LocalDate from, List<Entry> entries, Output output) {
        this(from, entries, List.of(), List.of(), List.of(), output);
    }
    /** A row of {@code comparison.csv}. What a scenario's model does not have is NaN. */
    public record Entry(
            String name,
            double infections,
            double deaths,
            double hospitalPeak,
            Optional<LocalDate> hospitalPeakDate,
            double daysOverCapacity,
            double daysOverCapacityAnywhere,
            double personDays,
            double travelOnlyPersonDays,
            double cost) {}

    /** Counts from the latest of their starts. */
    public static Comparison of(List<Scenario> scenarios, Execution execution) {
        return of(scenarios, new Options(), execution);
    }

    public static Comparison of(List<Scenario> scenarios, LocalDate from, Execution execution) {
        return of(scenarios, new Options().from(from), execution);
    }

    public static Comparison of(List<Scenario> scenarios, Options options, Execution execution) {
        return new CompareRequest(scenarios, options.from, options.draws)
                .answer(execution.bare())
                .result();
    }

    static Answer<Comparison> of(CompareRequest request, Execution execution) {
        List<Uncertainty> uncertain = request.scenarios().stream()
                .map(scenario -> request.draws() == 0
                        ? new Uncertainty(scenario.document.plan(), List.of(), Draws.NONE)
                        : UncertaintyReader.read(scenario.document, List.of(), false))
                .toList();
        try (Session session = new Session("compare", execution)) {
            Compared compared = Compared.of(uncertain, request.from(), request.draws(), session.workers());
            session.write(folder -> StudyFiles.write(compared, folder));
            session.report(() -> CompareReport.of(compared));
            session.view(() -> Views.intervals(compared.byTitles()));
            List<Entry> entries = compared.outcomes().stream()
                    .map(each -> entry(compared.name(each), each))
                    .toList();
            List<Group> groups = compared.outcomes().stream()
                    .flatMap(each -> each.groups().stream()
                            .map(toll -> new Group(
                                    compared.name(each),
                                    toll.label(),
                                    toll.population(),
                                    toll.infections(),
                                    toll.deaths(),
                                    toll.hospitalPeak())))
                    .toList();
            return session.answer(new Comparison(
                    compared.from(),
                    entries,
                    groups,
                    compared.intervals().stream()
                            .map(each -> new Difference(
                                    compared.name(each.outcome()),
                                    each.figure(),
                                    each.difference(),
                                    each.interval().low(),
                                    each.interval().high()))
                            .toList(),
                    compared.remarks().stream().map(Message::toString).toList(),
                    session.finish(compared.warnings(), Summaries.of(compared))));
        }
    }

    private static Entry entry(String name, Outcome outcome) {
        return new Entry(
                name,
                outcome.infections(),
                outcome.deaths(),
                outcome.hospitalPeak(),
                outcome.hospitalPeakDate(),
                outcome.daysOverCapacity(),
                outcome.daysOverCapacityAnywhere(),
                outcome.personDays(),
                outcome.travelOnlyPersonDays(),
                outcome.cost());
    }
}
