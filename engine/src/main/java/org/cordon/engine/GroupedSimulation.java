package org.cordon.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.internal.step.Stepper;
import org.cordon.engine.internal.step.Workspace;

/** A run whose stepper takes each group of each place for a place of its own: a cell. */
final class GroupedSimulation extends SteppedSimulation {

    private final List<String> indicators;
    private final double[] populations;
    private final int groups;
    private final int places;

    /** By cell, its share of its place. */
    private final double[] shares;

    /** Where the first group of each place is in the stepper. */
    private final int[] firstCells;

    private final double[] buffer;

    GroupedSimulation(Stepper stepper, Model model, Network network, double[] populations, int[] positions) {
        super(stepper, model, network, positions);
        indicators = model.indicators();
        this.populations = populations;
        groups = network.groups();
        places = populations.length / groups;
        double[] sizes = new double[places];
        sum(populations, sizes, 0);
        shares = new double[populations.length];
        Arrays.setAll(shares, cell -> populations[cell] / sizes[cell / groups]);
        firstCells = IntStream.range(0, places)
                .map(place -> positions[place * groups])
                .toArray();
        buffer = new double[populations.length];
        for (String name : model.amounts()) {
            Arrays.fill(sizes, model.parameters().getOrDefault(name, 0.0));
            set(name, sizes);
        }
    }

    @Override
    public void set(String parameter, double[] values) {
        double[] each = forEachGroup(values, places);
        if (values.length == places && model.amounts().contains(parameter)) {
            Arrays.setAll(each, cell -> each[cell] * shares[cell]);
        }
        super.set(parameter, each);
    }

    @Override
    public void setTravel(double[] rates) {
        super.setTravel(forEachGroup(rates, stepper.travelLinks() / groups));
    }

    @Override
    public void setCommuting(double[] time) {
        super.setCommuting(forEachGroup(time, stepper.commutingLinks()));
    }

    @Override
    public void setContacts(double[][]... matrices) {
        stepper.setContacts(inSteppersOrder(matrices), false);
    }

    @Override
    public void setMixing(double[][]... factors) {
        stepper.setContacts(inSteppersOrder(factors), true);
    }

    @Override
    public void move(int place, String from, String to, double people) {
        double due = 0;
        double moved = 0;
        for (int group = 0; group < groups; group++) {
            due += people * shares[cell(place, group)];
            double part = (stepper.countsWholePeople() ? Math.floor(due + 0.5) : due) - moved;
            move(place, group, from, to, part);
            moved += part;
        }
    }

    @Override
    public void move(int place, int group, String from, String to, double people) {
        super.move(cell(place, group), from, to, people);
    }

    @Override
    public void read(String column, double[] into, int offset) {
        if (indicators.contains(column)) {
            stepper.readPooled(column, firstCells, into, offset);
        } else {
            super.read(column, buffer, 0);
            sum(buffer, into, offset);
        }
    }

    @Override
    public double[] readGroups(String column) {
        double[] values = new double[populations.length];
        readGroups(column, values, 0);
        return values;
    }

    @Override
    public void readGroups(String column, double[] into, int offset) {
        super.read(column, into, offset);
        for (int cell = 0, cells = indicators.contains(column) ? populations.length : 0; cell < cells; cell++) {
            into[offset + cell] = populations[cell] == 0 ? Double.NaN : into[offset + cell];
        }
    }

    private int cell(int place, int group) {
        return Objects.checkIndex(place, places) * groups + Objects.checkIndex(group, groups);
    }

    private void sum(double[] byCell, double[] into, int offset) {
        for (int place = 0, cell = 0; place < places; place++) {
            double sum = 0;
            for (int group = 0; group < groups; group++) {
                sum += byCell[cell++];
            }
            into[offset + place] = sum;
        }
    }

    /** Takes values for so many things, or for each group of each. */
    private double[] forEachGroup(double[] values, int things) {
        if (values.length == things * groups) {
            return values;
        }
        Workspace.requireLength(values, things);
        double[] each = new double[things * groups];
        Arrays.setAll(each, n -> values[n / groups]);
        return each;
    }

    private double[][][] inSteppersOrder(double[][][] matrices) {
        if (matrices.length != 1 && matrices.length != places) {
            throw new IllegalArgumentException("Expected 1 matrix or " + places + ", not " + matrices.length);
        }
        double[][][] ordered = new double[places][][];
        for (int place = 0; place < places; place++) {
            double[][] matrix = matrices[place % matrices.length];
            if (matrix.length != groups || Arrays.stream(matrix).anyMatch(row -> row.length != groups)) {
                throw new IllegalArgumentException("A matrix needs " + groups + " rows and columns");
            }
            ordered[firstCells[place]] = Stream.of(matrix).map(double[]::clone).toArray(double[][]::new);
        }
        return ordered;
    }
}
