package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cordon.engine.internal.Cache;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Address;
import org.cordon.scenarios.internal.question.Grid;
import org.cordon.scenarios.internal.question.Influence;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Variable;
import org.cordon.scenarios.internal.question.Variables;
import org.cordon.scenarios.internal.text.Format;

/**
 * Reads the {@code --vary} options of a sweep. Most name a number or a date of the plan. The others, such as a seed's place
 * by its code, change what the scenario is made of: each of their values is a setting, read like any other.
 */
public final class GridReader {
    private static final int KEPT_VARIANTS = 16;
    private static final Set<String> IDLE_SECTIONS =
            Set.of("format", "title", "description", "observations", "estimate", "uncertain", "optimise");

    /** One option. Without a variable, its values are settings. */
    private record Varied(Grid.Axis axis, Optional<Variable> variable, Address address, Location where) {}

    private final Document document;
    private final Inputs inputs;
    private final Names names;
    private final List<Varied> varied = new ArrayList<>();

    private GridReader(Document document) {
        this.document = document;
        inputs = document.inputs();
        names = new Names(document, inputs);
    }

    /** Each item is {@code NAME=VALUES}; see {@link Ranges}. */
    public static Grid read(Document document, List<String> vary) {
        GridReader reader = new GridReader(document);
        long runs = 1;
        for (String text : vary) {
            Varied option = reader.option(text);
            reader.varied.add(option);
            runs *= option.axis().values().length;
            Limits.check(runs, Limits.RUNS, Message.of("study.runs"), option.where(), Message.of("study.fewerValues"));
        }
        return reader.grid();
    }

    private Varied option(String text) {
        Location where = new Location("--vary " + text, 0);
        String[] parts = text.split("=", 2);
        if (parts.length < 2) {
            throw where.error(Message.of("study.writeValues"));
        }
        String name = parts[0].strip();
        Address address = names.address(name, where);
        if (IDLE_SECTIONS.contains(address.steps().get(0))) {
            throw where.error(Message.of("study.notRead", name));
        }
        Optional<Variable> variable = names.find(name, where);
        for (Varied other : varied) {
            boolean same = (variable.isPresent() && other.variable().isPresent())
                    ? variable.get().isSame(other.variable().get())
                    : address.equals(other.address());
            if (same) {
                throw where.error(
                        Message.of("study.variedTwice", other.axis().quantity().name()));
            }
        }
        Quantity quantity = variable.map(Variable::quantity).orElse(new Quantity(name, Optional.empty()));
        return new Varied(
                new Grid.Axis(quantity, new Ranges(names, quantity, where).values(parts[1])), variable, address, where);
    }

    private Grid grid() {
        names.requireSteadyAnchors(
                varied.stream().flatMap(option -> option.variable().stream()).toList());
        int[] typed = indices(true);
        int[] settings = indices(false);
        Cache<List<String>, Variables> variants = new Cache<>(KEPT_VARIANTS);
        Variables usual = variables(document);
        if (settings.length == 0) {
            requireEffects();
        }
        return new Grid(
                document.plan().noting(inputs.warnings()),
                varied.stream().map(Varied::axis).toList(),
                values -> {
                    List<String> chosen = Arrays.stream(settings)
                            .mapToObj(n -> varied.get(n).axis().quantity().name() + "=" + Format.exact(values[n]))
                            .toList();
                    Variables variables = chosen.isEmpty()
                            ? usual
                            : variants.get(chosen, missing -> variables(document.varied(chosen)));
                    return variables.bind(
                            Arrays.stream(typed).mapToDouble(n -> values[n]).toArray());
                });
    }

    private int[] indices(boolean typed) {
        return IntStream.range(0, varied.size())
                .filter(n -> varied.get(n).variable().isPresent() == typed)
                .toArray();
    }

    private Variables variables(Document variant) {
        Names own = new Names(variant, variant.inputs());
        List<Variable> variables = varied.stream()
                .flatMap(option -> option.variable().stream())
                .map(variable -> own.require(variable.name(), variable.where()))
                .toList();
        return new Variables(variant.plan(), variables);
    }

    private void requireEffects() {
        List<Variable> variables =
                varied.stream().flatMap(option -> option.variable().stream()).toList();
        Influence influence = new Influence(document.plan(), variables);
        for (Varied option : varied) {
            DoubleSummaryStatistics values =
                    Arrays.stream(option.axis().values()).summaryStatistics();
            if (values.getMin() < values.getMax()) {
                influence
                        .whyNone(option.variable().orElseThrow(), values.getMin(), values.getMax())
                        .ifPresent(reason -> {
                            throw option.where().error(reason);
                        });
            }
        }
    }
}
