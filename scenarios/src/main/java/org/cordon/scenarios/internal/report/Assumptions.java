package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.plan.Labels;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.show.GroupTables;
import org.cordon.scenarios.internal.show.Phrases;
import org.cordon.scenarios.internal.show.Timeline;

/** The part of a report that says what was assumed. */
final class Assumptions {
    private static final int MOST_ROWS = 120;
    private static final int MOST_SEEDS = 3;

    private Assumptions() {}

    /** The places and the dates, in a line. */
    static Message scope(Plan plan) {
        Territory territory = plan.territory();
        Message places = territory.size() == 1
                ? Message.of("label.onePlace")
                : Phrases.spaced(Numeral.brief(territory.size()), territory.levelName());
        return Message.of(
                "summary.fromTo",
                plan.outline().equalSizes() ? Message.of("report.equalSizes", places) : places,
                plan.calendar().start(),
                plan.calendar().end());
    }

    private static Message mixing(Plan plan) {
        return plan.groups().isPresent()
                ? Message.of(
                        "report.groups",
                        GroupTables.facts(plan).stream().map(Phrases::sentence).toList())
                : Message.of("report.noGroups");
    }

    static Block caveat(Plan plan) {
        return Block.note(
                Message.sentences(Message.of("report.caveat"), plan.labels().description()));
    }

    static Message links(Timeline timeline) {
        return Phrases.sentence(Phrases.labelled(Message.of("label.links"), timeline.links()));
    }

    static void addTo(Report report, Plan plan) {
        addTo(report, plan, false);
    }

    static void addTo(Report report, Plan plan, boolean stochastic) {
        report.creditFrance(plan.geography().usesFrance());
        Timeline timeline = new Timeline(plan);
        Labels labels = plan.labels();
        List<Message> seeds = new ArrayList<>(timeline.seeds());
        if (seeds.size() > MOST_SEEDS) {
            int more = seeds.size() - MOST_SEEDS;
            seeds.subList(MOST_SEEDS, seeds.size()).clear();
            seeds.add(Message.of("report.moreSeeds", more));
        }
        List<Message> facts = new ArrayList<>(List.of(
                Phrases.sentence(Phrases.labelled(Message.of("label.model"), labels.model())),
                Message.sentences(
                        mixing(plan),
                        stochastic ? Message.of("report.stochastic") : Message.of("report.deterministic")),
                links(timeline),
                Phrases.sentence(Phrases.labelled(
                        Message.of("label.seeds"),
                        seeds.isEmpty() ? Message.of("word.none") : Message.of("text.semicolons", seeds)))));
        facts.addAll(timeline.conditional());
        timeline.costs().ifPresent(costs -> facts.add(Message.of("report.costs", costs)));
        report.add(Block.heading(Message.of("label.assumptions")), Block.list(facts));
        if (plan.measures().stream().anyMatch(measure -> !measure.dependsOnRun())) {
            report.add(Block.table(
                    List.of(
                            Message.of("label.from"),
                            Message.of("label.until"),
                            Message.of("label.measures"),
                            Message.of("label.valuesInForce")),
                    timeline.periods().stream()
                            .limit(MOST_ROWS)
                            .map(period -> List.of(period.from(), period.until(), period.measures(), period.values()))
                            .toList()));
        }
        addModel(report, plan, timeline);
    }

    private static void addModel(Report report, Plan plan, Timeline timeline) {
        List<Block> tables = List.of(
                Block.table(
                        List.of(
                                Message.of("label.flow"),
                                Message.of("label.leaves"),
                                Message.of("label.enters"),
                                Message.of("label.peoplePerDay")),
                        plan.modelFile().flows().stream()
                                .limit(MOST_ROWS)
                                .map(flow -> List.of(
                                        plan.labels().name(Labels.Part.FLOW, flow.name()),
                                        flow.from(),
                                        flow.to(),
                                        flow.rate().text()))
                                .toList()),
                Block.table(
                        List.of(
                                Message.of("label.parameter"),
                                Message.of("label.meaning"),
                                Message.of("label.valueBeforeAny")),
                        plan.parameters().entrySet().stream()
                                .limit(MOST_ROWS)
                                .map(entry -> List.of(
                                        entry.getKey(),
                                        plan.labels().meaning(entry.getKey()).orElse(Message.NONE),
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
