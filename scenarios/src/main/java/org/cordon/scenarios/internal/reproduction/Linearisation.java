package org.cordon.scenarios.internal.reproduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Operator;
import org.cordon.scenarios.internal.plan.Algebra;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.ModelStructure;

/**
 * A model's flows near the state without infection: the matrices of van den Driessche and Watmough (2002), over the
 * compartments whose people are or will be infectious. Divisors keep their value on the day, infected people included,
 * so that {@code S * I / (S + I + R)} means what {@code S * I / N} does.
 */
final class Linearisation {
    /** The step of the derivatives, as a share of the population. */
    private static final double NUDGE = 1e-9;

    /** What the names that stand for a call to {@code prevalence} or {@code total}, and for a divisor, begin with. */
    private static final String CALL = "#";

    private static final String DIVISOR = "/";

    private record Term(int from, int to, Expression rate, boolean infection) {}

    /**
     * The derivatives, each with a value by cell. They are with respect to the variables: the infected compartments, then the
     * calls to {@code prevalence} and {@code total}.
     *
     * @param infections by infected compartment and variable, the new infections
     * @param relayed likewise, what the calls alone bring it in other ways, as when all groups shed into one reservoir
     * @param transitions V: by two infected compartments, what leaves the first, less what enters it
     * @param arguments by call and variable, its argument
     * @param travel by infected compartment, the share of it that travels
     */
    record Slopes(
            double[][][] infections,
            double[][][] relayed,
            double[][][] transitions,
            double[][][] arguments,
            List<Operator> calls,
            double[][] travel) {}

    private final List<String> compartments;

    /** Each comes after those that its argument uses. */
    private final List<Expression.Call> calls = new ArrayList<>();

    private final List<Expression> divisors = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private final Map<Integer, Expression> travel = new HashMap<>();
    private final List<Integer> infected;

    Linearisation(ModelFile file) {
        ModelStructure structure = file.structure();
        compartments = file.model().compartments();
        infected = structure.infected().stream().map(compartments::indexOf).toList();
        List<ModelFile.Flow> transmissions = structure.transmissions();
        for (ModelFile.Flow flow : file.flows()) {
            Expression rate = flow.rate().expression();
            Expression frozen = freezeDivisors(rate);
            boolean losesACause = structure.infected().stream()
                    .anyMatch(name ->
                            structure.drives(name, flow) && !frozen.names().contains(name));
            terms.add(new Term(
                    compartments.indexOf(flow.from()),
                    compartments.indexOf(flow.to()),
                    separate(losesACause ? rate : frozen),
                    transmissions.contains(flow)));
        }
        file.travel().forEach((name, share) -> travel.put(compartments.indexOf(name), share.expression()));
    }

    /** Empty if the model has no infection that its flows explain. */
    List<String> infected() {
        return infected.stream().map(compartments::get).toList();
    }

    /** Takes the day's values, and ignores its infected people. */
    Slopes at(Sheet today) {
        Sheet free = today.copy();
        for (int n = 0; n < divisors.size(); n++) {
            free.put(DIVISOR + n, today.evaluate(divisors.get(n)));
        }
        List<String> variables = new ArrayList<>(infected());
        variables.forEach(name -> free.put(name, free.filled(0)));
        for (int n = 0; n < calls.size(); n++) {
            free.put(
                    CALL + n, calls.get(n).operator() == Operator.TOTAL ? free.evaluate(calls.get(n)) : free.filled(0));
            variables.add(CALL + n);
        }
        int size = infected.size();
        int cells = free.people().length;
        Slopes slopes = new Slopes(
                new double[size][variables.size()][cells],
                new double[size][variables.size()][cells],
                new double[size][size][cells],
                new double[calls.size()][variables.size()][cells],
                calls.stream().map(Expression.Call::operator).toList(),
                infected.stream()
                        .map(c -> free.whereInhabited(travel.getOrDefault(c, new Expression.Constant(0))))
                        .toArray(double[][]::new));
        for (int variable = 0; variable < variables.size(); variable++) {
            boolean isShare = variable >= size && calls.get(variable - size).operator() == Operator.PREVALENCE;
            double[] nudge = isShare
                    ? free.filled(NUDGE)
                    : Arrays.stream(free.people()).map(people -> NUDGE * people).toArray();
            differentiate(free, variables.get(variable), variable, nudge, slopes);
        }
        return slopes;
    }

    private void differentiate(Sheet free, String name, int variable, double[] nudge, Slopes slopes) {
        boolean isCompartment = variable < infected.size();
        for (Term term : terms) {
            int from = infected.indexOf(term.from());
            int to = infected.indexOf(term.to());
            double[] slope = from >= 0 || to >= 0 ? free.slope(term.rate(), name, nudge) : new double[0];
            if (from >= 0 && isCompartment) {
                add(slopes.transitions()[from][variable], slope, 1);
            }
            if (to >= 0 && term.infection()) {
                add(slopes.infections()[to][variable], slope, 1);
            } else if (to >= 0 && isCompartment) {
                add(slopes.transitions()[to][variable], slope, -1);
            } else if (to >= 0 && from < 0) {
                add(slopes.relayed()[to][variable], slope, 1);
            }
        }
        for (int call = 0; call < calls.size(); call++) {
            add(
                    slopes.arguments()[call][variable],
                    free.slope(calls.get(call).arguments().get(0), name, nudge),
                    1);
        }
    }

    private static void add(double[] sums, double[] values, int sign) {
        for (int cell = 0; cell < values.length; cell++) {
            sums[cell] += sign * values[cell];
        }
    }

    /** Replaces each divisor that counts people, and each such base of a negative power, by a name of its own. */
    private Expression freezeDivisors(Expression expression) {
        if (!(expression instanceof Expression.Call call)) {
            return expression;
        }
        List<Expression> parts = new ArrayList<>(call.arguments());
        int divisor = Algebra.divisor(call);
        for (int n = 0; n < parts.size(); n++) {
            if (n == divisor && !Collections.disjoint(parts.get(n).names(), compartments)) {
                divisors.add(parts.get(n));
                parts.set(n, new Expression.Name(DIVISOR + (divisors.size() - 1)));
            } else {
                parts.set(n, freezeDivisors(parts.get(n)));
            }
        }
        return new Expression.Call(call.operator(), parts);
    }

    /** Replaces each call that mixes places or groups by a name of its own. */
    private Expression separate(Expression expression) {
        if (!(expression instanceof Expression.Call whole)) {
            return expression;
        }
        Expression.Call call = whole.map(this::separate);
        if (call.couples() && !calls.contains(call)) {
            calls.add(call);
        }
        return call.couples() ? new Expression.Name(CALL + calls.indexOf(call)) : call;
    }
}
