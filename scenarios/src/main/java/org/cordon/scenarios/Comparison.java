package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.InputException;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.compare.Outcome;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.write.StudyFiles;

/** Several scenarios, counted from one date. The first is the baseline. */
public record Comparison(LocalDate from, List<Entry> entries, List<Group> groups, Output output) {
    /** A row of {@code comparison-groups.csv}. */
    public record Group(
            String scenario, String group, double population, double infections, double deaths, double hospitalPeak) {}

    /** Of scenarios without groups. */
    public Comparison(LocalDate from, List<Entry> entries, Output output) {
        this(from, entries, List.of(), output);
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
        return of(scenarios, Optional.empty(), execution);
    }

    public static Comparison of(List<Scenario> scenarios, LocalDate from, Execution execution) {
        return of(scenarios, Optional.of(from), execution);
    }

    private static Comparison of(List<Scenario> scenarios, Optional<LocalDate> from, Execution execution) {
        if (scenarios.size() < 2) {
            throw new InputException("compare", 0, "Name at least two scenarios.");
        }
        List<Plan> plans =
                scenarios.stream().map(scenario -> scenario.document.plan()).toList();
        try (Session session = new Session("compare", execution)) {
            Compared compared = Compared.of(plans, from, session.workers());
            session.write(folder -> StudyFiles.write(compared, folder));
            session.report((reporter, folder) -> reporter.compare(compared, folder));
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
            return new Comparison(
                    compared.from(), entries, groups, session.finish(compared.warnings(), Summaries.of(compared)));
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
