package org.cordon.scenarios.internal.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.study.Knob;
import org.hipparchus.special.Erf;

/** A value of the scenario that is drawn from a distribution, given by its quantile function. */
record Uncertain(Knob knob, DoubleUnaryOperator quantile) {
    private static final List<String> KINDS = List.of("uniform", "loguniform", "normal", "lognormal", "triangular");

    /** Reads a map with one key, such as {@code {uniform: [0.6, 0.8]}}. */
    static Uncertain read(Knob knob, Node node) {
        if (node.allow(KINDS).entries().size() != 1) {
            throw node.error(
                    "Give one distribution, such as {uniform: [0.6, 0.8]}. Valid: " + String.join(", ", KINDS) + ".");
        }
        String kind = node.entries().keySet().iterator().next();
        List<Node> numbers = node.get(kind).items();
        if (numbers.size() != (kind.equals("triangular") ? 3 : 2)) {
            throw node.error(
                    "Write uniform or loguniform: [low, high], normal: [mean, sd], lognormal: [median, sd of the log], or triangular: [low, mode, high].");
        }
        double a = kind.startsWith("log") ? numbers.get(0).positive() : knob.read(numbers.get(0));
        double b = kind.endsWith("normal") ? numbers.get(1).nonNegative() : knob.read(numbers.get(1));
        double c = numbers.size() == 3 ? knob.read(numbers.get(2)) : b;
        if (!kind.endsWith("normal") && !(a <= b && b <= c && a < c)) {
            throw node.error("These numbers must go upward. Swap them.");
        }
        return new Uncertain(
                knob,
                switch (kind) {
                    case "uniform" -> u -> a + (b - a) * u;
                    case "loguniform" -> u -> a * Math.pow(b / a, u);
                    case "normal" -> u -> a + b * normal(u);
                    case "lognormal" -> u -> a * Math.exp(b * normal(u));
                    default ->
                        u -> u * (c - a) < b - a
                                ? a + Math.sqrt(u * (c - a) * (b - a))
                                : c - Math.sqrt((1 - u) * (c - a) * (c - b));
                });
    }

    /** Reads {@code NAME=LOW:HIGH}, or {@code NAME=KIND:A:B}. */
    static Uncertain parse(String text, Plan plan) {
        Location where = new Location("--vary " + text, 0);
        List<String> parts = new ArrayList<>(List.of(text.split("[=:]", -1)));
        Knob knob = Knob.of(parts.remove(0).strip(), plan, where);
        String kind = !parts.isEmpty() && parts.get(0).matches("\\p{L}+") ? parts.remove(0) : "uniform";
        return read(
                knob,
                knob.blank()
                        .withEntries(Map.of(
                                kind,
                                knob.blank()
                                        .withItems(parts.stream()
                                                .map(knob.blank()::withText)
                                                .toList()))));
    }

    private static double normal(double u) {
        return Math.sqrt(2) * Erf.erfInv(2 * u - 1);
    }
}
