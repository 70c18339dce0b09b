package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.plan.Contacts;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.Labels;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Rollup;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.show.GroupTables;
import org.cordon.scenarios.internal.show.Phrases;

/** The part of a run's report about groups: what each goes through, and who meets whom. */
final class GroupSection {
    private GroupSection() {}

    static void addTo(Report report, Trajectory run) {
        Plan plan = run.plan();
        ModelFile.Roles roles = plan.modelFile().roles();
        double[] people = Rollup.toGroups(plan).parentSizes();
        List<Block> charts = new ArrayList<>();
        List<String> first =
                roles.infections().isEmpty() ? plan.model().compartments().subList(0, 1) : roles.infections();
        Object title = roles.infections().isEmpty() ? first.get(0) : Message.of("label.newInfectionsPer");
        charts.add(chart(Message.of("report.shareOfGroup", title), run, first, group -> people[group])
                .with("percent", true));
        if (!roles.hospital().isEmpty()) {
            double scale = plan.unit().isShare() ? plan.unit().everyone() : 1;
            charts.add(chart(Message.of("label.peopleInHospital"), run, roles.hospital(), group -> scale)
                    .with("percent", plan.unit().isShare()));
        }
        report.add(
                Block.heading(Message.of("label.byGroup")),
                Block.table(GroupTables.of(run)).with("bars", true),
                Block.row(charts));
        plan.groups()
                .contacts()
                .ifPresent(contacts -> report.add(
                        Block.heading(Message.of("label.whoMeetsWhom")),
                        Block.text(Message.sentences(
                                Message.of("report.peopleGroupWhomOne"),
                                Phrases.sentence(GroupTables.facts(plan).get(1)))),
                        matrices(plan, contacts)));
    }

    private static Block chart(Message title, Trajectory run, List<String> columns, IntToDoubleFunction divisor) {
        Plan plan = run.plan();
        Chart chart = Chart.daily(title, plan.calendar().start()).measures(plan, -1);
        for (int group = 0; group < plan.groups().size(); group++) {
            double size = divisor.applyAsDouble(group);
            chart.line(
                    plan.groups().label(group),
                    Arrays.stream(run.inGroup(columns, group))
                            .map(value -> value / size)
                            .toArray());
        }
        return chart.block().with("ordered", plan.groups().size() > 8);
    }

    private static Block matrices(Plan plan, Contacts contacts) {
        Groups groups = plan.groups();
        Block all = matrix(Message.of("label.allSettings"), groups, Contacts.sum(contacts.perDay()));
        if (contacts.settings().size() == 1) {
            return Block.row(List.of(all));
        }
        List<Block.Choice> options = new ArrayList<>();
        for (double[][] matrix : contacts.perDay()) {
            Message setting =
                    plan.labels().name(Labels.Part.SETTING, contacts.settings().get(options.size()));
            options.add(Block.option(
                    setting,
                    Block.row(List.of(
                            all, matrix(Phrases.labelled(Message.of("label.setting"), setting), groups, matrix)))));
        }
        return Block.choice(Message.of("label.setting"), options);
    }

    private static Block matrix(Message title, Groups groups, double[][] contacts) {
        return Block.of("heat")
                .with("title", title)
                .with("xLabel", Message.of("label.thePerson"))
                .with("yLabel", Message.of("label.thoseMet"))
                .with("x", groups.names().labels())
                .with("y", groups.names().labels())
                .with(
                        "values",
                        Stream.of(contacts)
                                .flatMapToDouble(Arrays::stream)
                                .map(met -> Math.rint(100 * met) / 100)
                                .toArray());
    }
}
