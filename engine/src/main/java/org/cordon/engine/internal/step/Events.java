package org.cordon.engine.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.cordon.engine.internal.code.Loop;
import org.cordon.engine.internal.expression.Equations;
import org.cordon.engine.internal.expression.Operator;

/**
 * What happens at random within one place during one step. People leave a compartment by <em>channels</em>: its flows, then
 * travel. A busy compartment leaps: its people are shared among its channels by binomial draws, and move at the middle of
 * the step. The others move one by one, each at an exact time, by Gillespie's direct method.
 */
final class Events {
    /** A compartment is busy if so many people are expected to leave it in a leap. */
    private static final double FEWEST_LEAVING = 2;

    /** A leap should take at most this share of a compartment. At twice that, its people move one by one instead. */
    static final double LARGEST_SHARE = 0.05;

    /** The bank of the slopes at the expected middle of the step. */
    static final int MIDDLE = Bank.LAST_SLOPES;

    private final Workspace work;
    private final Kernel kernel;
    private final Loop onePlace;
    private final SplittableRandom random;
    private final Journeys journeys;
    private final int width;
    private final double step;

    /** The first channel of each compartment, then their number. */
    private final int[] firsts;

    /** For each channel: where its rate is, the rows that it takes from and adds to, and the row that counts it or −1 for travel. */
    private final int[] rateRows;

    private final int[] sources;
    private final int[] targets;
    private final int[] counters;

    /** Of the place at hand. */
    private final double[] rates;

    private final double[] leaps;
    private final boolean[] busy;
    private double speed;

    /** By place: the rate of its exact events, what is left of the hazard until the next, and whether it has a busy compartment. */
    private final double[] totals;

    final double[] clocks;
    final boolean[] leaping;

    /** By place that leaps, the largest share of a compartment that has lately left per day. */
    final double[] speeds;

    /** By channel, whether a {@code vacancy} can close it. */
    private final boolean[] limited;

    Events(Workspace work, SplittableRandom random, Journeys journeys, double step) {
        this.work = work;
        this.random = random;
        this.journeys = journeys;
        this.step = step;
        kernel = work.kernel;
        onePlace = kernel.onePlace();
        width = kernel.width;
        List<Equations.Flow> flows = kernel.equations.flows();
        int channels = flows.size() + kernel.travellers.length;
        firsts = new int[kernel.compartments + 1];
        rateRows = new int[channels];
        sources = new int[channels];
        targets = new int[channels];
        counters = new int[channels];
        limited = new boolean[channels];
        for (int c = 0, n = 0; c < kernel.compartments; firsts[++c] = n) {
            for (int f = 0; f < flows.size(); f++) {
                if (flows.get(f).from() == c) {
                    limited[n] = flows.get(f).rate().calls(Operator.VACANCY);
                    describe(n++, kernel.compartments + f, c, flows.get(f).to(), kernel.compartments + f);
                }
            }
            int traveller = Arrays.binarySearch(kernel.travellers, c);
            if (traveller >= 0) {
                describe(n++, kernel.departureRow(traveller), c, kernel.roadRow, -1);
            }
        }
        rates = new double[channels];
        leaps = new double[channels];
        busy = new boolean[kernel.compartments];
        totals = new double[work.topology.places()];
        clocks = new double[totals.length];
        leaping = new boolean[totals.length];
        speeds = new double[totals.length];
    }

    private void describe(int channel, int rateRow, int source, int target, int counter) {
        rateRows[channel] = rateRow;
        sources[channel] = source;
        targets[channel] = target;
        counters[channel] = counter;
    }

    /** Works out a place's slopes again, from its people and the prevalence that it was last given. */
    void evaluate(Tile tile, int i) {
        tile.banks[Bank.INPUT] = tile.banks[Bank.STATE];
        tile.banks[Bank.OUTPUT] = tile.banks[Bank.SLOPES];
        onePlace.run(tile.banks, tile.clock, i, 1);
    }

    /** Learns from a place's slopes which of its compartments are busy. */
    void assess(Tile tile, int i, double time) {
        speed = 0;
        assess(tile, i, time, 0);
    }

    /** The same for a step of this length, which may be too long for some. */
    private void assess(Tile tile, int i, double time, double length) {
        double total = 0;
        boolean any = false;
        for (int c = 0; c < busy.length; c++) {
            double people = tile.banks[Bank.STATE][c * width + i];
            double leaving = readRates(tile, i, c, time);
            boolean many = leaving * step >= FEWEST_LEAVING && people * LARGEST_SHARE >= FEWEST_LEAVING;

            busy[c] = many && leaving * length <= 2 * LARGEST_SHARE * people;
            total += busy[c] ? 0 : leaving;
            any |= busy[c];
        }
        totals[tile.first + i] = total;
        speeds[tile.first + i] = any ? speed : 0;
        leaping[tile.first + i] = any;
    }

    /** Takes a place from one time to another. It is left assessed, unless {@code last} says that all will be anyway. */
    void advance(Tile tile, int i, double start, double end, boolean last) {
        int place = tile.first + i;
        double hazard = totals[place] * (end - start);
        if (!leaping[place] && (hazard == 0 || hazard < clocks[place])) {
            clocks[place] -= hazard;
            return;
        }
        speed = 0;
        assess(tile, i, start, end - start);
        if (leaping[place]) {
            drawLeaps(tile, i, end - start);
            exactly(tile, i, start, (end - start) / 2, end);
            for (int channel = 0; channel < leaps.length; channel++) {
                move(tile, i, channel, limited[channel] ? 0 : leaps[channel], end);
            }
            for (int channel = 0; channel < leaps.length; channel++) {
                if (limited[channel] && leaps[channel] > 0) {
                    admit(tile, i, channel, end);
                }
            }
            refresh(tile, i, start);
            exactly(tile, i, start, (end - start) / 2, end);
            speeds[place] = speed;
        } else {
            exactly(tile, i, start, end - start, end);
        }
        if (!last) {
            assess(tile, i, end, 0);
        }
    }

    private void exactly(Tile tile, int i, double time, double length, double end) {
        int place = tile.first + i;
        for (double left = length; totals[place] > 0; ) {
            if (clocks[place] == 0) {
                clocks[place] = -Math.log(1 - random.nextDouble());
            }
            if (totals[place] * left < clocks[place]) {
                clocks[place] -= totals[place] * left;
                return;
            }
            left -= clocks[place] / totals[place];
            clocks[place] = 0;
            move(tile, i, choose(totals[place]), 1, end);
            refresh(tile, i, time);
        }
    }

    /** Makes a leap as far as the person who fills the last place, whom it finds by bisection. */
    private void admit(Tile tile, int i, int channel, double end) {
        double open = -1;
        double closed = leaps[channel];
        double moved = 0;
        for (double tried = closed - 1; closed - open > 1; tried = Math.floor((open + closed) / 2)) {
            move(tile, i, channel, tried - moved, end);
            moved = tried;
            evaluate(tile, i);
            if (rate(tile.banks[Bank.SLOPES], tile, i, channel) > 0) {
                open = tried;
            } else {
                closed = tried;
            }
        }
        move(tile, i, channel, closed - moved, end);
    }

    private int choose(double total) {
        double left = total * random.nextDouble();
        int chosen = 0;
        for (int channel = 0; channel < rates.length && left >= 0; channel++) {
            if (rates[channel] > 0 && !busy[sources[channel]]) {
                chosen = channel;
                left -= rates[channel];
            }
        }
        return chosen;
    }

    /** After a move. Busy compartments stay so until the step ends. */
    private void refresh(Tile tile, int i, double time) {
        evaluate(tile, i);
        double total = 0;
        for (int c = 0; c < busy.length; c++) {
            total += busy[c] ? 0 : readRates(tile, i, c, time);
        }
        totals[tile.first + i] = total;
    }

    /** Those of a compartment's channels, and their sum. Nobody leaves an empty one. */
    private double readRates(Tile tile, int i, int compartment, double time) {
        double people = tile.banks[Bank.STATE][compartment * width + i];
        double[] slopes = tile.banks[Bank.SLOPES];
        double sum = 0;
        for (int channel = firsts[compartment], end = firsts[compartment + 1]; channel < end; channel++) {
            double rate = people == 0 ? 0 : rate(slopes, tile, i, channel);
            if (!(rate >= 0 && rate < Double.POSITIVE_INFINITY)) {
                throw new Diagnosis(work, tile.first + i, time).badRate();
            }
            rates[channel] = rate;
            sum += rate;
        }
        if (sum > speed * people) {
            speed = sum / people;
        }
        return sum;
    }

    private double rate(double[] slopes, Tile tile, int i, int channel) {
        double rate = slopes[rateRows[channel] * width + i];
        return counters[channel] < 0 ? rate * tile.banks[Bank.PARAMETERS][kernel.leavingRow * width + i] : rate;
    }

    /** A channel takes its rate at the expected middle of the step, which makes the mean right to second order. */
    private void drawLeaps(Tile tile, int i, double length) {
        Arrays.fill(leaps, 0);
        for (int c = 0; c < busy.length; c++) {
            if (!busy[c]) {
                continue;
            }
            double all = 0;
            for (int channel = firsts[c]; channel < firsts[c + 1]; channel++) {
                double middle = rate(tile.banks[MIDDLE], tile, i, channel);
                leaps[channel] = length
                        * (middle > rates[channel] / 2 ? Math.min(middle, 2 * rates[channel]) : rates[channel] / 2);
                all += leaps[channel];
            }
            double people = tile.banks[Bank.STATE][c * width + i];
            double rest = Math.max(people, all);
            for (int channel = firsts[c]; channel < firsts[c + 1]; channel++) {
                double expected = leaps[channel];
                leaps[channel] = Binomial.sample(random, people, expected / Math.max(rest, expected));
                people -= leaps[channel];
                rest -= expected;
            }
        }
    }

    private void move(Tile tile, int i, int channel, double people, double end) {
        if (people == 0) {
            return;
        }
        double[] state = tile.banks[Bank.STATE];
        state[sources[channel] * width + i] -= people;
        state[targets[channel] * width + i] += people;
        if (counters[channel] < 0) {
            journeys.depart(random, tile.first + i, sources[channel], people, end);
        } else {
            state[counters[channel] * width + i] += people;
        }
    }
}
