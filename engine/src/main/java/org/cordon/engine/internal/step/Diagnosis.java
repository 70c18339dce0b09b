package org.cordon.engine.internal.step;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.engine.internal.Fault;
import org.cordon.engine.internal.expression.Equations;
import org.cordon.engine.internal.expression.Expression;

/** Finds the flow to blame when a run cannot go on, by evaluating the model's expressions in the failing place. */
final class Diagnosis {
    /** Compartments below this share of the population count as empty. */
    private static final double EMPTY = 1e-9;

    private final Workspace work;
    private final Equations equations;
    private final int place;
    private final double time;
    private final double population;

    Diagnosis(Workspace work, int place, double time) {
        this.work = work;
        this.place = place;
        this.time = time;
        equations = work.kernel.equations;
        population = work.topology.populations[place];
    }

    /** Without error control, only this keeps a step that is too long from making people. */
    static void requireNoNegative(Workspace work, double time) {
        for (int c = 0; c < work.kernel.compartments; c++) {
            for (int place = 0; place < work.topology.places(); place++) {
                if (work.get(Bank.STATE, c, place) < -EMPTY * work.topology.populations[place]) {
                    throw new Breakdown(
                            Fault.of(
                                    "engine.belowZero",
                                    work.kernel.equations.compartments().get(c)),
                            place,
                            time);
                }
            }
        }
    }

    Breakdown explain() {
        return new Breakdown(notFinite().or(this::overdrawn).orElseGet(this::abrupt), place, time);
    }

    /** For a rate that is negative or not finite. */
    Breakdown badRate() {
        return new Breakdown(
                notFinite()
                        .orElseGet(() -> equations.flows().stream()
                                .filter(flow -> value(flow.rate(), state(), time) < 0)
                                .map(flow -> Fault.of("engine.negativeFlow", flow.name()))
                                .findFirst()
                                .orElse(Fault.of("engine.negativeShare"))),
                place,
                time);
    }

    /** Looks at the state, then just beyond it, where the failing steps went. */
    private Optional<Fault> notFinite() {
        for (double ahead : new double[] {0, 1e-9, 1e-6}) {
            double[] state = state();
            for (int c = 0; c < state.length && ahead > 0; c++) {
                state[c] = Math.max(0, state[c] + ahead * work.get(Bank.SLOPES, c, place));
            }
            for (Equations.Flow flow : equations.flows()) {
                if (!Double.isFinite(value(flow.rate(), state, time + ahead))) {
                    return Optional.of(Fault.of("engine.flowNotFinite", flow.name()));
                }
            }
            for (Map.Entry<Integer, Expression> share : equations.travel().entrySet()) {
                if (!Double.isFinite(value(share.getValue(), state, time + ahead))) {
                    return Optional.of(Fault.of(
                            "engine.shareNotFinite", equations.compartments().get(share.getKey())));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Fault> overdrawn() {
        for (Equations.Flow flow : equations.flows()) {
            double[] state = state();
            int source = value(flow.rate(), state, time) < 0 ? flow.to() : flow.from();
            boolean empty = state[source] < EMPTY * population && work.get(Bank.SLOPES, source, place) < 0;
            state[source] = 0;
            if (empty && value(flow.rate(), state, time) != 0) {
                String name = equations.compartments().get(source);
                return Optional.of(Fault.of(
                        source == flow.to() ? "engine.overdrawnBackwards" : "engine.overdrawn", flow.name(), name));
            }
        }
        return Optional.empty();
    }

    private Fault abrupt() {
        return equations.flows().stream()
                .max(Comparator.comparingDouble(this::steepness))
                .filter(flow -> steepness(flow) > 100)
                .map(flow -> Fault.of("engine.abruptFlow", flow.name()))
                .orElse(Fault.of("engine.abruptTravel"));
    }

    /** The largest change of the flow, per day, for each person more or less in a compartment. */
    private double steepness(Equations.Flow flow) {
        double rate = value(flow.rate(), state(), time);
        double steepest = Math.abs(value(flow.rate(), state(), time + 1e-9) - rate) / (1e-9 * population);
        for (int c = 0; c < work.kernel.compartments; c++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] state = state();
                double change = sign * (1e-6 * state[c] + 1e-12 * population);
                state[c] += change;
                double slope = Math.abs((value(flow.rate(), state, time) - rate) / change);
                steepest = slope > steepest ? slope : steepest;
            }
        }
        return steepest;
    }

    private double[] state() {
        return IntStream.range(0, work.kernel.compartments)
                .mapToDouble(c -> Math.max(0, work.get(Bank.STATE, c, place)))
                .toArray();
    }

    private double value(Expression expression, double[] state, double at) {
        return expression.evaluate(equations.scope(
                state, name -> work.get(Bank.PARAMETERS, work.kernel.parameters.indexOf(name), place), population, at));
    }
}
