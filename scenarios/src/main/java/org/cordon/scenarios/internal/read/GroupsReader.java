package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.Place;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.groups.Ages;
import org.cordon.regions.internal.groups.Census;
import org.cordon.regions.internal.groups.GroupNames;
import org.cordon.regions.internal.groups.Pyramid;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Loader;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Contacts;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.plan.Groups;

/** Reads {@code groups}, from their name, their file or the scenario itself. */
final class GroupsReader {
    private static final List<String> KEYS = Inputs.tableKeysAnd(
            "format",
            "title",
            "description",
            "names",
            "shares",
            "values",
            "contacts",
            "normalise",
            "normalize",
            "balance");

    /** How far shares may be from adding up, and a table from the territory's population, with no word said. */
    private static final double ROUNDING = 0.015;

    private static final double MOST_MISMATCH = 0.05;

    private final Node node;
    private final Territory territory;
    private final Inputs inputs;
    private final GroupNames names;

    private GroupsReader(Node node, Territory territory, Inputs inputs) {
        this.node = node;
        this.territory = territory;
        this.inputs = inputs;
        names = GroupNames.of(node.get("names").texts(), node.get("names").where());
        Message cure = Message.of("grouping.merge");
        long cells = (long) territory.size() * names.size();
        Limits.check(
                cells,
                Limits.PLACES_BY_GROUP,
                Message.of("grouping.cells"),
                node.get("names").where(),
                cure);
        Limits.check(
                cells * names.size(),
                Limits.PAIRS_OF_GROUPS,
                Message.of("grouping.pairs"),
                node.get("names").where(),
                cure);
    }

    /** Their text, with what it extends. */
    static Node load(Node reference, Inputs inputs) {
        return inputs.once(
                Node.class,
                List.of(Bundled.GROUPS, reference),
                own -> new Loader(Bundled.GROUPS, own::warn).load(reference));
    }

    static Groups read(Node reference, Geography geography, Inputs inputs) {
        if (!reference.isPresent()) {
            return Groups.NONE;
        }
        Node node = load(reference, inputs).allow(KEYS);
        return inputs.once(
                Groups.class,
                List.of(node, geography),
                own -> new GroupsReader(node, geography.territory(), own).groups());
    }

    /** What a setting may call a factor on contacts, before the scenario is known to be valid. */
    static List<String> factorNames(Node root, Inputs inputs) {
        if (!root.has("groups")) {
            return List.of();
        }
        Set<String> settings = ContactsReader.settings(
                        load(root.get("groups"), inputs).get("contacts"))
                .keySet();
        return Stream.concat(Stream.of(Contacts.ALL), settings.stream().map(Contacts::factor))
                .toList();
    }

    private Groups groups() {
        if (node.has("shares") == node.has("file")) {
            throw node.error(Message.of("grouping.source"));
        }
        Optional<Census> census = node.has("file") ? Optional.of(census()) : Optional.empty();
        double[][] weights = census.map(Census::people).orElseGet(() -> new double[][] {shares()});
        Map<String, double[]> values = new LinkedHashMap<>();
        node.get("values").entries().forEach((name, list) -> {
            if (list.isPresent()) {
                values.put(name, byGroup(list));
            }
        });
        Groups alike = new Groups(names, weights, values, Optional.empty());
        double[] cells = alike.cells(territory.populations());
        double[] people = new double[names.size()];
        IntStream.range(0, cells.length).forEach(cell -> people[cell % people.length] += cells[cell]);
        return new Groups(names, weights, values, contacts(weights, people, census));
    }

    private Optional<Contacts> contacts(double[][] weights, double[] people, Optional<Census> census) {
        Map<String, Node> settings = ContactsReader.settings(node.get("contacts"));
        if (settings.isEmpty()) {
            return Optional.empty();
        }
        Limits.check(
                settings.size(),
                Limits.CONTACT_SETTINGS,
                Message.of("grouping.settings"),
                node.get("contacts").where(),
                Message.of("grouping.addSettings"));
        Map<Ages, Double> byAges = new TreeMap<>();
        IntStream.range(0, names.ages().size())
                .forEach(group -> byAges.put(names.ages().get(group), people[group]));
        ContactsReader reader = new ContactsReader(
                names, people, new Pyramid(census.map(Census::byAges).orElse(byAges)), inputs);
        Map<String, double[][]> matrices = new LinkedHashMap<>();
        settings.forEach((setting, source) -> matrices.put(setting, reader.read(setting, source)));
        boolean normalise = node.get("normalise").flag(node.get("normalize").flag(true));
        return Optional.of(
                Contacts.of(matrices, weights, people, node.get("balance").flag(false), normalise)
                        .orElseThrow(() -> node.get("contacts").error(Message.of("grouping.noSpread"))));
    }

    /** Shares of 1, percents, or people. */
    private double[] shares() {
        Node given = node.get("shares");
        double[] shares = byGroup(given);
        double sum = Arrays.stream(shares).sum();
        if (Arrays.stream(shares).anyMatch(share -> share < 0)) {
            throw given.error(Message.of("grouping.negativeShare"));
        }
        boolean people = sum > 200
                || Math.abs(sum / Arrays.stream(territory.populations()).sum() - 1) <= ROUNDING;
        if (!people && Math.abs(sum - 1) > ROUNDING && Math.abs(sum / 100 - 1) > ROUNDING) {
            throw given.error(Message.of("grouping.sumOfShares", Numeral.precise(sum)));
        }
        return shares;
    }

    /** A list in the order of the names, or a map by name. */
    private double[] byGroup(Node given) {
        if (given.isMap()) {
            given.allow(names.labels());
            return names.labels().stream()
                    .mapToDouble(label -> given.get(label).number())
                    .toArray();
        }
        if (given.items().size() != names.size()) {
            throw given.error(
                    Message.of("grouping.count", given.key(), given.items().size(), names.size(), names.listed()));
        }
        return given.items().stream().mapToDouble(Node::number).toArray();
    }

    private Census census() {
        Table table = inputs.bare(node);
        Census census = new Census(table, territory, names, inputs::warn);
        List<Message> differing = new ArrayList<>();
        for (int place = 0; place < territory.size(); place++) {
            double counted = Arrays.stream(census.people()[place]).sum();
            Place own = territory.place(place);
            if (counted == 0 && own.population() > 1) {
                throw table.atHeader().error(Message.of("grouping.nobody", own.name()));
            } else if (counted == 0) {
                Arrays.fill(census.people()[place], 1);
            } else if (census.countsEachPlace()
                    && counted > 200
                    && Math.abs(counted / own.population() - 1) > MOST_MISMATCH) {
                differing.add(Message.of(
                        "grouping.counted", own.name(), Numeral.brief(counted), Numeral.brief(own.population())));
            }
        }
        if (!differing.isEmpty()) {
            inputs.warn(Message.of("grouping.mismatch", Text.few(differing, 3))
                    .at(table.atHeader().file(), 0));
        }
        return census;
    }
}
