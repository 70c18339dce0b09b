package org.cordon.engine.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Integrates the delay equations with an explicit Runge–Kutta method.
 *
 * <p>Each step records a polynomial of how many people have left each place since it began. Arrivals are differences of
 * those polynomials, added to the stages as numbers of people and not integrated as a rate. So whoever leaves arrives,
 * and a jump in departures is only a kink at the other end. Where a delay is shorter than the step, the step needs its
 * own record, and is repeated until that settles. Without delays, a smooth run takes strides of several days, and walks
 * along their interpolant. Rounding errors below zero stay in the state, so that nobody is made.
 */
public final class DelayStepper extends Stepper {
    private static final int MOST_REPEATS = 12;

    /** The change in arrivals, over the error allowed, below which a repeated step has settled. */
    private static final double SETTLED = 0.03;

    /** The error given to a step that does not settle, which roughly halves the next try. */
    private static final double UNSETTLED = 20;

    private final StepControl control;

    private final DelayLine[] roads;
    private final double[] departures;
    private final double[] assumedArrivals;

    private boolean mayStride;

    /** Present if the run is recorded, with what has been set. */
    private @Nullable Tape tape;

    private @Nullable Settings settings;
    private int worstPlace;

    /** The stride that is being walked. A change ends it. */
    private double strideStart;

    private double strideEnd;

    /** The method of the step being tried. */
    private StepLoops loops;

    public DelayStepper(Workspace work, StepControl control) {
        super(work);
        this.control = control;

        loops = kernel.steps;
        Topology topology = work.topology;
        List<DelayLine> all = new ArrayList<>();
        topology.shared.forEach(group -> all.add(new SharedDelayRoad(kernel, topology, group, work.threads)));
        if (topology.own.length > 0) {
            all.add(new OwnDelayRoad(kernel, topology));
        }
        roads = all.toArray(new DelayLine[0]);
        // A flow that depends on the time may do anything between two stages, and tiles share their inner slopes.
        mayStride = roads.length == 0 && work.tiles.length == 1 && !control.isFixed() && !kernel.dependsOnTime;
        departures = new double[kernel.travellers.length * Tableau.DEGREE * topology.stride];
        assumedArrivals = new double[kernel.compartments * kernel.width];
    }

    /** Keeps every step from the start. The topology must have one tile. */
    public void record() {
        tape = new Tape(kernel);
        mayStride = false;
    }

    public Adjoint adjoint(List<String> parameters) {
        return new Adjoint(work, Objects.requireNonNull(tape), time, parameters);
    }

    @Override
    void copyPast(Stepper stepper) {
        DelayStepper other = (DelayStepper) stepper;
        control.copy(other.control);
        strideStart = other.strideStart;
        strideEnd = other.strideEnd;
        for (int n = 0; n < roads.length; n++) {
            roads[n].history().copy(other.roads[n].history());
        }
    }

    @Override
    void setRoads(double[] rates) {
        for (DelayLine road : roads) {
            road.setRates(rates);
        }
    }

    @Override
    void transfer(int place, int from, int to, double people) {
        work.add(from, place, -people);
        work.add(to, place, people);
        control.seeded(people / work.topology.populations[place]);
    }

    @Override
    void restart() {
        control.changed(time);
        strideEnd = time;
        settings = tape == null ? null : work.settings();
        for (Tile tile : work.tiles) {
            work.evaluate(tile, Bank.STATE, Bank.SLOPES, time);
        }
    }

    @Override
    void stepTo(double limit) {
        while (time < limit) {
            if (time < strideEnd) {
                walk(Math.min(limit, strideEnd));
            } else if (control.stride() > 0) {
                tryStride(time + control.stride());
            } else {
                tryStep(control.next(time, limit));
            }
        }
    }

    private void tryStep(double end) {
        boolean calm = control.isCalm();
        loops = calm ? kernel.calmSteps : kernel.steps;
        boolean overlaps = end - time > work.topology.shortestDelay + 1e-12;
        double error = overlaps ? tryUntilSettled(end) : tryOnce(end);
        if (control.accepts(end - time, error)) {
            if (mayStride && !calm) {
                control.allowsStride(end - time, error);
            }
            accept(end);
        } else if (control.isFixed() || control.isStuck()) {
            throw new Diagnosis(work, worstPlace, time).explain();
        } else {
            rejected++;
        }
    }

    private void tryStride(double end) {
        loops = kernel.steps;
        if (control.allowsStride(end - time, tryOnce(end))) {
            strideStart = time;
            strideEnd = end;
            steps++;
        } else {
            rejected++;
        }
    }

    /** It adds to the state, so that the day's totals of the flows can be reset on the way. */
    private void walk(double end) {
        Tile tile = work.tiles[0];
        double length = strideEnd - strideStart;
        for (int stage = 0; stage < loops.tableau.dense().length; stage++) {
            tile.scalars[stage] = length
                    * (loops.tableau.weight(stage, (end - strideStart) / length)
                            - loops.tableau.weight(stage, (time - strideStart) / length));
        }
        loops.walk.run(tile.banks, tile.scalars, 0, kernel.moving * kernel.width);
        time = end;
        if (time == strideEnd) {
            tile.acceptSlopes();
        }
    }

    private void accept(double end) {
        if (tape != null) {
            tape.accept(time, end, loops, Objects.requireNonNull(settings));
        }
        for (Tile tile : work.tiles) {
            tile.accept();
        }
        for (DelayLine road : roads) {
            road.accept();
        }
        time = end;
        steps++;
        if (control.isFixed()) {
            Diagnosis.requireNoNegative(work, time);
        }
    }

    private double tryOnce(double end) {
        if (work.tiles.length == 1) {
            tryOnce(work.tiles[0], end);
        } else {
            work.eachTile(tile -> tryOnce(tile, end));
        }
        record(end);
        return error();
    }

    private void tryOnce(Tile tile, double end) {
        deliver(tile, end);
        integrate(tile, end);
        finish(tile, end);
    }

    private double error() {
        Tile worst = work.tiles[0];
        for (Tile tile : work.tiles) {
            worst = Double.compare(tile.error, worst.error) > 0 ? tile : worst;
        }
        worstPlace = worst.worstPlace;
        return worst.error;
    }

    /** Networks with a delay below one day have a single tile. */
    private double tryUntilSettled(double end) {
        Tile tile = work.tiles[0];
        guessDepartures(tile, end - time);
        record(end);
        deliver(tile, end);
        int last = kernel.arrivalRow(loops.times - 1, 0) * kernel.width;
        for (int repeat = 0; repeat < MOST_REPEATS; repeat++) {
            integrate(tile, end);
            System.arraycopy(tile.banks[Bank.ARRIVALS], last, assumedArrivals, 0, assumedArrivals.length);
            record(end);
            deliver(tile, end);
            if (!(correctArrivals(tile, last) > SETTLED)) {
                finish(tile, end);
                return error();
            }
        }
        finish(tile, end);
        return Math.max(error(), control.isFixed() ? Double.NaN : UNSETTLED);
    }

    /** Supposes that departures go on as at the start of the step. */
    private void guessDepartures(Tile tile, double step) {
        Arrays.fill(departures, 0);
        for (int n = 0; n < kernel.travellers.length; n++) {
            for (int i = 0; i < tile.places; i++) {
                departures[kernel.polynomialRow(n, 0) * kernel.width + i] =
                        step * tile.banks[Bank.SLOPES][kernel.departureRow(n) * kernel.width + i];
            }
        }
    }

    /** Makes the end of the step agree with the new record, and returns the largest change over the error allowed. */
    private double correctArrivals(Tile tile, int last) {
        double[] next = tile.banks[Bank.NEXT];
        double worst = 0;
        for (int compartment : kernel.travellers) {
            for (int place = 0; place < tile.places; place++) {
                int i = compartment * kernel.width + place;
                double change = tile.banks[Bank.ARRIVALS][last + i] - assumedArrivals[i];
                next[i] += change;
                double allowed =
                        control.relative * Math.abs(next[i]) + control.absolute * work.topology.populations[place];
                if (Math.abs(change) > worst * allowed) {
                    worst = Math.abs(change) / allowed;
                }
            }
        }
        return worst;
    }

    private void deliver(Tile tile, double end) {
        boolean empty = true;
        for (DelayLine road : roads) {
            empty = road.deliver(loops, tile, time, end, empty);
        }
        if (empty && roads.length > 0) {
            Arrays.fill(tile.banks[Bank.ARRIVALS], 0);
        }
    }

    private void integrate(Tile tile, double end) {
        double step = end - time;
        double[] scalars = tile.scalars;
        scalars[StepLoops.LENGTH] = step;
        int last = loops.stages.length - 1;
        if (tape != null) {
            tape.keep(loops, 0, tile.banks[Bank.STATE]);
        }
        for (int stage = 0; stage <= last; stage++) {
            loops.stages[stage].run(
                    tile.banks, scalars, 0, (stage < last ? kernel.driving : kernel.moving) * kernel.width);
            work.evaluate(
                    tile,
                    stage < last ? Bank.STAGE : Bank.NEXT,
                    loops.tableau.bank(stage + 1),
                    time + loops.tableau.nodes()[stage] * step);
            if (tape != null) {
                tape.keep(loops, stage + 1, tile.banks[Bank.INPUT]);
            }
        }
        if (roads.length > 0) {
            tile.banks[Bank.POLYNOMIALS] = departures;
            loops.departures.run(tile.banks, scalars, tile.first, kernel.width);
        }
    }

    private void record(double end) {
        for (DelayLine road : roads) {
            road.record(loops, time, end, departures);
        }
    }

    /** Settles the road's balance, and finds the tile's largest error. */
    private void finish(Tile tile, double end) {
        double[] scalars = tile.scalars;
        scalars[StepLoops.LENGTH] = end - time;
        if (roads.length > 0) {
            loops.leaveRoad.run(tile.banks, scalars, 0, kernel.width);
        }
        scalars[StepLoops.RELATIVE] = control.relative;
        scalars[StepLoops.ABSOLUTE] = control.absolute;
        loops.estimate.run(tile.banks, scalars, 0, kernel.compartments * kernel.width);
        loops.error.run(tile.banks, scalars, 0, kernel.width);
        double[] errors = tile.banks[Bank.RESULTS];
        int worst = 0;
        double largest = errors[0];
        for (int i = 1; i < tile.places && !Double.isNaN(largest); i++) {
            if (!(errors[i] <= largest)) {
                worst = i;
                largest = errors[i];
            }
        }
        tile.error = largest;
        tile.worstPlace = tile.first + worst;
    }
}
