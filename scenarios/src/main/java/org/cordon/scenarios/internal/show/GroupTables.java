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
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.compare.Compared;
import org.cordon.scenarios.internal.compare.Outcome;
import org.cordon.scenarios.internal.fit.BestFit;
import org.cordon.scenarios.internal.plan.Contacts;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.Labels;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Rollup;
import org.cordon.scenarios.internal.plan.Unit;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.run.GroupToll;
import org.cordon.scenarios.internal.run.Trajectory;

/** The tables by group that the terminal and the reports both show. The first row of each is its header. */
public final class GroupTables {
    private GroupTables() {}

    /** Columns that the model cannot give are left out. */
    public static List<List<?>> of(Trajectory run) {
        Unit unit = run.plan().unit();
        Map<Message, Function<GroupToll, Object>> columns = new LinkedHashMap<>();
        columns.put(Message.of("label.group"), GroupToll::label);
        columns.put(Message.of("label.people"), toll -> unit.numeral(toll.population()));
        ModelFile.Roles roles = run.plan().modelFile().roles();
        if (!roles.infections().isEmpty()) {
            columns.put(Message.of("label.infections"), toll -> unit.numeral(toll.infections()));
            columns.put(
                    Message.of("label.infectionsPerHead"),
                    toll -> Numeral.percent(toll.infections() / toll.population()));
        }
        if (!roles.hospital().isEmpty()) {
            columns.put(Message.of("label.hospitalPeak"), toll -> unit.numeral(toll.hospitalPeak()));
        }
        if (!roles.deaths().isEmpty()) {
            columns.put(Message.of("label.deaths"), toll -> unit.numeral(toll.deaths()));
        }
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.copyOf(columns.keySet()));
        GroupToll.of(run, 0)
                .forEach(toll -> rows.add(columns.values().stream()
                        .map(column -> column.apply(toll))
                        .toList()));
        return rows;
    }

    /** A row for each scenario that has the same groups as the first with any, and a column for each group. */
    public static List<List<?>> of(Compared compared, Function<Outcome, ?> label, BiFunction<Unit, GroupToll, ?> cell) {
        List<List<?>> rows = new ArrayList<>();
        for (Outcome each : compared.outcomes()) {
            List<GroupToll> tolls = each.groups();
            List<?> header = Phrases.row(
                    Stream.of(Message.of("label.scenario")), tolls.stream().map(GroupToll::label));
            if (rows.isEmpty() && !tolls.isEmpty()) {
                rows.add(header);
            }
            if (!rows.isEmpty() && rows.get(0).equals(header)) {
                rows.add(Phrases.row(
                        Stream.of(label.apply(each)),
                        tolls.stream().map(toll -> cell.apply(each.plan().unit(), toll))));
            }
        }
        return rows;
    }

    /** Each group's share of a source, summed over the places and days that were fitted. */
    public static List<List<?>> shares(BestFit fit, int index) {
        Source source = fit.used().sources().get(index);
        List<String> labels = source.groupLabels();
        double[][] sums = {new double[labels.size()], new double[labels.size()]};
        double[] expected = source.pick(fit.curves()[index]);
        for (int i = 0; i < expected.length; i++) {
            int group = labels.indexOf(source.groups().get(source.seriesOf()[i]).label());
            sums[0][group] += source.values()[i];
            sums[1][group] += expected[i];
        }
        List<List<?>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(""), labels.stream()).toList());
        for (Message name : List.of(Message.of("word.observed"), Message.of("word.fitted"))) {
            double[] own = sums[rows.size() - 1];
            double all = Arrays.stream(own).sum();
            rows.add(Phrases.row(Stream.of(name), Arrays.stream(own).mapToObj(sum -> Numeral.percent(sum / all))));
        }
        return rows;
    }

    public static Message sharesTitle(BestFit fit, int index) {
        return Message.of(
                "summary.shares",
                fit.plan().labels().observation(fit.used().sources().get(index).name()));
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
    public static List<Message> facts(Plan plan) {
        Groups groups = plan.groups();
        double[] people = Rollup.toGroups(plan).parentSizes();
        Message shares = Text.few(
                IntStream.range(0, people.length)
                        .mapToObj(group -> Phrases.bracketed(
                                groups.label(group),
                                Numeral.percent(people[group] / plan.unit().everyone())))
                        .toList(),
                20);
        List<Message> facts = new ArrayList<>();
        facts.add(
                groups.weights().length == 1 && plan.sizes().length > 1
                        ? Phrases.commas(shares, Message.of("word.sameEveryPlace"))
                        : shares);
        facts.add(groups.contacts()
                .map(contacts -> describe(contacts, people, plan.labels()))
                .orElse(Message.of("label.homogeneousMixing")));
        if (!plan.model().amounts().isEmpty()) {
            facts.add(Message.of("summary.sharedAmounts", plan.model().amounts()));
        }
        return facts;
    }

    private static Message describe(Contacts contacts, double[] people, Labels labels) {
        List<Message> settings = new ArrayList<>();
        for (double[][] matrix : contacts.perDay()) {
            double met = IntStream.range(0, people.length)
                    .mapToDouble(group ->
                            people[group] * Arrays.stream(matrix[group]).sum())
                    .sum();
            settings.add(Phrases.spaced(
                    labels.name(Labels.Part.SETTING, contacts.settings().get(settings.size())),
                    met / Arrays.stream(people).sum()));
        }
        return contacts.divisor().isPresent()
                ? Message.of(
                        "summary.scaledContacts",
                        settings,
                        Numeral.rounded(contacts.divisor().getAsDouble(), 4))
                : Message.of("summary.contacts", settings);
    }
}
