package org.cordon.scenarios.internal.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.cordon.regions.internal.mobility.Links;
import org.cordon.regions.internal.mobility.Mobility;

/** What is valid in a plan and would still surprise its author. */
final class Doubts {
    private static final double MOST_DRIFT = 0.05;
    private static final int MOST_NAMED = 3;

    private final Plan plan;
    private final Set<String> warnings;

    private Doubts(Plan plan) {
        this.plan = plan;
        warnings = new LinkedHashSet<>(plan.outline().warnings());
    }

    static List<String> about(Plan plan) {
        Doubts doubts = new Doubts(plan);
        doubts.links();
        plan.modelFile().notes().assumed().forEach(doubts::assumption);
        IntStream.range(0, plan.measures().size()).forEach(doubts::measure);
        return List.copyOf(doubts.warnings);
    }

    private void links() {
        Mobility mobility = plan.traffic().mobility();
        double[] drift =
                Links.drift(mobility.travel(), plan.sizes(), plan.calendar().days());
        int worst = 0;
        for (int place = 1; place < drift.length; place++) {
            worst = Math.abs(drift[place]) > Math.abs(drift[worst]) ? place : worst;
        }
        if (Math.abs(drift[worst]) > MOST_DRIFT) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Travel is unbalanced: before any measure, it would change the population of %s by %+.0f%% over the run."
                            + " To even out both directions, add 'balance: true' to the mobility entry.",
                    plan.territory().place(worst).name(),
                    100 * drift[worst]));
        }
        if (!mobility.travel().isEmpty() && plan.modelFile().travel().isEmpty()) {
            warnings.add("The model has no 'travel', so nobody uses the travel links.");
        }
        if (!mobility.commuting().isEmpty() && !plan.modelFile().usesPrevalence()) {
            warnings.add("No flow of the model uses prevalence(…), so commuting has no effect.");
        }
    }

    private void assumption(String name, String assumed) {
        double[] column = plan.territory().values().get(name);
        ByPlace given = plan.values().byPlace(Key.PARAMETER.of(name));
        List<String> lacking = IntStream.range(0, plan.territory().size())
                .filter(place -> column == null || Double.isNaN(column[place]))
                .filter(place -> !gives(given, place))
                .mapToObj(place -> plan.territory().place(place).name())
                .toList();
        if (!lacking.isEmpty()) {
            warnings.add("There is no value of '" + name + "' for " + Text.some(lacking, MOST_NAMED)
                    + ", so the model assumes " + assumed
                    + ". Give it under 'parameters', or as a column of the places.");
        }
        if (column != null && plan.outline().equalSizes() && given.layers().isEmpty()) {
            warnings.add("Every place has size 1, and the column '" + name
                    + "' is for its real population. Give that parameter for one person, or use population: real.");
        }
    }

    private static boolean gives(ByPlace value, int place) {
        return value.layers().stream()
                .anyMatch(
                        layer -> layer.scope().contains(place) && !layer.is(ByPlace.Sense.FACTOR) && !layer.isUnset());
    }

    private void measure(int index) {
        Measure measure = plan.measures().get(index);
        if (Double.isInfinite(measure.from())) {
            warnings.add("'" + measure.name()
                    + "' never begins, since it follows the end of a measure that has no 'until'.");
        } else if (measure.until() < measure.from() && plan.values().has(Key.FROM.of(index))) {
            warnings.add("'" + measure.name() + "' is never in force, since it would end on "
                    + plan.calendar().date(measure.until()) + ", before it begins.");
        }
        for (String name : measure.set().keySet()) {
            for (ByPlace.Layer layer :
                    plan.values().byPlace(Key.SET.of(index, name)).layers()) {
                if (layer.amount() instanceof ByPlace.Under under) {
                    requireChange(plan.measures().get(under.measure()), name, layer.where());
                }
            }
        }
    }

    private void requireChange(Measure other, String name, Location where) {
        if (!other.set().containsKey(name) && !other.multiply().containsKey(name)) {
            warnings.add(where + ": '" + other.name() + "' neither sets nor multiplies " + name
                    + ", so this is its value under no measure.");
        }
    }
}
