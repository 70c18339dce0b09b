package org.cordon.scenarios.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cordon.engine.Gradient;
import org.cordon.engine.Recording;
import org.cordon.scenarios.internal.plan.Aggregation;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;
import org.hipparchus.util.MathArrays;

/**
 * A run that can be gone over backwards, for the derivatives of a weighted sum of its results with respect to its
 * <em>inputs</em>: each parameter in each cell at each time, and each seed.
 */
public final class AdjointRun {
    /** Beyond so many cells times compartments times days, a recording would take gigabytes. */
    private static final long MOST_VALUES = 5_000_000;

    /** Adds a day's results to the sum. */
    public interface Weights {
        void weigh(int day, Sum sum);
    }

    /** The weighted sum, on one day. */
    public interface Sum {
        /** Adds a column, with a weight for each area. */
        void add(String column, Areas areas, double[] weights);
    }

    /** The part of a ratio on a day, on whose value its derivatives depend. */
    private record Reading(int day, String part, boolean byGroup) {}

    /** Hears by how much the sum changes, by cell, through an input from a time on. */
    public interface Change {
        void of(String input, double time, double[] byCell);
    }

    /** A parameter from one change until the next, with the derivative for each cell. */
    private record Spell(double[] values, double[] slopes) {}

    private final Plan plan;
    private final Recording recording;
    private final Run run;

    /** By stop, the parameters that change there. */
    private final List<Map<String, Spell>> spells = new ArrayList<>();

    private final Map<Reading, double[]> readings = new HashMap<>();
    private final double[] ofSeeds;
    private double[] stops = {};

    public AdjointRun(Plan plan, Collection<String> columns) {
        this.plan = plan;
        recording =
                plan.solver().record(plan.modelFile().solved(), plan.traffic().network(), Run.flows(plan, columns));
        run = new Run(plan, recording.simulation());
        ofSeeds = new double[plan.seeds().size()];
        columns.stream()
                .distinct()
                .map(plan.structure()::aggregation)
                .filter(Aggregation::isRatio)
                .flatMap(ratio -> ratio.parts().stream())
                .map(Aggregation.Part::column)
                .forEach(part -> run.watch((day, going) -> {
                    readings.put(
                            new Reading(day, part, false), going.simulation().read(part));
                    readings.put(
                            new Reading(day, part, true), going.simulation().readGroups(part));
                }));
    }

    /** The one input that a value acts on, each cell on its own. Empty if it acts otherwise, or if the measures follow the run. */
    public static Optional<String> input(Plan plan, Handle handle) {
        long size = (long) plan.cells().length
                * plan.model().compartments().size()
                * plan.calendar().days();
        if (size > MOST_VALUES
                || plan.measures().stream()
                        .anyMatch(measure ->
                                measure.dependsOnRun() || !measure.priority().isEmpty())) {
            return Optional.empty();
        }
        return switch (handle.key()) {
            case SEED_SIZE -> Optional.of(seeds(handle.item()));
            case MODEL_PARAMETER, PARAMETER, SET, MULTIPLY ->
                Optional.of(handle.name()).filter(plan.parameters()::containsKey);
            default -> Optional.empty();
        };
    }

    private static String seeds(int entry) {
        return "seeds." + entry;
    }

    /** To be taken through its days first. */
    public Run run() {
        return run;
    }

    /** Finds the derivatives for these inputs. */
    public void back(Collection<String> inputs, Weights weights) {
        List<String> parameters =
                plan.parameters().keySet().stream().filter(inputs::contains).toList();
        Gradient gradient = recording.gradient(parameters);
        stops = Run.stops(plan, (int) gradient.time());
        List<Map<String, double[]>> changes = changes(plan, parameters);
        for (int stop = stops.length - 1; stop >= 0; stop--) {
            gradient.backTo(stops[stop]);
            if (stops[stop] == Math.floor(stops[stop])) {
                int day = (int) stops[stop];
                weights.weigh(
                        day,
                        (column, areas, byArea) -> areas.weigh(
                                column,
                                byArea,
                                part -> requireNonNull(readings.get(new Reading(day, part, areas.byGroup()))),
                                gradient));
            }
            weighSeeds(gradient);
            Map<String, Spell> begun = new HashMap<>();
            changes.get(stop)
                    .forEach((name, values) -> begun.put(name, new Spell(values, gradient.takeParameter(name))));
            spells.add(begun);
        }
        Collections.reverse(spells);
    }

    /** Tells how the sum changes, to first order, in a plan that differs only a little and only in these inputs. */
    public void changeIn(Plan nudged, Collection<String> inputs, Change change) {
        List<Map<String, double[]>> changes = changes(
                nudged, inputs.stream().filter(plan.parameters()::containsKey).toList());
        for (int stop = 0; stop < stops.length; stop++) {
            for (Map.Entry<String, double[]> entry : changes.get(stop).entrySet()) {
                Spell spell = requireNonNull(spells.get(stop).get(entry.getKey()));
                change.of(
                        entry.getKey(),
                        stops[stop],
                        MathArrays.ebeMultiply(
                                spell.slopes(), MathArrays.ebeSubtract(entry.getValue(), spell.values())));
            }
        }
        Map<String, double[]> bySeeding = new LinkedHashMap<>();
        for (int n = 0; n < ofSeeds.length; n++) {
            Seed seed = plan.seeds().get(n);
            bySeeding.computeIfAbsent(seeds(seed.entry()), input -> new double[plan.cells().length])[cell(seed)] +=
                    ofSeeds[n] * (nudged.seeds().get(n).people() - seed.people());
        }
        bySeeding.keySet().retainAll(inputs);
        bySeeding.forEach((input, byCell) -> change.of(input, 0, byCell));
    }

    private void weighSeeds(Gradient gradient) {
        Map<String, double[]> ofPeople = new HashMap<>();
        String first = plan.model().compartments().get(0);
        for (int n = 0; n < ofSeeds.length; n++) {
            Seed seed = plan.seeds().get(n);
            if (seed.time() == gradient.time()) {
                ofSeeds[n] = ofPeople.computeIfAbsent(seed.compartment(), gradient::ofPeople)[cell(seed)]
                        - ofPeople.computeIfAbsent(first, gradient::ofPeople)[cell(seed)];
            }
        }
    }

    private int cell(Seed seed) {
        return seed.place() * plan.groups().size() + seed.group();
    }

    /** By stop, the new values of those of these parameters that change there. */
    private List<Map<String, double[]>> changes(Plan of, List<String> parameters) {
        Conditions conditions = new Conditions(of);
        List<Map<String, double[]>> changes = new ArrayList<>();
        for (double time : stops) {
            Set<String> changed = conditions.update(time, null);
            Map<String, double[]> values = new HashMap<>();
            for (String name : parameters) {
                if (changes.isEmpty() || changed.contains(name)) {
                    values.put(name, conditions.parameter(name));
                }
            }
            changes.add(values);
        }
        return changes;
    }
}
