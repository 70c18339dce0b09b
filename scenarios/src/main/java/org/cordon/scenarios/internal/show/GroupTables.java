package org.cordon.scenarios.internal.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.compare.Outcome;
import org.cordon.scenarios.internal.fit.BestFit;
import org.cordon.scenarios.internal.plan.Contacts;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Rollup;
import org.cordon.scenarios.internal.plan.Unit;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.run.GroupToll;
import org.cordon.scenarios.internal.run.Trajectory;
import org.cordon.scenarios.internal.text.Format;

/** The tables by group that the terminal and the reports both show. The first row of each is its header. */
public final class GroupTables {
    private GroupTables() {}

    /** Columns that the model cannot give are left out. */
    public static List<List<String>> of(Trajectory run) {
        Unit unit = run.plan().unit();
        Map<String, Function<GroupToll, String>> columns = new LinkedHashMap<>();
        columns.put("Group", GroupToll::label);
        columns.put("People", toll -> unit.format(toll.population()));
        ModelFile.Roles roles = run.plan().modelFile().roles();
        if (!roles.infections().isEmpty()) {
            columns.put("Infections", toll -> unit.format(toll.infections()));
            columns.put("Infections per head", toll -> Format.percent(toll.infections() / toll.population()));
        }
        if (!roles.hospital().isEmpty()) {
            columns.put("Hospital peak", toll -> unit.format(toll.hospitalPeak()));
        }
        if (!roles.deaths().isEmpty()) {
            columns.put("Deaths", toll -> unit.format(toll.deaths()));
        }
        List<List<String>> rows = new ArrayList<>(List.of(List.copyOf(columns.keySet())));
        GroupToll.of(run, 0)
                .forEach(toll -> rows.add(columns.values().stream()
                        .map(column -> column.apply(toll))
                        .toList()));
        return rows;
    }

    /** A row for each scenario that has the same groups as the first with any, and a column for each group. */
    public static List<List<String>> of(
            Compared compared, Function<Outcome, String> label, BiFunction<Unit, GroupToll, String> cell) {
        List<List<String>> rows = new ArrayList<>();
        for (Outcome each : compared.outcomes()) {
            List<GroupToll> tolls = each.groups();
            List<String> header = Stream.concat(
                            Stream.of("Scenario"), tolls.stream().map(GroupToll::label))
                    .toList();
            if (rows.isEmpty() && !tolls.isEmpty()) {
                rows.add(header);
            }
            if (!rows.isEmpty() && rows.get(0).equals(header)) {
                rows.add(Stream.concat(
                                Stream.of(label.apply(each)),
                                tolls.stream()
                                        .map(toll -> cell.apply(each.plan().unit(), toll)))
                        .toList());
            }
        }
        return rows;
    }

    /** Each group's share of a source, summed over the places and days that were fitted. */
    public static List<List<String>> shares(BestFit fit, int index) {
        Source source = fit.used().sources().get(index);
        List<String> labels = source.groupLabels();
        double[][] sums = {new double[labels.size()], new double[labels.size()]};
        double[] expected = source.pick(fit.curves()[index]);
        for (int i = 0; i < expected.length; i++) {
            int group = labels.indexOf(source.groups().get(source.seriesOf()[i]).label());
            sums[0][group] += source.values()[i];
            sums[1][group] += expected[i];
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(""), labels.stream()).toList());
        for (String name : List.of("observed", "fitted")) {
            double[] own = sums[rows.size() - 1];
            double all = Arrays.stream(own).sum();
            rows.add(Stream.concat(Stream.of(name), Arrays.stream(own).mapToObj(sum -> Format.percent(sum / all)))
                    .toList());
        }
        return rows;
    }

    /** The sources of a fit that count people in several groups. */
    public static int[] sources(BestFit fit) {
        List<Source> sources = fit.used().sources();
        return IntStream.range(0, sources.size())
                .filter(n -> sources.get(n).groupLabels().size() > 1
                        && !fit.plan()
                                .model()
                                .indicators()
                                .containsAll(sources.get(n).matches()))
                .toArray();
    }

    /** The groups and how they mix, in sentences. */
    public static List<String> facts(Plan plan) {
        Groups groups = plan.groups();
        double[] people = Rollup.toGroups(plan).parentSizes();
        List<String> shares = IntStream.range(0, people.length)
                .mapToObj(group -> groups.label(group) + " ("
                        + Format.percent(people[group] / plan.unit().everyone()) + ")")
                .toList();
        List<String> facts = new ArrayList<>();
        facts.add(Text.some(shares, 20)
                + (groups.weights().length == 1 && plan.sizes().length > 1 ? ", the same in every place" : ""));
        facts.add(groups.contacts()
                .map(contacts -> describe(contacts, people))
                .orElse("Everyone in a place mixes alike"));
        if (!plan.model().amounts().isEmpty()) {
            facts.add("The groups of a place share its "
                    + String.join(" and ", plan.model().amounts()) + " by population, unless a value names a group");
        }
        return facts;
    }

    private static String describe(Contacts contacts, double[] people) {
        List<String> settings = new ArrayList<>();
        for (double[][] matrix : contacts.perDay()) {
            double met = IntStream.range(0, people.length)
                    .mapToDouble(group ->
                            people[group] * Arrays.stream(matrix[group]).sum())
                    .sum();
            settings.add(contacts.settings().get(settings.size()) + " "
                    + Format.brief(met / Arrays.stream(people).sum()));
        }
        return "Contacts per person and day: " + String.join(", ", settings)
                + (contacts.divisor().isPresent()
                        ? "; divided by their largest eigenvalue, "
                                + Format.rounded(contacts.divisor().getAsDouble(), 4)
                        : "; used as they are");
    }
}
