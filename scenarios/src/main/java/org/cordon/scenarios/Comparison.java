package org.cordon.scenarios;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.InputException;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.compare.Outcome;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Draws;
import org.cordon.scenarios.internal.read.DrawsReader;
import org.cordon.scenarios.internal.show.Summaries;
import org.cordon.scenarios.internal.write.StudyFiles;

/** Several scenarios, counted from one date. The first is the baseline. */
public record Comparison(
        LocalDate from, List<Entry> entries, List<Group> groups, List<Difference> differences, Output output) {
    /** A row of {@code differences.csv}: the 5% and 95% points, over posterior draws, of a figure less that of the first scenario. */
    public record Difference(String scenario, String figure, double low, double high) {}
    /** A row of {@code comparison-groups.csv}. */
    public record Group(
            String scenario, String group, double population, double infections, double deaths, double hospitalPeak) {}

    /** Of scenarios without groups or draws. */
    public Comparison(LocalDate from, List<Entry> entries, Output output) {
        this(from, entries, List.of(), List.of(), output);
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
        List<Plan> plans = new ArrayList<>();
        List<Draws> draws = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            List<String> warnings = new ArrayList<>();
            draws.add(DrawsReader.read(scenario.document, warnings::add));
            plans.add(scenario.document.plan().noting(warnings));
        }
        try (Session session = new Session("compare", execution)) {
            Compared compared = Compared.of(plans, draws, from, session.workers());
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
                    compared.from(),
                    entries,
                    groups,
                    compared.intervals().stream()
                            .map(each -> new Difference(
                                    compared.name(each.outcome()),
                                    each.figure(),
                                    each.interval().low(),
                                    each.interval().high()))
                            .toList(),
                    session.finish(compared.warnings(), Summaries.of(compared)));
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
