package org.cordon.scenarios.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.page.Block;
import org.cordon.scenarios.internal.page.Chart;
import org.cordon.scenarios.internal.page.Report;
import org.cordon.scenarios.internal.plan.Contacts;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Rollup;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.show.GroupTables;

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
        String title = roles.infections().isEmpty() ? first.get(0) : "New infections per day";
        charts.add(chart(title + ", as a share of each group", run, first, group -> people[group])
                .with("percent", true));
        if (!roles.hospital().isEmpty()) {
            double scale = plan.unit().isShare() ? plan.unit().everyone() : 1;
            charts.add(chart("People in hospital", run, roles.hospital(), group -> scale)
                    .with("percent", plan.unit().isShare()));
        }
        report.add(Block.heading("By group"), Block.table(GroupTables.of(run)).with("bars", true), Block.row(charts));
        plan.groups()
                .contacts()
                .ifPresent(contacts -> report.add(
                        Block.heading("Who meets whom"),
                        Block.text("The people of each group whom one person meets in a day, before any measure. "
                                + GroupTables.facts(plan).get(1) + "."),
                        matrices(plan.groups(), contacts)));
    }

    private static Block chart(String title, Trajectory run, List<String> columns, IntToDoubleFunction divisor) {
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

    private static Block matrices(Groups groups, Contacts contacts) {
        Block all = matrix("All settings", groups, Contacts.sum(contacts.perDay()));
        if (contacts.settings().size() == 1) {
            return Block.row(List.of(all));
        }
        List<Block.Choice> options = new ArrayList<>();
        for (double[][] matrix : contacts.perDay()) {
            String setting = contacts.settings().get(options.size());
            options.add(Block.option(
                    setting,
                    new double[0],
                    List.of(Block.row(List.of(all, matrix("Setting: " + setting, groups, matrix))))));
        }
        return Block.choice("Setting", options);
    }

    private static Block matrix(String title, Groups groups, double[][] contacts) {
        return Block.of("heat")
                .with("title", title)
                .with("xLabel", "The person")
                .with("yLabel", "Those met")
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
