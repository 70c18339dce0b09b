package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cordon.regions.InputException;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.table.Table;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Draws;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Unknown;
import org.cordon.scenarios.internal.question.Variable;
import org.cordon.scenarios.internal.question.Variables;

/**
 * Reads {@code draws}. A draw moves a value from its fitted one, by the same ratio even if the scenario has changed that value since.
 * So a variant of a fitted scenario keeps both its own changes and the uncertainty.
 */
public final class DrawsReader {
    private static final int MOST_NAMED = 4;
    private static final List<String> WITHOUT = List.of("draws=~");

    private final Document document;
    private final Plan plan;
    private final Node fitted;
    private final Table table;
    private final List<Variable> variables = new ArrayList<>();
    private final List<double[]> columns = new ArrayList<>();
    private final Set<String> left = new LinkedHashSet<>();
    private final Set<String> moved = new LinkedHashSet<>();

    private DrawsReader(Document document, Node node, Inputs inputs) {
        this.document = document;
        plan = document.plan();
        fitted = node.get("fitted");
        table = inputs.table(node.allow(Inputs.tableKeysAnd("fitted", "first")));
    }

    public static Draws read(Document document, Consumer<Message> warnings) {
        Node node = document.root().get("draws");
        if (!node.isPresent()) {
            return Draws.NONE;
        }
        if (!node.isMap() || !node.has("fitted") || !document.root().has("estimate")) {
            throw node.error(Message.of("draws.incomplete").curedBy(WITHOUT));
        }
        Inputs inputs = document.inputs();
        DrawsReader reader = new DrawsReader(document, node, inputs);
        reader.left.addAll(reader.fitted.entries().keySet());
        document.root()
                .get("estimate")
                .entries()
                .forEach((name, bounds) -> reader.unknowns(name, bounds).forEach(reader::add));
        inputs.warnings().forEach(warnings);
        if (node.has("first") && !reader.hasDraw(node.get("first"))) {
            warnings.accept(node.where()
                    .say(Message.of("draws.ofAnotherFit", node.get("file").text())
                            .curedBy(WITHOUT)));
        }
        if (!reader.left.isEmpty()) {
            warnings.accept(node.where().say(Message.of("draws.cannotFollow", Text.few(reader.left, MOST_NAMED))));
        }
        if (!reader.moved.isEmpty()) {
            warnings.accept(node.where().say(Message.of("draws.byRatio", Text.few(reader.moved, MOST_NAMED))));
        }
        List<double[]> rows = IntStream.range(0, reader.table.rows().size())
                .mapToObj(row -> reader.columns.stream()
                        .mapToDouble(column -> column[row])
                        .toArray())
                .toList();
        return new Draws(
                reader.variables,
                rows,
                reader.table.rows().stream()
                        .map(row -> List.of(row.cells()))
                        .toList()
                        .hashCode());
    }

    /** Whether some row begins with this number or date. Those of another fit do not. */
    private boolean hasDraw(Node first) {
        return (first.isNumber() && table.isNumeric(0))
                ? Arrays.stream(table.numbers(0)).anyMatch(value -> value == first.number())
                : table.rows().stream().anyMatch(row -> row.get(0).equals(first.text()));
    }

    /** None if the scenario no longer has what was estimated. */
    private List<Unknown> unknowns(String name, Node bounds) {
        try {
            return EstimationReader.entry(document, name, bounds);
        } catch (InputException gone) {
            return List.of();
        }
    }

    private void add(Unknown unknown) {
        Handle handle = unknown.variable().handle();
        // A number may have come to name another measure.
        boolean gone = (handle.key() == Key.SET || handle.key() == Key.MULTIPLY)
                && !plan.values().has(handle);
        if (gone || IntStream.range(0, unknown.size()).anyMatch(part -> !fitted.has(unknown.name(part)))) {
            return;
        }
        Names names = new Names(document, document.inputs());
        Quantity quantity = unknown.variable().quantity();
        double[] centres = IntStream.range(0, unknown.size())
                .mapToDouble(part -> names.read(quantity, fitted.get(unknown.name(part))))
                .toArray();
        boolean factor = unknown.variable().sense() == ByPlace.Sense.FACTOR;
        boolean byRatio = unknown.variable().anchor().isEmpty()
                && (factor ? Arrays.stream(centres).allMatch(centre -> centre != 0) : unknown.isLogarithmic());
        if (!byRatio && (factor || !isUnchanged(unknown, centres))) {
            return;
        }
        if (byRatio && !factor && !isUnchanged(unknown, centres)) {
            moved.add(unknown.name(0));
        }
        for (int part = 0; part < unknown.size(); part++) {
            left.remove(unknown.name(part));
            if (part > 0 || unknown.size() == 1) {
                Variable own = unknown.variables().get(part);
                double divisor = byRatio ? centres[part] : 1;
                variables.add(
                        byRatio
                                ? new Variable(
                                        own.quantity(),
                                        own.handle(),
                                        own.anchor(),
                                        own.scope(),
                                        ByPlace.Sense.FACTOR,
                                        own.where())
                                : own);
                columns.add(Arrays.stream(column(unknown.name(part), quantity, names))
                        .map(value -> value / divisor)
                        .toArray());
            }
        }
    }

    private boolean isUnchanged(Unknown unknown, double[] centres) {
        Handle handle = unknown.variable().handle();
        Plan asFitted = new Variables(plan, unknown.variables()).bind(centres);
        Function<Plan, double[]> value = of -> unknown.variable().isByPlace()
                ? of.resolved(handle)
                : new double[] {
                    unknown.variable().movesADate()
                            ? of.schedule().time(handle)
                            : of.values().number(handle, Double.NaN)
                };
        double[] now = value.apply(plan);
        double[] then = value.apply(asFitted);
        return IntStream.range(0, now.length)
                .allMatch(n ->
                        Double.compare(now[n], then[n]) == 0 || Math.abs(now[n] - then[n]) <= 1e-9 * Math.abs(then[n]));
    }

    /**
     * Names that differ only in case or punctuation are those of different values. A header that was changed on its way, as by an apostrophe
     * that guards it, is known by its position.
     */
    private int column(String name) {
        List<String> headers = table.headers();
        if (Collections.frequency(headers, name) == 1) {
            return headers.indexOf(name);
        }
        int position = List.copyOf(fitted.entries().keySet()).indexOf(name);
        return position < headers.size() && Text.key(headers.get(position)).equals(Text.key(name))
                ? position
                : table.require(name);
    }

    private double[] column(String name, Quantity quantity, Names names) {
        int column = column(name);
        double[] values = quantity.dates().isEmpty()
                ? table.numbers(column)
                : table.rows().stream()
                        .mapToDouble(row -> names.read(
                                quantity, names.blank(name, table.at(row)).withText(row.get(column))))
                        .toArray();
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                throw table.at(table.rows().get(row)).error(Message.of("draws.noValue", name));
            }
        }
        return values;
    }
}
