package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.Message;
import org.cordon.regions.internal.groups.Ages;
import org.cordon.regions.internal.groups.ContactTable;
import org.cordon.regions.internal.groups.GroupNames;
import org.cordon.regions.internal.groups.Pyramid;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Contacts;
import org.hipparchus.linear.MatrixUtils;

/** Reads the contacts of one setting, from a matrix, a file or a formula, and regroups them to the scenario's groups. */
final class ContactsReader {
    private static final List<String> SOURCES = List.of("file", "matrix", "formula");
    private static final List<String> KEYS =
            Inputs.tableKeysAnd("matrix", "formula", "ages", "population", "scale", "transpose");
    private static final Pattern PATH = Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx)");
    private static final List<String> VARIABLES = List.of("age", "other");

    /** A matrix is suspect if it is this far from reciprocal, and its transpose so many times nearer. */
    private static final double LOPSIDED = 0.05;

    private static final double FAR_NEARER = 3;

    private final GroupNames names;
    private final double[] people;
    private final Pyramid pyramid;
    private final Inputs inputs;

    /** Takes the people of the whole territory, by group and by age. */
    ContactsReader(GroupNames names, double[] people, Pyramid pyramid, Inputs inputs) {
        this.names = names;
        this.people = people;
        this.pyramid = pyramid;
        this.inputs = inputs;
    }

    /** By name. Contacts that are given with no setting are in one called {@code all}. */
    static Map<String, Node> settings(Node contacts) {
        if (contacts.isPresent() && (!contacts.isMap() || SOURCES.stream().anyMatch(contacts::has))) {
            return Map.of("all", contacts);
        }
        Map<String, Node> settings = new LinkedHashMap<>(contacts.entries());
        settings.values().removeIf(setting -> !setting.isPresent());
        return settings;
    }

    double[][] read(String setting, Node given) {
        if (!setting.matches("[^./=*]+")) {
            throw given.error(Message.of("contacts.settingName", setting));
        }
        String kind = given.isList()
                ? "matrix"
                : PATH.matcher(given.isText() ? given.text() : "").matches() ? "file" : "formula";
        Node node = given.isMap() ? given.allow(KEYS) : given.withEntries(Map.of(kind, given));
        if (SOURCES.stream().filter(node::has).count() != 1) {
            throw node.error(Message.of("contacts.oneSource"));
        }
        double[][] contacts = node.has("formula") ? formula(node.get("formula")) : table(node, setting);
        return Contacts.times(contacts, node.get("scale").nonNegative(1));
    }

    /** It gives the contacts that one would have if everyone were of the other age, so it is weighed by their share. */
    private double[][] formula(Node text) {
        Expression expression = ModelReader.at(text, () -> Expression.parse(text.text()));
        expression.names().forEach(name -> text.withText(name).among(Message.of("contacts.name"), VARIABLES));
        if (!names.areAges()) {
            if (!expression.names().isEmpty()) {
                throw text.error(Message.of("contacts.formulaWithoutAges"));
            }
            double[] row = Arrays.stream(people)
                    .map(group -> rate(expression, text, 0, 0)
                            * group
                            / Arrays.stream(people).sum())
                    .toArray();
            return Collections.nCopies(row.length, row).toArray(double[][]::new);
        }
        List<Ages> years = IntStream.range(0, Ages.END)
                .mapToObj(year -> new Ages(year, year + 1))
                .filter(year -> pyramid.people(year) > 0)
                .toList();
        double everyone = pyramid.people(new Ages(0, Ages.END));
        double[][] contacts = new double[years.size()][years.size()];
        for (int a = 0; a < contacts.length; a++) {
            int age = years.get(a).from();
            Arrays.setAll(
                    contacts[a],
                    b -> rate(expression, text, age, years.get(b).from()) * pyramid.people(years.get(b)) / everyone);
        }
        return pyramid.regroup(contacts, years, names.ages());
    }

    private static double rate(Expression expression, Node text, int age, int other) {
        double rate = expression.evaluate(name -> (name.equals("age") ? age : other) + 0.5);
        if (!(rate >= 0 && Double.isFinite(rate))) {
            throw text.error(
                    rate < 0
                            ? Message.of("contacts.negativeFormula", age, other)
                            : Message.of("contacts.undefinedFormula", age, other));
        }
        return rate;
    }

    private double[][] table(Node node, String setting) {
        Location where = node.has("file")
                ? inputs.bare(node).atHeader()
                : node.get("matrix").where();
        ContactTable table = node.has("file") ? ContactTable.read(inputs.bare(node)) : written(node.get("matrix"));
        if (table.values().length == 0) {
            throw where.error(Message.of("contacts.noRows"));
        }
        double[] starts = names.ages().stream().mapToDouble(Ages::from).toArray();
        if (node.has("file")
                && table.labels().isEmpty()
                && starts.length > 1
                && Arrays.equals(table.values()[0], starts)) {
            throw where.error(Message.of("contacts.rowMissing"));
        }
        double[][] values = node.get("transpose").flag(false) ? transposed(table.values()) : table.values();
        List<String> labels = labels(node, table, where);
        int[] order = names.labels().stream()
                .mapToInt(label -> indexOf(labels, label))
                .toArray();
        if (labels.size() == order.length && Arrays.stream(order).allMatch(index -> index >= 0)) {
            double[][] ordered = Arrays.stream(order)
                    .mapToObj(a ->
                            Arrays.stream(order).mapToDouble(b -> values[a][b]).toArray())
                    .toArray(double[][]::new);
            doubtDirection(ordered, people, setting, where);
            return ordered;
        }
        List<Ages> ages = ages(labels, node.has("ages") ? node.get("ages").where() : where);
        Pyramid own = node.has("population") ? population(node.get("population"), ages) : pyramid;
        double[][] regrouped = own.regroup(values, ages, names.ages());
        doubtDirection(regrouped, names.ages().stream().mapToDouble(own::people).toArray(), setting, where);
        if (!own.knows(ages.stream().filter(range -> range.from() % 5 == 0).toList())) {
            inputs.warn(where.say(Message.of("contacts.spreadEvenly")));
        }
        if (ages.stream().anyMatch(range -> names.containing(range) < 0)) {
            inputs.warn(where.say(Message.of("contacts.spansGroups")));
        }
        return regrouped;
    }

    private int indexOf(List<String> labels, String name) {
        return IntStream.range(0, labels.size())
                .filter(n -> names.find(labels.get(n)) == names.find(name))
                .findFirst()
                .orElse(-1);
    }

    /** Those that the scenario gives, or else the file's, or else the groups'. A number of years gives equal ranges. */
    private List<String> labels(Node node, ContactTable table, Location where) {
        int size = table.values().length;
        Node ages = node.get("ages");
        if (ages.isNumber()) {
            long years = (long) Math.ceil(ages.positive());
            return IntStream.range(0, size)
                    .mapToObj(n -> String.valueOf(n * years))
                    .toList();
        }
        List<String> labels =
                ages.isPresent() ? ages.texts() : table.labels().isEmpty() ? names.labels() : table.labels();
        if (labels.size() != size) {
            throw where.error(
                    ages.isPresent()
                            ? Message.of("contacts.rowsAndAges", size, labels.size())
                            : Message.of("contacts.rowsAndGroups", size, labels.size()));
        }
        return labels;
    }

    /** They must cover the groups. The last is taken to have no end if the groups have none. */
    private List<Ages> ages(List<String> labels, Location where) {
        List<Ages> ages = new ArrayList<>(Ages.parseAll(labels, false).values());
        if (!names.areAges() || ages.size() != labels.size()) {
            throw where.error(Message.of("contacts.otherLabels", Text.few(labels, 20), names.listed()));
        }
        Ages.fault(ages).ifPresent(fault -> {
            throw where.error(fault);
        });
        Ages last = Collections.max(ages);
        Ages needed = new Ages(
                Collections.min(names.ages()).from(),
                Collections.max(names.ages()).until());
        if (last.until() >= Math.min(Ages.OLD, needed.until())) {
            ages.set(ages.indexOf(last), new Ages(last.from(), Math.max(last.until(), needed.until())));
        }
        Ages covered =
                new Ages(Collections.min(ages).from(), Collections.max(ages).until());
        if (!covered.contains(needed)) {
            throw where.error(Message.of("contacts.agesMissing", covered.toString(), needed.toString()));
        }
        return ages;
    }

    /** A list, or a file whose last column has a number for each row of the matrix. */
    private Pyramid population(Node given, List<Ages> ages) {
        double[] counts;
        if (given.isList()) {
            counts = given.items().stream().mapToDouble(Node::nonNegative).toArray();
        } else {
            Table table = inputs.bare(given);
            int column = table.headers().size() - 1;
            counts = table.only(row -> Table.isNumber(row.get(column)) && !Text.isTotal(row.get(0)))
                    .counts(column);
        }
        if (counts.length != ages.size() || Arrays.stream(counts).anyMatch(count -> count < 0)) {
            throw given.error(Message.of("contacts.population", counts.length, ages.size()));
        }
        Map<Ages, Double> byAges = new TreeMap<>();
        IntStream.range(0, counts.length).forEach(n -> byAges.put(ages.get(n), counts[n]));
        return new Pyramid(byAges);
    }

    private static ContactTable written(Node matrix) {
        List<Node> rows = matrix.items();
        double[][] values = new double[rows.size()][];
        for (int n = 0; n < values.length; n++) {
            values[n] = rows.get(n).items().stream().mapToDouble(Node::number).toArray();
            if (values[n].length != values.length) {
                throw rows.get(n).error(Message.of("contacts.writtenNotSquare", values.length, values[n].length));
            }
            if (Arrays.stream(values[n]).anyMatch(value -> value < 0)) {
                throw rows.get(n).error(Message.of("contacts.negativeInRow", n + 1));
            }
        }
        return new ContactTable(List.of(), values);
    }

    private void doubtDirection(double[][] matrix, double[] sizes, String setting, Location where) {
        double own = lopsidedness(matrix, sizes);
        if (own > LOPSIDED && own > FAR_NEARER * lopsidedness(transposed(matrix), sizes)) {
            inputs.warn(where.say(Message.of("contacts.transposed", setting)));
        }
    }

    /** The share of the meetings between different groups that only one side reports. */
    private static double lopsidedness(double[][] matrix, double[] sizes) {
        double difference = 0;
        double sum = 0;
        for (int a = 0; a < sizes.length; a++) {
            for (int b = 0; b < a; b++) {
                difference += Math.abs(sizes[a] * matrix[a][b] - sizes[b] * matrix[b][a]);
                sum += sizes[a] * matrix[a][b] + sizes[b] * matrix[b][a];
            }
        }
        return difference / sum;
    }

    private static double[][] transposed(double[][] matrix) {
        return MatrixUtils.createRealMatrix(matrix).transpose().getData();
    }
}
