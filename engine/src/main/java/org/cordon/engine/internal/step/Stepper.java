package org.cordon.engine.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** What all steppers share: changing the run, reading it, and going from day to day. */
public abstract class Stepper {
    final Workspace work;
    final Kernel kernel;
    double time;
    long steps;
    long rejected;

    private boolean changed = true;
    private boolean indicatorsKnown;

    Stepper(Workspace work) {
        this.work = work;
        kernel = work.kernel;
    }

    /** Called before stepping on from a change. */
    abstract void restart();

    /** Steps to a time within the current day. */
    abstract void stepTo(double end);

    /** Moves people, who are known to be there. */
    abstract void transfer(int place, int from, int to, double people);

    /** Takes what another stepper of its kind remembers, besides its workspace. */
    abstract void copyPast(Stepper other);

    /** Becomes a copy of another stepper of its kind, over the same kernel and topology. */
    public final void copy(Stepper other) {
        if (!kernel.shape.equals(other.kernel.shape)) {
            throw new IllegalArgumentException(
                    "A run can only be resumed by the method that began it, and not from a recording of over 240 places");
        }
        work.copy(other.work);
        setRoads(work.settings().travel());
        time = other.time;
        steps = other.steps;
        rejected = other.rejected;
        changed = other.changed;
        copyPast(other);
    }

    public final List<String> recordedFlows() {
        return kernel.shape.recordedFlows();
    }

    /** Takes the rate of each travel link. They never change. */
    abstract void setRoads(double[] rates);

    public final boolean countsWholePeople() {
        return this instanceof TauLeapStepper;
    }

    /** The places of the topology. */
    public final int cells() {
        return work.topology.places();
    }

    public final int travelLinks() {
        return work.topology.travel.size();
    }

    public final int commutingLinks() {
        return work.topology.commuting.size();
    }

    public final double time() {
        return time;
    }

    public final void set(String parameter, double[] values) {
        work.set(parameter, values);
        change();
    }

    /** Nobody travels to where their group is empty. */
    public final void setTravel(double[] rates) {
        Workspace.requireLength(rates, travelLinks());
        Topology topology = work.topology;
        double[] open = rates.clone();
        if (topology.grouped) {
            Arrays.setAll(
                    open, link -> topology.populations[topology.travel.get(link).to()] > 0 ? rates[link] : 0);
        }
        work.setTravel(open);
        setRoads(open);
        change();
    }

    /** Takes a matrix for each place, and whether it scales contacts with anyone present. */
    public final void setContacts(double[][][] matrices, boolean withAnyone) {
        work.setContacts(matrices, withAnyone);
        change();
    }

    public final void setCommuting(double[] shares) {
        work.setCommuting(shares);
        change();
    }

    public final void move(int place, String from, String to, double people) {
        Objects.checkIndex(place, work.topology.places());
        int source = kernel.compartment(from);
        transfer(
                place,
                source,
                kernel.compartment(to),
                Math.max(0, Math.min(people, work.get(Bank.STATE, source, place))));
        change();
    }

    public final void advanceTo(double end) {
        while (time < end) {
            if (changed) {
                Arrays.stream(work.tiles).forEach(work::prepare);
                restart();
                changed = false;
            }
            double day = Math.floor(time);
            if (time == day) {
                work.beginDay();
            }
            stepTo(Math.min(end, day + 1));
            indicatorsKnown = false;
        }
    }

    /** Takes the position of each value that is wanted, or none for all in order. */
    public final void read(String column, int[] positions, double[] into, int offset) {
        Integer row = kernel.stateRows.get(column);
        if (row == null) {
            work.read(Bank.RESULTS, indicatorRow(column), positions, Double.NEGATIVE_INFINITY, into, offset);
        } else {
            work.read(Bank.STATE, row, positions, 0, into, offset);
        }
    }

    /** An indicator of whole places, in each of their groups. */
    public final void readPooled(String indicator, int[] positions, double[] into, int offset) {
        int row = indicatorRow(indicator) + kernel.indicatorNames.size();
        work.read(Bank.RESULTS, row, positions, Double.NEGATIVE_INFINITY, into, offset);
    }

    public final double total(String column) {
        Integer row = kernel.stateRows.get(column);
        if (row == null) {
            throw new IllegalArgumentException("'" + column + "' is not a compartment or a recorded flow");
        }
        return Math.max(0, work.sum(row));
    }

    public final double travelling() {
        return Math.max(0, work.sum(kernel.roadRow));
    }

    public final long steps() {
        return steps;
    }

    public final long rejected() {
        return rejected;
    }

    public final long evaluations() {
        return work.evaluations;
    }

    /** Also brings the indicators up to date. */
    private int indicatorRow(String name) {
        int index = kernel.indicator(name);
        if (!indicatorsKnown) {
            work.computeIndicators(time);
            indicatorsKnown = true;
        }
        return 1 + index;
    }

    private void change() {
        changed = true;
        indicatorsKnown = false;
    }
}
