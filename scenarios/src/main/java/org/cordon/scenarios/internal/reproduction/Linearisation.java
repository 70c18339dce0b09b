package org.cordon.scenarios.internal.reproduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Operator;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/**
 * A model's flows near the state without infection, in one place: the matrices of van den Driessche and Watmough (2002),
 * over the compartments whose people are or will be infectious. Divisors keep their value on the day, infected people
 * included, so that {@code S * I / (S + I + R)} means what {@code S * I / N} does.
 */
public final class Linearisation {
    /** The step of the derivatives, as a share of the population. */
    private static final double NUDGE = 1e-9;

    /** What the names that stand for a call to {@code prevalence}, and for a divisor, begin with. */
    private static final String CALL = "#";

    private static final String DIVISOR = "/";

    /** A value of no special meaning, for a parameter whose own is unknown. */
    private static final double ANY = 0.37;

    private record Term(int from, int to, Expression rate, boolean infection) {}

    /**
     * The derivatives in one place, per infected person.
     *
     * @param direct new infections that do not go through {@code prevalence}
     * @param transitions V: what leaves each infected compartment, less what enters it
     * @param exposure by call to {@code prevalence}, the new infections per unit of it
     * @param shedding by call to {@code prevalence}, its argument
     * @param travel the share of each infected compartment that travels
     */
    record Local(
            RealMatrix direct, RealMatrix transitions, double[][] exposure, double[][] shedding, double[] travel) {}

    private final List<String> compartments;
    private final List<Expression> arguments = new ArrayList<>();
    private final List<Expression> divisors = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private final Map<Integer, Expression> travel = new HashMap<>();
    private final List<Integer> infected;

    public Linearisation(ModelFile file) {
        compartments = file.model().compartments();
        file.flows()
                .forEach(flow -> terms.add(new Term(
                        compartments.indexOf(flow.from()),
                        compartments.indexOf(flow.to()),
                        separate(freezeDivisors(flow.rate().expression())),
                        file.roles().infections().contains(flow.name()))));
        file.travel().forEach((name, share) -> travel.put(compartments.indexOf(name), share.expression()));
        infected = findInfected();
    }

    /** Empty if the model has no infection that its flows explain. */
    public List<String> infected() {
        return infected.stream().map(compartments::get).toList();
    }

    int calls() {
        return arguments.size();
    }

    /** Takes the compartments of a place, of which it ignores the infected, and the values of all other names. */
    Local at(double[] people, ToDoubleFunction<String> others) {
        int size = infected.size();
        double nudge = NUDGE * others.applyAsDouble(Expression.POPULATION);
        Map<String, Double> values = new HashMap<>();
        IntStream.range(0, people.length)
                .forEach(c -> values.put(compartments.get(c), infected.contains(c) ? 0 : people[c]));
        IntStream.range(0, calls()).forEach(call -> values.put(CALL + call, 0.0));
        ToDoubleFunction<String> today =
                name -> compartments.contains(name) ? people[compartments.indexOf(name)] : others.applyAsDouble(name);
        for (int n = 0; n < divisors.size(); n++) {
            values.put(DIVISOR + n, divisors.get(n).evaluate(today));
        }
        ToDoubleFunction<String> scope =
                name -> values.containsKey(name) ? values.get(name) : others.applyAsDouble(name);
        Local local = new Local(
                new Array2DRowRealMatrix(size, size),
                new Array2DRowRealMatrix(size, size),
                new double[calls()][size],
                new double[calls()][size],
                new double[size]);
        for (Term term : terms) {
            int from = infected.indexOf(term.from());
            int to = infected.indexOf(term.to());
            for (int k = 0; k < size && (from >= 0 || to >= 0); k++) {
                double slope = slope(term.rate(), compartments.get(infected.get(k)), nudge, values, scope);
                if (from >= 0) {
                    local.transitions().addToEntry(from, k, slope);
                }
                if (to >= 0) {
                    (term.infection() ? local.direct() : local.transitions())
                            .addToEntry(to, k, term.infection() ? slope : -slope);
                }
            }
            for (int call = 0; call < calls() && term.infection() && to >= 0; call++) {
                local.exposure()[call][to] += slope(term.rate(), CALL + call, NUDGE, values, scope);
            }
        }
        for (int k = 0; k < size; k++) {
            for (int call = 0; call < calls(); call++) {
                local.shedding()[call][k] =
                        slope(arguments.get(call), compartments.get(infected.get(k)), nudge, values, scope);
            }
            local.travel()[k] = travel.getOrDefault(infected.get(k), new Expression.Constant(0))
                    .evaluate(scope);
        }
        return local;
    }

    /** The derivative with respect to a name whose value is 0. */
    private static double slope(
            Expression expression,
            String name,
            double nudge,
            Map<String, Double> values,
            ToDoubleFunction<String> scope) {
        double before = expression.evaluate(scope);
        values.put(name, nudge);
        double after = expression.evaluate(scope);
        values.put(name, 0.0);
        return (after - before) / nudge;
    }

    /** Replaces each divisor that counts people, and each such base of a negative power, by a name of its own. */
    private Expression freezeDivisors(Expression expression) {
        if (!(expression instanceof Expression.Call call)) {
            return expression;
        }
        List<Expression> parts = new ArrayList<>(call.arguments());
        int divisor = call.operator() == Operator.DIVIDE ? 1 : isNegativePower(call) ? 0 : -1;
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

    private static boolean isNegativePower(Expression.Call call) {
        return call.operator() == Operator.POWER
                && call.arguments().get(1) instanceof Expression.Constant exponent
                && exponent.value() < 0;
    }

    /** Replaces each call to {@code prevalence} by a name of its own, since commuting mixes it between places. */
    private Expression separate(Expression expression) {
        if (!(expression instanceof Expression.Call call)) {
            return expression;
        }
        if (call.operator() != Operator.PREVALENCE) {
            return new Expression.Call(
                    call.operator(),
                    call.arguments().stream().map(this::separate).toList());
        }
        if (!arguments.contains(call.arguments().get(0))) {
            arguments.add(call.arguments().get(0));
        }
        return new Expression.Name(CALL + arguments.indexOf(call.arguments().get(0)));
    }

    /** Those that follow an infection and lead to a compartment that causes one. */
    private List<Integer> findInfected() {
        Set<Integer> susceptible =
                terms.stream().filter(Term::infection).map(Term::from).collect(Collectors.toSet());
        Set<Integer> after =
                spread(terms.stream().filter(Term::infection).map(Term::to), Term::from, Term::to, susceptible);
        Set<Integer> before =
                spread(after.stream().filter(c -> causesInfection(c, susceptible)), Term::to, Term::from, susceptible);
        return after.stream().filter(before::contains).toList();
    }

    /** Whether infections appear when one compartment fills, for parameters of no special value. */
    private boolean causesInfection(int compartment, Set<Integer> susceptible) {
        ToDoubleFunction<String> state = name -> !compartments.contains(name)
                ? ANY
                : susceptible.contains(compartments.indexOf(name)) || name.equals(compartments.get(compartment))
                        ? 0.1
                        : 0;
        return terms.stream()
                .filter(Term::infection)
                .anyMatch(term -> term.rate()
                                .evaluate(name -> name.startsWith(CALL)
                                        ? arguments
                                                .get(Integer.parseInt(name.substring(1)))
                                                .evaluate(state)
                                        : state.applyAsDouble(name))
                        != 0);
    }

    private Set<Integer> spread(
            Stream<Integer> starts, ToIntFunction<Term> tail, ToIntFunction<Term> head, Set<Integer> barred) {
        Set<Integer> reached = starts.collect(Collectors.toCollection(TreeSet::new));
        int size;
        do {
            size = reached.size();
            terms.stream()
                    .filter(term -> reached.contains(tail.applyAsInt(term)) && !barred.contains(head.applyAsInt(term)))
                    .forEach(term -> reached.add(head.applyAsInt(term)));
        } while (reached.size() > size);
        return reached;
    }
}
