package org.cordon.engine.internal.step;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cordon.engine.internal.expression.Equations;

/**
 * Whole people, in short steps. In each, the people of a compartment are shared at random among its flows, travel and
 * staying; then all these moves and the arrivals happen at once, so nobody moves twice or is lost.
 *
 * <p>A flow that expects less than one person uses its rate at the start of the step, so that what cannot happen does
 * not. A larger one uses its rate at the expected middle of the step, which makes the mean right to second order.
 */
public final class BinomialStepper extends Stepper {
    private static final int MIDDLE = Bank.LAST_SLOPES;

    private final SplittableRandom random;
    private final double step;
    private final Journeys journeys;

    /** For each compartment, the flows that leave it, and its index among the travellers or −1. */
    private final int[][] exits;

    private final int[] traveller;
    private final double[] expected;

    /** The kernel must record every flow. */
    public BinomialStepper(Workspace work, long seed, double step) {
        super(work);
        this.step = step;
        random = new SplittableRandom(seed);
        journeys = new Journeys(work.topology, kernel.compartments, step, random);
        List<Equations.Flow> flows = kernel.equations.flows();
        exits = IntStream.range(0, kernel.compartments)
                .mapToObj(c -> IntStream.range(0, flows.size())
                        .filter(f -> flows.get(f).from() == c)
                        .toArray())
                .toArray(int[][]::new);
        traveller = IntStream.range(0, kernel.compartments)
                .map(c -> Arrays.binarySearch(kernel.travellers, c))
                .toArray();
        expected = new double[flows.size() + 1];
        double[] whole = work.topology.wholePeople();
        for (int place = 0; place < whole.length; place++) {
            work.add(0, place, -work.topology.populations[place]);
            work.add(0, place, whole[place]);
        }
    }

    @Override
    void setRoads(double[] rates) {
        journeys.setRates(rates);
    }

    @Override
    void transfer(int place, int from, int to, double people) {
        work.add(from, place, -Math.floor(people + 0.5));
        work.add(to, place, Math.floor(people + 0.5));
    }

    @Override
    void restart() {}

    @Override
    void stepTo(double limit) {
        while (time < limit) {
            double next = (Math.floor(time / step + 1e-6) + 1) * step;
            double end = next > limit - 1e-9 ? limit : next;
            for (Tile tile : work.tiles) {
                lookAhead(tile, end);
                System.arraycopy(tile.banks[Bank.STATE], 0, tile.banks[Bank.NEXT], 0, tile.banks[Bank.NEXT].length);
                for (int i = 0; i < tile.places; i++) {
                    for (int c = 0; c < kernel.compartments; c++) {
                        leave(tile, i, c, end);
                    }
                }
                tile.accept();
            }
            arrive(end);
            time = end;
            steps++;
        }
    }

    /** Evaluates the flows now, and at the expected middle of the step. */
    private void lookAhead(Tile tile, double end) {
        work.evaluate(tile, Bank.STATE, Bank.SLOPES, time);
        double[] middle = tile.banks[Bank.STAGE];
        for (int i = 0; i < middle.length; i++) {
            middle[i] = tile.banks[Bank.STATE][i] + (end - time) / 2 * tile.banks[Bank.SLOPES][i];
        }
        for (double[] arriving : journeys.dueBy(end)) {
            for (int c : kernel.travellers) {
                for (int i = 0; i < tile.places; i++) {
                    middle[c * kernel.width + i] += arriving[c * work.topology.places() + tile.first + i] / 2;
                }
            }
        }
        work.evaluate(tile, Bank.STAGE, MIDDLE, (time + end) / 2);
    }

    private void leave(Tile tile, int i, int compartment, double end) {
        double people = tile.banks[Bank.STATE][compartment * kernel.width + i];
        if (people == 0) {
            return;
        }
        int[] flows = exits[compartment];
        double all = 0;
        for (int n = 0; n < flows.length; n++) {
            expected[n] = expect(tile, i, kernel.compartments + flows[n], end - time);
            all += expected[n];
        }
        double leaving = tile.banks[Bank.PARAMETERS][kernel.leavingRow * kernel.width + i];
        expected[flows.length] = traveller[compartment] < 0
                ? 0
                : expect(tile, i, kernel.departureRow(traveller[compartment]), (end - time) * leaving);
        double[] next = tile.banks[Bank.NEXT];
        double rest = Math.max(people, all + expected[flows.length]);
        for (int n = 0; n <= flows.length; n++) {
            double moved = Binomial.sample(random, people, expected[n] / Math.max(rest, expected[n]));
            people -= moved;
            rest -= expected[n];
            next[compartment * kernel.width + i] -= moved;
            if (n < flows.length) {
                next[kernel.equations.flows().get(flows[n]).to() * kernel.width + i] += moved;
                next[(kernel.compartments + flows[n]) * kernel.width + i] += moved;
            } else {
                next[kernel.roadRow * kernel.width + i] += moved;
                journeys.depart(tile.first + i, compartment, moved, end);
            }
        }
    }

    /** The people expected from a row of rates, scaled by the step. */
    private double expect(Tile tile, int i, int row, double scale) {
        double people = scale * tile.banks[Bank.SLOPES][row * kernel.width + i];
        if (!(people >= 0 && people < Double.POSITIVE_INFINITY)) {
            throw new Diagnosis(work, tile.first + i, time).badRate();
        }
        double middle = scale * tile.banks[MIDDLE][row * kernel.width + i];
        return people >= 1 && middle > people / 2 && middle < 2 * people ? middle : people;
    }

    private void arrive(double end) {
        Collection<double[]> due = journeys.dueBy(end);
        int places = work.topology.places();
        for (double[] arriving : due) {
            for (int n = 0; n < arriving.length; n++) {
                if (arriving[n] > 0) {
                    work.add(n / places, n % places, arriving[n]);
                    work.add(kernel.roadRow, n % places, -arriving[n]);
                }
            }
        }
        due.clear();
    }
}
