package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.page.Words;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.show.GroupTables;
import org.cordon.scenarios.internal.show.Timeline;
import org.cordon.scenarios.internal.text.Format;

/** The part of a report that says what was assumed. */
final class Assumptions {
    private static final int MOST_ROWS = 120;

    private Assumptions() {}

    /** The places and the dates, in a line. */
    static String scope(Plan plan) {
        Territory territory = plan.territory();
        return (territory.size() == 1 ? "One place" : Format.brief(territory.size()) + " " + territory.level())
                + (plan.outline().equalSizes() ? " of equal size" : "")
                + ", from " + Format.date(plan.calendar().start()) + " to "
                + Format.date(plan.calendar().date(plan.calendar().days()));
    }

    private static String mixing(Plan plan) {
        return plan.groups().isPresent()
                ? "Groups: " + String.join(". ", GroupTables.facts(plan))
                        + ". Within a group everyone is alike, and there are no households."
                : "Within a place, everyone mixes alike: there are no ages or households.";
    }

    static Block caveat(Plan plan) {
        return Block.note(
                ("This is what a model gives under the assumptions listed below. It is neither an observation nor advice. "
                                + plan.description())
                        .strip());
    }

    static void addTo(Report report, Plan plan) {
        addTo(report, plan, false);
    }

    static void addTo(Report report, Plan plan, boolean withChance) {
        report.creditFrance(plan.geography().usesFrance()).keepNames(plan);
        Timeline timeline = new Timeline(plan);
        ModelFile model = plan.modelFile();
        List<String> facts = new ArrayList<>(List.of(
                "Model: " + model.notes().title() + ".",
                mixing(plan) + (withChance ? " Whole people move at random." : " There are no chance events."),
                "Links: " + timeline.links() + "."));
        List<String> seeds = timeline.seeds();
        facts.add("Seeds: "
                + (seeds.isEmpty() ? "none" : String.join("; ", seeds.subList(0, Math.min(3, seeds.size()))))
                + (seeds.size() > 3 ? "; and " + (seeds.size() - 3) + " more." : "."));
        facts.addAll(timeline.conditional());
        if (!timeline.costs().isEmpty()) {
            facts.add("What a day costs one person: " + timeline.costs() + ".");
        }
        report.add(Block.heading("Assumptions"), Block.list(facts));
        if (plan.measures().stream().anyMatch(measure -> !measure.dependsOnRun())) {
            report.add(Block.table(
                    List.of("From", "Until", "Measures", "Values in force"),
                    timeline.periods().stream()
                            .limit(MOST_ROWS)
                            .map(period -> List.of(period.from(), period.until(), period.measures(), period.values()))
                            .toList()));
        }
        List<Block> tables = List.of(
                Block.table(
                        List.of("Flow", "Leaves", "Enters", "People per day"),
                        model.flows().stream()
                                .limit(MOST_ROWS)
                                .map(flow -> List.of(
                                        Words.of(flow),
                                        flow.from(),
                                        flow.to(),
                                        flow.rate().text()))
                                .toList()),
                Block.table(
                        List.of("Parameter", "Meaning", "Value before any measure"),
                        plan.parameters().entrySet().stream()
                                .limit(MOST_ROWS)
                                .map(entry -> List.of(
                                        entry.getKey(),
                                        model.meaning(entry.getKey()),
                                        timeline.parameter(entry.getKey(), entry.getValue())))
                                .toList()));
        // Values by group need the whole width.
        if (plan.groups().isPresent()) {
            tables.forEach(report::add);
        } else {
            report.add(Block.row(tables));
        }
    }
}
