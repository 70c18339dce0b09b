package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Draws;
import org.cordon.scenarios.internal.question.Influence;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Uncertain;
import org.cordon.scenarios.internal.question.Uncertainty;
import org.cordon.scenarios.internal.question.Variable;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TriangularDistribution;

/** Reads {@code uncertain}, and the {@code --vary} options of an ensemble. */
public final class UncertaintyReader {
    private static final List<String> KINDS = List.of("uniform", "loguniform", "normal", "lognormal", "triangular");
    private static final int MOST = 400;

    /** How far into each tail a value is followed, to see whether it can have an effect. */
    private static final double TAIL = 1e-6;

    private final Names names;

    private UncertaintyReader(Names names) {
        this.names = names;
    }

    /**
     * An option replaces the scenario's entry for the same value. One that can have no effect is an error, unless
     * effects are what is {@code measured}; an entry of the scenario gets a warning.
     */
    public static Uncertainty read(Document document, List<String> vary, boolean measured) {
        Inputs inputs = document.inputs();
        UncertaintyReader reader = new UncertaintyReader(new Names(document, inputs));
        Node node = document.root().get("uncertain");
        List<Uncertain> all = new ArrayList<>();
        node.entries().forEach((name, law) -> add(all, reader.read(reader.names.require(name, law.where()), law)));
        List<Uncertain> options = new ArrayList<>();
        vary.forEach(text -> add(options, reader.parse(text)));
        for (Uncertain option : options) {
            int twin = twin(all, option);
            if (twin >= 0) {
                all.set(twin, option);
            } else {
                all.add(option);
            }
        }
        Limits.check(all.size(), MOST, Message.of("uncertain.values"), node.where(), Message.of("uncertain.keepFew"));
        Plan plan = document.plan();
        List<Variable> variables = all.stream().map(Uncertain::variable).toList();
        reader.names.requireSteadyAnchors(variables);
        reader.names.warnOfFittedWeeks(variables);
        Influence influence = new Influence(plan, variables);
        for (Uncertain input : all) {
            Variable variable = input.variable();
            if (variable.movesCalendar(plan)) {
                throw variable.where().error(Message.of("uncertain.sameDays"));
            }
            Optional<Message> idle = influence.whyNone(
                    variable,
                    input.quantile().applyAsDouble(TAIL),
                    input.quantile().applyAsDouble(1 - TAIL));
            if (idle.isPresent() && options.contains(input) && !measured) {
                throw variable.where().error(idle.get());
            }
            idle.ifPresent(inputs::warn);
        }
        Draws draws = DrawsReader.read(document, inputs::warn);
        for (Variable variable : variables) {
            if (variable.sense() != ByPlace.Sense.FACTOR
                    && draws.variables().stream()
                            .anyMatch(drawn -> drawn.handle().equals(variable.handle()))) {
                throw variable.where()
                        .error(Message.of("uncertain.alsoDrawn", variable.name())
                                .curedBy(List.of("draws=")));
            }
        }
        return new Uncertainty(plan.noting(inputs.warnings()), List.copyOf(all), draws);
    }

    private static void add(List<Uncertain> all, Uncertain input) {
        int twin = twin(all, input);
        if (twin >= 0) {
            throw input.variable()
                    .where()
                    .error(Message.of("vary.twice", all.get(twin).variable().name()));
        }
        all.add(input);
    }

    private static int twin(List<Uncertain> all, Uncertain input) {
        return IntStream.range(0, all.size())
                .filter(n -> all.get(n).variable().isSame(input.variable()))
                .findFirst()
                .orElse(-1);
    }

    /** Reads {@code NAME=LOW:HIGH}, or {@code NAME=KIND:A:B}. */
    private Uncertain parse(String text) {
        Location where = new Location("--vary " + text, 0);
        List<String> parts = new ArrayList<>(List.of(text.split("=|(?<!T\\d\\d):", -1)));
        Variable variable = names.require(parts.remove(0).strip(), where);
        boolean named = !parts.isEmpty() && parts.get(0).matches("(?!start$|end$)\\p{L}+");
        String kind = named ? parts.remove(0) : "uniform";
        Node blank = names.blank(variable.name(), where);
        Node numbers = blank.withItems(
                parts.stream().map(part -> blank.withText(part.strip())).toList());
        return read(variable, blank.withEntries(Map.of(kind, numbers)));
    }

    /** Reads a map with one key, such as {@code {uniform: [0.6, 0.8]}}. */
    private Uncertain read(Variable variable, Node node) {
        if (node.allow(KINDS).entries().size() != 1) {
            throw node.error(Message.of("uncertain.oneDistribution", KINDS));
        }
        String kind = node.entries().keySet().iterator().next();
        List<Node> numbers = node.get(kind).items();
        if (numbers.size() != (kind.equals("triangular") ? 3 : 2)) {
            throw node.error(Message.of("uncertain.forms"));
        }
        Quantity quantity = variable.quantity();
        double a = kind.startsWith("log") ? numbers.get(0).positive() : names.read(quantity, numbers.get(0));
        double b = kind.endsWith("normal") ? numbers.get(1).nonNegative() : names.read(quantity, numbers.get(1));
        double c = numbers.size() == 3 ? names.read(quantity, numbers.get(2)) : b;
        if (!kind.endsWith("normal") && !(a <= b && b <= c && a < c)) {
            throw node.error(Message.of("uncertain.upward"));
        }
        NormalDistribution normal = new NormalDistribution();
        DoubleUnaryOperator quantile =
                switch (kind) {
                    case "uniform" -> u -> a + (b - a) * u;
                    case "loguniform" -> u -> a * Math.pow(b / a, u);
                    case "normal" -> u -> a + b * normal.inverseCumulativeProbability(u);
                    case "lognormal" -> u -> a * Math.exp(b * normal.inverseCumulativeProbability(u));
                    default -> new TriangularDistribution(a, b, c)::inverseCumulativeProbability;
                };
        return new Uncertain(variable, quantile);
    }
}
