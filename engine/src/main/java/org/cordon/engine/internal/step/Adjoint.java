package org.cordon.engine.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Goes back over a recorded run, with the derivative of some weighted sum of its results. It is the exact transpose of the
 * steps that were taken, at about twice their cost whatever the number of parameters.
 */
public final class Adjoint {
    /** A step that read its own departures is repeated until what it adds is below this share of what it first did. */
    private static final double SETTLED = 1e-10;

    private static final int MOST_REPEATS = 30;

    /** The first compartment is exhausted below this share of the others. */
    private static final double EXHAUSTED = 1e-5;

    private final Kernel kernel;
    private final List<String> parameters;
    private final List<Tape.Step> steps;
    private final SlopesBack slopes;
    private final RoadsBack roads;
    private final int width;

    /** The derivative with respect to the state at {@link #time}. */
    private double[] weights;

    /** The same for the slopes of each stage, for the arrivals by each stage time, and for one stage's state. */
    private final double[][] ofSlopes;

    private final double[][] ofArrivals;
    private final double[] ofStage;

    /** How many steps are still to go back over, and the run as it was where they end. */
    private int left;

    private double time;
    private double[] state;
    private Settings settings;

    Adjoint(Workspace work, Tape tape, double time, List<String> parameters) {
        kernel = work.kernel;
        parameters.forEach(kernel::parameterRow);
        this.parameters = parameters;
        this.time = time;
        steps = List.copyOf(tape.steps);
        left = steps.size();
        state = work.tiles[0].banks[Bank.STATE].clone();
        settings = work.settings();
        slopes = new SlopesBack(kernel, work.topology, parameters);
        roads = new RoadsBack(kernel, work.topology, steps);
        width = kernel.width;
        weights = new double[kernel.roadRow * width];
        int stages = kernel.shape.tableau().nodes().length;
        ofSlopes = new double[stages + 1][(kernel.variables + kernel.travellers.length) * width];
        ofArrivals = new double[stages][kernel.compartments * width];
        ofStage = new double[weights.length];
    }

    public double time() {
        return time;
    }

    public boolean isIndicator(String column) {
        return kernel.indicatorNames.contains(column);
    }

    /** Adds a column now to the sum, with a weight at each of some positions. */
    public void weigh(String column, boolean pooled, int[] positions, double[] given) {
        Integer own = kernel.stateRows.get(column);
        double[] added = own != null ? weights : new double[width];
        for (int n = 0, start = own != null ? own * width : 0; n < given.length; n++) {
            added[start + positions[n]] += given[n];
        }
        if (own == null) {
            slopes.use(settings);
            slopes.ofIndicator(
                    kernel.indicator(column) + (pooled ? kernel.indicatorNames.size() : 0),
                    state,
                    time,
                    /* weights= */ added,
                    /* into= */ weights);
        }
    }

    /** With respect to the people of a compartment now. */
    public double[] ofPeople(String compartment, int[] positions) {
        return pick(weights, kernel.compartment(compartment), positions);
    }

    /** With respect to a parameter, over the time since this was last asked. */
    public double[] takeParameter(String name, int[] positions) {
        int row = parameters.indexOf(name);
        if (row < 0) {
            throw new IllegalArgumentException("'" + name + "' is not among the parameters of this gradient");
        }
        double[] taken = pick(slopes.parameters(), row, positions);
        Arrays.fill(slopes.parameters(), row * width, (row + 1) * width, 0);
        return taken;
    }

    public void backTo(double end) {
        while (time > end && left > 0) {
            Tape.Step step = steps.get(--left);
            back(step);
            time = step.start();
            state = step.states()[0];
            settings = step.settings();
            steadyExhausted();
            if (time == Math.floor(time)) {
                Arrays.fill(weights, kernel.compartments * width, weights.length, 0);
            }
        }
        if (time != end) {
            throw new IllegalArgumentException("The run did not stop at time " + end + " on its way to here");
        }
    }

    /**
     * Once a fast flow such as vaccination has emptied the first compartment, the steps are stable for the run and not for its
     * derivatives. One more person there would at once be elsewhere, so that weight is kept within those of the others.
     */
    private void steadyExhausted() {
        for (int position = 0; position < width; position++) {
            double people = 0;
            double largest = 0;
            for (int at = width + position; at < kernel.compartments * width; at += width) {
                people += state[at];
                largest = Math.max(largest, Math.abs(weights[at]));
            }
            if (state[position] < EXHAUSTED * people) {
                weights[position] = Math.max(-2 * largest, Math.min(2 * largest, weights[position]));
            }
        }
    }

    private void back(Tape.Step step) {
        slopes.use(step.settings());
        double[] atEnd = weights;
        weights = new double[atEnd.length];
        double[] departures = roads.take(left);
        double first = 0;
        for (int repeat = 0; repeat < MOST_REPEATS; repeat++) {
            stages(step, repeat == 0 ? atEnd : new double[atEnd.length], departures);
            roads.arrive(left, ofArrivals);
            departures = roads.take(left);
            double size = Arrays.stream(departures).map(Math::abs).sum();
            first = Math.max(first, size);
            if (!(size > SETTLED * first)) {
                return;
            }
        }
    }

    /** From the weights of the step's end and of its departures, adds to those of its start, and finds those of its arrivals. */
    private void stages(Tape.Step step, double[] atEnd, double[] departures) {
        Tableau tableau = step.method().tableau;
        double length = step.end() - step.start();
        int last = tableau.nodes().length - 1;
        Stream.of(ofSlopes, ofArrivals).flatMap(Stream::of).forEach(bank -> Arrays.fill(bank, 0));
        weighDepartures(step, departures);
        for (int stage = last; stage >= 0; stage--) {
            int size = (stage == last ? kernel.roadRow : kernel.compartments) * width;
            if (stage == last) {
                System.arraycopy(atEnd, 0, ofStage, 0, size);
            } else {
                Arrays.fill(ofStage, 0, size, 0);
            }
            if (stage < last || departures.length > 0) {
                slopes.ofSlopes(
                        step.states()[stage + 1],
                        step.start() + tableau.nodes()[stage] * length,
                        ofSlopes[stage + 1],
                        ofStage);
            }
            add(weights, ofStage, 1, size);
            add(ofArrivals[tableau.time(stage)], ofStage, 1, kernel.compartments * width);
            for (int earlier = 0; earlier <= stage; earlier++) {
                add(ofSlopes[earlier], ofStage, length * tableau.stages()[stage][earlier], size);
            }
        }
        slopes.ofSlopes(step.states()[0], step.start(), ofSlopes[0], weights);
    }

    private void weighDepartures(Tape.Step step, double[] departures) {
        double[][] dense = step.method().tableau.dense();
        int size = departures.length / Tableau.DEGREE;
        double[][] byPower = IntStream.range(0, step.method().degree)
                .mapToObj(power -> Arrays.copyOfRange(departures, power * size, (power + 1) * size))
                .toArray(double[][]::new);
        for (int stage = 0; stage < dense.length && size > 0; stage++) {
            Arrays.fill(ofStage, 0, size, 0);
            for (int power = 0; power < byPower.length; power++) {
                add(ofStage, byPower[power], (step.end() - step.start()) * dense[stage][power], size);
            }
            System.arraycopy(ofStage, 0, ofSlopes[stage], kernel.departureRow(0) * width, size);
        }
    }

    static void add(double[] into, double[] values, double factor, int size) {
        for (int i = 0; i < size; i++) {
            into[i] += factor * values[i];
        }
    }

    private double[] pick(double[] rows, int row, int[] positions) {
        double[] picked = new double[positions.length];
        Arrays.setAll(picked, n -> rows[row * width + positions[n]]);
        return picked;
    }
}
