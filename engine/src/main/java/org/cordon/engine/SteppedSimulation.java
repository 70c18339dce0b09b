package org.cordon.engine;

import java.util.stream.IntStream;
import org.cordon.engine.internal.step.Breakdown;
import org.cordon.engine.internal.step.Stepper;
import org.cordon.engine.internal.step.Workspace;

/** A stepper as its caller sees it: with the places numbered as they were given, and with public errors. */
sealed class SteppedSimulation implements Simulation permits GroupedSimulation {
    final Stepper stepper;
    final Model model;
    final Network network;

    /** With groups, each of each place counts as one. */
    private final int places;

    /** Where each place is in the stepper, or empty if they are in their own order. */
    private final int[] positions;

    private final double[] buffer;

    SteppedSimulation(Stepper stepper, Model model, Network network, int[] positions) {
        this.stepper = stepper;
        this.model = model;
        this.network = network;
        places = network.places() * network.groups();
        this.positions = positions;
        buffer = new double[positions.length == 0 ? 0 : stepper.cells()];
    }

    @Override
    public void set(String parameter, double[] values) {
        if (positions.length == 0) {
            stepper.set(parameter, values);
            return;
        }
        Workspace.requireLength(values, places);
        for (int place = 0; place < places; place++) {
            buffer[positions[place]] = values[place];
        }
        stepper.set(parameter, buffer);
    }

    @Override
    public void move(int place, String from, String to, double people) {
        stepper.move(position(place), from, to, people);
    }

    @Override
    public void advanceTo(double time) {
        try {
            stepper.advanceTo(time);
        } catch (Breakdown e) {
            int place = IntStream.range(0, places)
                    .filter(each -> position(each) == e.place)
                    .findFirst()
                    .orElse(0);
            throw new SolverException(e.fault, place / network.groups(), e.time);
        }
    }

    @Override
    public void read(String column, double[] into, int offset) {
        stepper.read(column, positions, into, offset);
    }

    @Override
    public double[] read(String column) {
        double[] values = new double[network.places()];
        read(column, values, 0);
        return values;
    }

    @Override
    public double time() {
        return stepper.time();
    }

    @Override
    public void setTravel(double[] rates) {
        stepper.setTravel(rates);
    }

    @Override
    public void setCommuting(double[] shares) {
        stepper.setCommuting(shares);
    }

    @Override
    public double total(String column) {
        return stepper.total(column);
    }

    @Override
    public double travelling() {
        return stepper.travelling();
    }

    @Override
    public Statistics statistics() {
        return new Statistics(stepper.steps(), stepper.rejected(), stepper.evaluations());
    }

    final int position(int place) {
        return positions.length == 0 ? place : positions[place];
    }
}
