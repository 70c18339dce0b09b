package org.cordon.engine.internal.step;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.internal.Cache;
import org.cordon.engine.internal.Spelling;
import org.cordon.engine.internal.code.Loop;
import org.cordon.engine.internal.code.Product;
import org.cordon.engine.internal.code.Program;
import org.cordon.engine.internal.code.Row;
import org.cordon.engine.internal.code.Value;
import org.cordon.engine.internal.expression.Equations;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Operator;
import org.jspecify.annotations.Nullable;

/** A model compiled for one layout of places. Immutable and shared between runs. Its loops take the time as scalar 0.
 * With groups, a row holds every place of one group after another, so the same loops serve. What depends on parameters alone is
 * computed when they change. */
public final class Kernel {
    /**
     * What the compiled code depends on, besides the model.
     *
     * @param width the length of a row in a tile
     * @param stride the length of a row that spans the network
     * @param span with groups, the length of the part of a row that each has
     */
    public record Shape(
            Tableau tableau,
            int width,
            int stride,
            int groups,
            int span,
            List<String> recordedFlows,
            boolean travel,
            boolean commuting) {}

    final Equations equations;
    final Shape shape;
    final int width;
    final List<String> parameters;
    final List<String> indicatorNames;

    /** The row of the state that holds each compartment and each recorded flow. */
    final Map<String, Integer> stateRows = new LinkedHashMap<>();

    /** The compartments that travel. */
    final int[] travellers;

    /** The arguments of {@code prevalence}; none without commuting, or with groups. */
    final List<Expression> prevalences;

    /** Present with groups. */
    final @Nullable Couplings couplings;

    final Loop[] couplingArguments;
    final Loop meet;

    final boolean dependsOnTime;
    final int compartments;
    final int roadRow;

    /** The number of rows in the state. */
    final int variables;

    /** How many of those change: the road's does not without travel. */
    final int moving;

    /** How many compartments reach to the last that the slopes depend on. Inner stages need no others. */
    final int driving;

    final int populationRow;
    final int leavingRow;
    final int delayedRow;

    /** From {@link Bank#INPUT} to {@link Bank#OUTPUT}. */
    final Program.Hoisted slopes;

    final Loop prevalenceArguments;
    final Loop indicators;
    final Product mixing;
    final StepLoops steps;

    /** A cheaper method, for the days on which little changes. */
    final StepLoops calmSteps;

    /** Arrivals along the links without delay, from a bank of slopes to itself. */
    final Product instantTravel;

    final Product instantTravelBack;

    private final Cache<List<String>, Derivatives> derivatives = new Cache<>(8);
    private final Cache<Boolean, Loop> onePlace = new Cache<>(1);

    public Kernel(Equations model, Shape shape) {
        equations = shape.span() == 0 ? model.withoutGroups() : model;
        couplings = shape.span() == 0 ? null : new Couplings(equations);
        this.shape = shape;
        width = shape.width();
        dependsOnTime = equations.dependsOnTime();
        parameters = List.copyOf(equations.parameters().keySet());
        indicatorNames = List.copyOf(equations.indicators().keySet());
        compartments = equations.compartments().size();
        equations.compartments().forEach(name -> stateRows.put(name, stateRows.size()));
        equations.flows().stream()
                .map(Equations.Flow::name)
                .filter(shape.recordedFlows()::contains)
                .forEach(name -> stateRows.put(name, stateRows.size()));
        roadRow = stateRows.size();
        variables = roadRow + 1;
        populationRow = parameters.size();
        leavingRow = populationRow + 1;
        delayedRow = populationRow + 2;
        travellers = shape.travel()
                ? equations.travel().keySet().stream().mapToInt(c -> c).toArray()
                : new int[0];
        moving = shape.travel() ? variables : roadRow;
        driving = 1
                + IntStream.concat(Arrays.stream(travellers), equations.used())
                        .max()
                        .orElse(0);
        prevalences = Stream.of(
                        equations.flows().stream().map(Equations.Flow::rate).toList(),
                        equations.travel().values(),
                        equations.indicators().values())
                .flatMap(Collection::stream)
                .flatMap(expression -> expression.prevalences().stream())
                .filter(argument -> shape.commuting() && shape.span() == 0)
                .distinct()
                .toList();
        List<Integer> mixed =
                IntStream.range(0, prevalences.size()).mapToObj(m -> m * width).toList();
        mixing = new Product(mixed, mixed, false);
        slopes = compileSlopes(false);
        prevalenceArguments = compile(prevalences, Bank.PREVALENCE, 0);
        couplingArguments = couplings == null ? new Loop[0] : couplings.arguments(this);
        meet = couplings == null ? new Program(0).compile() : Couplings.meet(shape.groups(), shape.span());
        indicators = compile(
                Stream.concat(equations.indicators().values().stream(), equations.pooled().values().stream())
                        .toList(),
                Bank.RESULTS,
                1);
        List<Integer> departing = IntStream.range(0, travellers.length)
                .mapToObj(n -> departureRow(n) * width)
                .toList();
        List<Integer> arriving =
                Arrays.stream(travellers).mapToObj(c -> c * width).toList();
        instantTravel = new Product(departing, arriving, true);
        instantTravelBack = new Product(arriving, departing, true);
        steps = new StepLoops(this, shape.tableau());
        calmSteps = shape.tableau().error().length == 0 ? steps : new StepLoops(this, Tableau.THREE_EIGHTHS);
    }

    /** The loop that evaluates the model, which is where a run spends the most time. */
    public Loop flows() {
        return slopes.main();
    }

    /** The flows of the one place at the loop's offset. */
    Loop onePlace() {
        return onePlace.get(true, shifted -> compileSlopes(shifted).main());
    }

    Derivatives derivatives(List<String> of) {
        return derivatives.get(of, names -> Derivatives.of(this, names));
    }

    int compartment(String name) {
        return index(name, equations.compartments(), "compartment");
    }

    int parameterRow(String name) {
        return index(name, parameters, "parameter");
    }

    int indicator(String name) {
        if (!indicatorNames.contains(name)) {
            throw new IllegalArgumentException("'" + name + "' is not a compartment, an indicator or a recorded flow");
        }
        return indicatorNames.indexOf(name);
    }

    private static int index(String name, List<String> names, String what) {
        if (!names.contains(name)) {
            throw new IllegalArgumentException(
                    "Unknown " + what + " '" + name + "'. " + Spelling.suggestion(name, names));
        }
        return names.indexOf(name);
    }

    /** The row of {@link Bank#PREVALENCE} that holds a call, or −1 if it is worked out in place. */
    int couplingRow(Expression.Call call) {
        if (couplings != null) {
            return call.couples() ? couplings.row(call) : -1;
        }
        return call.operator() == Operator.PREVALENCE
                ? prevalences.indexOf(call.arguments().get(0))
                : -1;
    }

    int couplingRows() {
        return couplings == null ? prevalences.size() : 1 + couplings.calls.size();
    }

    Row row(int bank, int index) {
        return new Row(bank, index * width, false);
    }

    /** The row of {@link Bank#POLYNOMIALS} for the n-th travelling compartment and a power, counted from 0. */
    int polynomialRow(int traveller, int power) {
        return power * travellers.length + traveller;
    }

    /** The row of {@link Bank#ARRIVALS} for a stage time and a compartment. */
    int arrivalRow(int time, int compartment) {
        return time * variables + compartment;
    }

    /** The row of a bank of slopes that holds the departures of the n-th travelling compartment. */
    int departureRow(int traveller) {
        return variables + traveller;
    }

    private Program.Hoisted compileSlopes(boolean shifted) {
        Lowering lowering = new Lowering(this, shifted);
        Program program = lowering.program;
        Value zero = program.constant(0);
        Value[] change = new Value[compartments];
        Arrays.fill(change, zero);
        for (Equations.Flow flow : equations.flows()) {
            Value rate = lowering.whereInhabited(flow.rate());
            change[flow.from()] = change[flow.from()].minus(rate);
            change[flow.to()] = change[flow.to()].plus(rate);
            Integer recorded = stateRows.get(flow.name());
            if (recorded != null) {
                program.store(lowering.row(Bank.OUTPUT, recorded), rate);
            }
        }
        Value everyone = zero;
        for (int n = 0; n < travellers.length; n++) {
            int c = travellers[n];
            Value able = lowering.whereInhabited(
                            Objects.requireNonNull(equations.travel().get(c)))
                    .times(lowering.compartment(c));
            program.store(lowering.row(Bank.OUTPUT, departureRow(n)), able);
            change[c] = change[c].minus(able.times(lowering.parameter(leavingRow)));
            everyone = everyone.plus(able);
        }
        if (shape.travel()) {
            program.store(lowering.row(Bank.OUTPUT, roadRow), everyone.times(lowering.parameter(delayedRow)));
        }
        for (int c = 0; c < compartments; c++) {
            program.store(lowering.row(Bank.OUTPUT, c), change[c]);
        }
        return program.hoist(index -> lowering.row(Bank.STEADY, index));
    }

    private Loop compile(Collection<Expression> expressions, int bank, int firstRow) {
        Lowering lowering = new Lowering(this);
        int index = firstRow;
        for (Expression expression : expressions) {
            lowering.program.store(row(bank, index++), lowering.of(expression));
        }
        return lowering.program.compile();
    }
}
