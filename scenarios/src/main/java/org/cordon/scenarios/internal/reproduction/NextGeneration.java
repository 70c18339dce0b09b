package org.cordon.scenarios.internal.reproduction;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.internal.expression.Operator;
import org.cordon.scenarios.internal.plan.Eigenvalue;
import org.hipparchus.util.MathArrays;

/**
 * The next-generation matrix F V⁻¹ at one time, over every group of every place. Commuting and contacts are in F, and travel
 * in V. Delays change when infections happen and not how many, so they play no part.
 */
final class NextGeneration {
    private final Linearisation.Slopes slopes;
    private final Stays stays;
    private final Encounters encounters;
    private final int cells;
    private final boolean relays;

    /** The infected compartments that new cases enter. The matrix has nothing in the rows of the others. */
    private final int[] entries;

    NextGeneration(Linearisation.Slopes slopes, Stays stays, Encounters encounters) {
        this.slopes = slopes;
        this.stays = stays;
        this.encounters = encounters;
        relays = Stream.of(slopes.relayed()).anyMatch(NextGeneration::hasAny);
        cells = stays.endless.length;
        entries = IntStream.range(0, slopes.infections().length)
                .filter(k -> hasAny(slopes.infections()[k]))
                .toArray();
    }

    private static boolean hasAny(double[][] slopes) {
        for (double[] byCell : slopes) {
            for (double slope : byCell) {
                if (slope != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Where there are no links, the reproduction number of each place. NaN if an infection never ends. */
    double[] byPlace() {
        int groups = encounters.groups();
        int size = entries.length * groups;
        double[][] columns = new double[size][];
        for (int column = 0; column < size; column++) {
            double[] cases = new double[entries.length * cells];
            for (int cell = column % groups; cell < cells; cell += groups) {
                cases[column / groups * cells + cell] = 1;
            }
            columns[column] = next(cases);
        }
        double[] numbers = new double[cells / groups];
        double[][] block = new double[size][size];
        for (int place = 0; place < numbers.length; place++) {
            boolean endless = false;
            for (int cell = place * groups; cell < (place + 1) * groups; cell++) {
                endless |= stays.endless[cell];
            }
            for (int row = 0; row < size; row++) {
                for (int column = 0; column < size; column++) {
                    block[row][column] = columns[column][row / groups * cells + place * groups + row % groups];
                }
            }
            numbers[place] = endless ? Double.NaN : Eigenvalue.largest(block);
        }
        return numbers;
    }

    SpectralRadius network() {
        return entries.length == 0 ? new SpectralRadius(0, 0) : SpectralRadius.of(this::next, entries.length * cells);
    }

    /** From new cases, by entry and cell, to those that they cause. */
    private double[] next(double[] cases) {
        int infected = slopes.travel().length;
        double[][] entering = new double[infected][cells];
        for (int n = 0; n < entries.length; n++) {
            System.arraycopy(cases, n * cells, entering[entries[n]], 0, cells);
        }
        double[][] variables = withCalls(relays ? withRelays(entering) : stays.of(entering));
        double[] caused = new double[cases.length];
        for (int n = 0; n < entries.length; n++) {
            System.arraycopy(combine(slopes.infections()[entries[n]], variables), 0, caused, n * cells, cells);
        }
        return caused;
    }

    /** The days of new cases, with those of all that they shed into the reservoirs of other cells. */
    private double[][] withRelays(double[][] cases) {
        double[][] all = stays.of(cases);
        double[][] days = all;
        for (int round = 0; Stays.size(days) > Stays.NEGLIGIBLE * Stays.size(all); round++) {
            double[][] variables = withCalls(days);
            days = stays.of(Stream.of(slopes.relayed())
                    .map(weights -> combine(weights, variables))
                    .toArray(double[][]::new));
            for (int k = 0; k < all.length; k++) {
                all[k] = MathArrays.ebeAdd(all[k], MathArrays.scale(round < Stays.MOST_HOPS ? 1 : Double.NaN, days[k]));
            }
        }
        return all;
    }

    /** Adds the value of each call to the days spent in each infected compartment. */
    private double[][] withCalls(double[][] days) {
        double[][] variables = days;
        for (int call = 0; call < slopes.calls().size(); call++) {
            double[] argument = combine(slopes.arguments()[call], variables);
            variables = Arrays.copyOf(variables, variables.length + 1);
            variables[days.length + call] = slopes.calls().get(call) == Operator.TOTAL
                    ? Sheet.total(argument, encounters.groups())
                    : encounters.prevalence(argument);
        }
        return variables;
    }

    /** By cell, the sum of some values, each times its weight. */
    static double[] combine(double[][] weights, double[][] values) {
        double[] sums = new double[values[0].length];
        for (int k = 0; k < values.length; k++) {
            double[] weight = weights[k];
            double[] value = values[k];
            for (int cell = 0; cell < sums.length; cell++) {
                sums[cell] += weight[cell] * value[cell];
            }
        }
        return sums;
    }
}
