package org.cordon.scenarios.internal.reproduction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/** The inverse of V: the days that new cases spend in each infected compartment of each cell, travel included. */
final class Stays {
    static final int MOST_HOPS = 2000;

    /** Journeys are followed until this share of the cases is still on its way. */
    static final double NEGLIGIBLE = 1e-9;

    private final double[][][] transitions;
    private final double[][] able;
    private final Edges travel;

    /** By two infected compartments and cell, until they leave the cell. */
    private final double[][][] days;

    /** By cell, whether an infection there never ends. */
    final boolean[] endless;

    Stays(Linearisation.Slopes slopes, Edges travel, double[] people) {
        transitions = slopes.transitions();
        able = slopes.travel();
        this.travel = travel;
        days = new double[able.length][able.length][people.length];
        endless = new boolean[people.length];
        IntStream.range(0, people.length).filter(cell -> people[cell] > 0).forEach(this::invert);
    }

    /** Most days have the same as the day before. */
    boolean suits(Linearisation.Slopes slopes, Edges links) {
        return travel.equals(links)
                && Arrays.deepEquals(transitions, slopes.transitions())
                && Arrays.deepEquals(able, slopes.travel());
    }

    private void invert(int cell) {
        int size = able.length;
        RealMatrix exits = new Array2DRowRealMatrix(size, size);
        for (int k = 0; k < size * size; k++) {
            exits.setEntry(k / size, k % size, transitions[k / size][k % size][cell]);
        }
        for (int k = 0; k < size; k++) {
            exits.addToEntry(k, k, travel.leaving[cell] * able[k][cell]);
        }
        DecompositionSolver solver = new LUDecomposition(exits).getSolver();
        endless[cell] = !solver.isNonSingular();
        if (!endless[cell]) {
            RealMatrix inverse = solver.getInverse();
            for (int k = 0; k < size * size; k++) {
                days[k / size][k % size][cell] = inverse.getEntry(k / size, k % size);
            }
            // A reservoir that grows faster than it decays gives a negative stay.
            endless[cell] = IntStream.range(0, size).anyMatch(k -> inverse.getEntry(k, k) < 0);
        }
    }

    /** Takes new cases by infected compartment and cell, and sums their days journey by journey. */
    double[][] of(double[][] cases) {
        double[][] all = new double[cases.length][endless.length];
        double[][] entering = cases;
        double negligible = NEGLIGIBLE * size(cases);
        for (int hop = 0; hop < MOST_HOPS && size(entering) > negligible; hop++) {
            double[][] arriving = new double[travel.isEmpty() ? 0 : cases.length][];
            for (int k = 0; k < cases.length; k++) {
                double[] stay = NextGeneration.combine(days[k], entering);
                for (int cell = 0; cell < stay.length; cell++) {
                    all[k][cell] += stay[cell];
                    stay[cell] *= able[k][cell];
                }
                if (!travel.isEmpty()) {
                    arriving[k] = travel.carry(stay);
                }
            }
            entering = arriving;
        }
        return all;
    }

    static double size(double[][] values) {
        double sum = 0;
        for (double[] row : values) {
            for (double value : row) {
                sum += Math.abs(value);
            }
        }
        return sum;
    }
}
