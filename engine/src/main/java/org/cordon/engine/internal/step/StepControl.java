package org.cordon.engine.internal.step;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * Chooses the steps: as long as the error allows, and landing on the echoes of each change.
 *
 * <p>Steps end on every day, seed and measure, and one delay after each. With a few different delays they also land on second
 * echoes; with many, echoes that are close together share a landing. On whole days with very little error, Kutta's 3/8 rule takes
 * over at two thirds of the cost, until its own estimate objects.
 *
 * <p>An early relative error grows with the epidemic, so each compartment's error is measured against its own size. The shares
 * below were set so that slow, fast, stiff and weakly linked test epidemics all stay within the tolerance.
 */
public final class StepControl {
    /** Times closer than this, in days, count as one. */
    private static final double CLOSE = 1e-10;

    private static final int MOST_TRIES_PER_DAY = 50_000;

    /** The estimate allowed in one step, over the error allowed in the whole run. */
    private static final double STEP_SHARE = 8;

    /** The same where second echoes are too many to land on, since the estimate makes too little of them. */
    private static final double ROUGH_STEP_SHARE = 0.5;

    private static final int FEW_DELAYS = 3;
    private static final int MOST_ECHOES = 512;

    /** Errors count relative to each compartment, down to this part of the smallest seed. */
    private static final double SEED_SHARE = 1e-5;

    private static final double LARGEST_GROWTH = 5;

    /** The cheaper method is tried after a whole day with an error below this. */
    private static final double QUIET = 0.003;

    /** Its estimate is nearer to its true error, so it gets this part of the usual allowance. */
    private static final double CALM_SHARE = 0.15;

    /** A stride is a step that passes the end of its day. It gets this part of the usual allowance, since its errors add up. */
    private static final double STRIDE_SHARE = 0.1;

    /** In days. Shorter strides would save nothing. */
    private static final double SHORTEST_STRIDE = 1.2;

    private static final double LONGEST_STRIDE = 16;

    final double relative;

    /** The error allowed in an empty compartment, as a share of the population. */
    double absolute;

    private final boolean fixed;
    private final double[] echoes;
    private final NavigableSet<Double> landings = new TreeSet<>();
    private double wanted;

    /** The length of stride that the last error would allow. */
    private double stride;

    private double day;
    private int tries;

    /** How many more quiet days must pass before the cheaper method is used, and how many after it next fails. */
    private int wait = 1;

    private int patience = 2;

    /** Takes the tolerance, the length of fixed steps or 0, and the network's different delays in increasing order. */
    public StepControl(double tolerance, double step, double[] delays) {
        boolean few = delays.length <= FEW_DELAYS;
        relative = tolerance * (few ? STEP_SHARE : ROUGH_STEP_SHARE);
        absolute = relative * 1e-7;
        fixed = step > 0;
        wanted = fixed ? step : 0.25;
        echoes = few ? firstAndSecond(delays) : fixed ? new double[0] : thinned(delays, 10 * Math.sqrt(tolerance));
    }

    private static double[] firstAndSecond(double[] delays) {
        return Arrays.stream(delays)
                .flatMap(first -> DoubleStream.concat(
                        DoubleStream.of(first), Arrays.stream(delays).map(d -> first + d)))
                .toArray();
    }

    /** A bounded number of the delays, such that each of the others falls in a step of at most two gaps. */
    private static double[] thinned(double[] delays, double wantedGap) {
        int last = delays.length - 1;
        double gap = delays.length <= MOST_ECHOES / 8
                ? 0
                : Math.max(wantedGap, Math.min(delays[last] - delays[0], 30) / MOST_ECHOES);
        DoubleStream.Builder kept = DoubleStream.builder();
        double previous = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= last; i++) {
            if (i == last || delays[i + 1] - previous > gap) {
                previous = delays[i];
                kept.add(previous);
            }
        }
        return kept.build().toArray();
    }

    /** Takes what another has learnt. */
    void copy(StepControl other) {
        if (relative != other.relative || fixed != other.fixed || (fixed && wanted != other.wanted)) {
            throw new IllegalArgumentException(
                    "A run can only be resumed with the tolerance or the step that began it");
        }
        absolute = other.absolute;
        landings.addAll(other.landings);
        wanted = other.wanted;
        stride = other.stride;
        day = other.day;
        tries = other.tries;
        wait = other.wait;
        patience = other.patience;
    }

    boolean isFixed() {
        return fixed;
    }

    /** A seed sets the scale of what matters: it will grow, and its errors with it. */
    void seeded(double share) {
        if (share > 0) {
            absolute = Math.min(absolute, relative * Math.max(share * SEED_SHARE, 1e-30));
        }
    }

    /** Whether the next step should use the cheaper method. It is then a whole day long. */
    boolean isCalm() {
        return wait == 0;
    }

    void changed(double time) {
        stride = 0;
        wait = Math.max(wait, 1);
        for (double delay : echoes) {
            landings.add(time + delay);
        }
    }

    /** The length of the next step if it should be a stride, and otherwise 0. */
    double stride() {
        return stride >= SHORTEST_STRIDE ? stride : 0;
    }

    /** Learns how long a stride may be from a step of the full method, and says whether this one would do as a stride. */
    boolean allowsStride(double step, double error) {
        double factor = Double.isNaN(error) ? 0 : 0.9 * StrictMath.pow(error / STRIDE_SHARE, -0.2);
        stride = Math.min(LONGEST_STRIDE, step * Math.min(2, factor));
        return error <= STRIDE_SHARE;
    }

    /** The end of the next step. Steps up to the next landing are equal, so that none is needlessly short. */
    double next(double time, double limit) {
        while (!landings.isEmpty() && landings.first() <= time + CLOSE) {
            landings.pollFirst();
        }
        double stop = !landings.isEmpty() && landings.first() < limit - CLOSE ? landings.first() : limit;
        double count = Math.ceil((stop - time) / wanted - 1e-6);
        tries = time < day + 1 ? tries + 1 : 0;
        day = Math.floor(time);
        wait = stop - time < 1 ? Math.max(wait, 1) : wait;
        return count <= 1 ? stop : time + (stop - time) / count;
    }

    /** Learns from a step and its error, 1 being the limit, and says whether to keep it. */
    boolean accepts(double step, double error) {
        if (fixed) {
            return Double.isFinite(error);
        }
        if (isCalm()) {
            boolean kept = error <= CALM_SHARE;
            wait = kept ? 0 : patience;
            patience = kept ? 2 : Math.min(2 * patience, 16);
            return kept;
        }
        if (step >= 1 && error < 0.5) {
            wait -= error < QUIET && landings.isEmpty() ? 1 : 0;
            return true;
        }
        double factor = Double.isNaN(error) ? 0 : Math.min(LARGEST_GROWTH, 0.9 * StrictMath.pow(error, -0.2));
        wanted = factor == LARGEST_GROWTH ? Math.max(wanted, step * factor) : step * Math.max(factor, 0.1);
        return error <= 1;
    }

    /** Whether shorter steps have stopped helping. */
    boolean isStuck() {
        return wanted < CLOSE || tries > MOST_TRIES_PER_DAY;
    }
}
