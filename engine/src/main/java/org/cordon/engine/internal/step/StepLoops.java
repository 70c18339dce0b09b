package org.cordon.engine.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.engine.internal.code.Loop;
import org.cordon.engine.internal.code.Product;
import org.cordon.engine.internal.code.Program;
import org.cordon.engine.internal.code.Row;
import org.cordon.engine.internal.code.Value;

/** The arithmetic of a Runge–Kutta step, compiled like the model's own. */
final class StepLoops {
    /** The scalar that holds the length of the step. */
    static final int LENGTH = 0;

    /** The scalars of {@link #error}: the relative tolerance, and the absolute one as a share of the population. */
    static final int RELATIVE = 1;

    static final int ABSOLUTE = 2;

    /** How much a compartment below zero counts as an error, against the error estimate itself. */
    private static final double NEGATIVE_WEIGHT = 0.01;

    /** The error of a step that crosses a ceiling which the true solution only approaches. */
    private static final double OVERFLOW = 20;

    /** For each stage, the state plus the weighted slopes plus the arrivals. They run over several rows at once. */
    final Loop[] stages;

    /** The error of every compartment, into {@link Bank#STAGE}. It runs over several rows at once, which the cache prefers. */
    final Loop estimate;

    /** From those, the error of each place, 1 being the limit. */
    final Loop error;

    /** The polynomials of the departures since the step began. */
    final Loop departures;

    /**
     * By whether they add to the bank, and by the degree of the polynomials: the arrivals at each stage time, weighted by
     * scalars {@code time * DEGREE + power}.
     */
    final Loop[][] arrivals = new Loop[2][Tableau.DEGREE + 1];

    /** Adds to the state the slopes of each stage, weighted by the scalar of that stage. It runs over all the rows at once. */
    final Loop walk;

    /** Takes those who arrived during the step off the road. */
    final Loop leaveRoad;

    /** From the polynomials of departures to those of arrivals. */
    final Product delayedTravel;

    final Tableau tableau;
    final int times;
    final int degree;

    private final Kernel kernel;

    StepLoops(Kernel kernel, Tableau tableau) {
        this.kernel = kernel;
        this.tableau = tableau;
        times = tableau.times();
        degree = tableau.degree();
        stages =
                IntStream.range(0, tableau.nodes().length).mapToObj(this::stage).toArray(Loop[]::new);
        estimate = estimate();
        error = error();
        walk = walk();
        departures = departures();
        for (int recorded = degree <= 2 ? degree : 3;
                recorded <= kernel.shape.tableau().degree();
                recorded++) {
            arrivals[0][recorded] = arrivals(false, recorded);
            arrivals[1][recorded] = arrivals(true, recorded);
        }
        leaveRoad = leaveRoad();
        List<Integer> rows = IntStream.range(0, kernel.travellers.length * degree)
                .mapToObj(r -> r * kernel.shape.stride())
                .toList();
        delayedTravel = new Product(rows, rows, false);
    }

    private Loop stage(int stage) {
        Program program = new Program(kernel.variables * kernel.width);
        Value change = slopes(program, 0, tableau.stages()[stage]).times(program.scalar(LENGTH));
        if (kernel.shape.travel()) {
            change = change.plus(program.load(kernel.row(Bank.ARRIVALS, kernel.arrivalRow(tableau.time(stage), 0))));
        }
        int target = stage == tableau.nodes().length - 1 ? Bank.NEXT : Bank.STAGE;
        program.store(
                kernel.row(target, 0), program.load(kernel.row(Bank.STATE, 0)).plus(change));
        return program.compile();
    }

    private Loop walk() {
        Program program = new Program(kernel.variables * kernel.width);
        Value change = program.constant(0);
        for (int stage = 0; stage < tableau.dense().length; stage++) {
            change =
                    change.plus(program.load(kernel.row(tableau.bank(stage), 0)).times(program.scalar(stage)));
        }
        program.store(
                kernel.row(Bank.STATE, 0),
                program.load(kernel.row(Bank.STATE, 0)).plus(change));
        return program.compile();
    }

    private Loop estimate() {
        Program program = new Program(kernel.compartments * kernel.width);
        program.store(
                kernel.row(Bank.STAGE, 0),
                slopes(program, 0, tableau.error()).abs().times(program.scalar(LENGTH)));
        return program.compile();
    }

    private Loop error() {
        Lowering lowering = new Lowering(kernel);
        Program program = lowering.program;
        Value floor =
                program.load(kernel.row(Bank.PARAMETERS, kernel.populationRow)).times(program.scalar(ABSOLUTE));
        if (kernel.couplings != null) {
            // An empty group has no error, and must not divide by zero.
            floor = floor.plus(Double.MIN_NORMAL);
        }
        Value sum = program.constant(0);
        for (int c = 0; c < kernel.compartments; c++) {
            Value next = program.load(kernel.row(Bank.NEXT, c));
            Value estimate = program.load(kernel.row(Bank.STAGE, c));
            Value fault = estimate.plus(next.abs().minus(next).times(NEGATIVE_WEIGHT));
            sum = sum.plus(fault.over(next.abs().times(program.scalar(RELATIVE)).plus(floor)));
            Optional<Value> ceiling = kernel.equations.ceiling(c).map(lowering::of);
            if (ceiling.isPresent()) {
                Value before = program.load(kernel.row(Bank.STATE, c));
                sum = before.ifBelow(ceiling.get(), next.ifBelow(ceiling.get(), sum, sum.plus(OVERFLOW)), sum);
            }
        }
        program.store(kernel.row(Bank.RESULTS, 0), sum);
        return program.compile();
    }

    private Loop departures() {
        Program program = new Program(kernel.width);
        for (int n = 0; n < kernel.travellers.length; n++) {
            for (int power = 0; power < degree; power++) {
                int k = power;
                double[] weights = Arrays.stream(tableau.dense())
                        .mapToDouble(slope -> slope[k])
                        .toArray();
                program.store(
                        polynomial(n, k),
                        slopes(program, kernel.departureRow(n), weights).times(program.scalar(LENGTH)));
            }
        }
        return program.compile();
    }

    private Loop arrivals(boolean add, int recorded) {
        Program program = new Program(kernel.width);
        for (int n = 0; n < kernel.travellers.length; n++) {
            for (int time = 0; time < tableau.times(); time++) {
                Row row = kernel.row(Bank.ARRIVALS, kernel.arrivalRow(time, kernel.travellers[n]));
                Value sum = add ? program.load(row) : program.constant(0);
                for (int k = 0; k < recorded; k++) {
                    sum = sum.plus(program.load(polynomial(n, k)).times(program.scalar(time * Tableau.DEGREE + k)));
                }
                program.store(row, sum);
            }
        }
        return program.compile();
    }

    private Loop leaveRoad() {
        Program program = new Program(kernel.width);
        Value road = program.load(kernel.row(Bank.NEXT, kernel.roadRow));
        for (int c : kernel.travellers) {
            road = road.minus(program.load(kernel.row(Bank.ARRIVALS, kernel.arrivalRow(tableau.times() - 1, c))));
        }
        program.store(kernel.row(Bank.NEXT, kernel.roadRow), road);
        return program.compile();
    }

    private Value slopes(Program program, int row, double[] weights) {
        Value sum = program.constant(0);
        for (int stage = 0; stage < weights.length; stage++) {
            if (weights[stage] != 0) {
                sum = sum.plus(
                        program.load(kernel.row(tableau.bank(stage), row)).times(weights[stage]));
            }
        }
        return sum;
    }

    private Row polynomial(int traveller, int power) {
        return new Row(Bank.POLYNOMIALS, kernel.polynomialRow(traveller, power) * kernel.shape.stride(), true);
    }
}
