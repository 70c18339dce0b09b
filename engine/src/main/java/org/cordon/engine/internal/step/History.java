package org.cordon.engine.internal.step;

import org.jspecify.annotations.Nullable;

/** A ring of past steps, each with polynomials of who left during it. It keeps what the longest delay still needs. */
final class History {
    /** One step. Its polynomials count people since its start, as functions of the fraction of it that has passed. */
    static final class Segment {
        final double[] polynomials;
        double start;
        double end;

        /** The highest power that is recorded. */
        int degree;

        /** The rate of each link during the step, where the polynomials do not include it. */
        double[] rates = {};

        private Segment(int size) {
            polynomials = new double[size];
        }

        /** The fraction of the step that has passed at this time, from 0 to 1. */
        double fraction(double time) {
            return time <= start ? 0 : time >= end ? 1 : (time - start) / (end - start);
        }
    }

    private final int size;
    private final double longestDelay;
    private @Nullable Segment[] ring = new Segment[4];
    private long oldest;

    /** The number of the step being tried. All before it are final. */
    private long current;

    History(int size, double longestDelay) {
        this.size = size;
        this.longestDelay = longestDelay;
    }

    /** Takes the final steps of another. */
    void copy(History other) {
        ring = new Segment[other.ring.length];
        oldest = other.oldest;
        current = other.current;
        for (long number = oldest; number < current; number++) {
            Segment from = other.get(number);
            Segment to = get(number);
            System.arraycopy(from.polynomials, 0, to.polynomials, 0, size);
            to.start = from.start;
            to.end = from.end;
            to.degree = from.degree;
            to.rates = from.rates;
        }
    }

    long oldest() {
        return oldest;
    }

    long current() {
        return current;
    }

    private int slot(long number) {
        return (int) number & (ring.length - 1);
    }

    Segment get(long number) {
        int slot = slot(number);
        Segment segment = ring[slot];
        if (segment == null) {
            segment = new Segment(size);
            ring[slot] = segment;
        }
        return segment;
    }

    /** The segment of the step being tried. */
    Segment open(double start, double end) {
        Segment segment = get(current);
        segment.start = start;
        segment.end = end;
        return segment;
    }

    /** Makes the step being tried final. */
    void accept() {
        double needed = get(current++).end - longestDelay;
        while (oldest < current && get(oldest).end <= needed) {
            // The next step reuses this segment, whose memory is likelier to be in the cache than a fresh one's.
            int spent = slot(oldest++);
            if (ring[slot(current)] == null) {
                ring[slot(current)] = ring[spent];
                ring[spent] = null;
            }
        }
        if (current - oldest == ring.length) {
            @Nullable Segment[] larger = new Segment[2 * ring.length];
            for (long number = oldest; number < current; number++) {
                larger[(int) number & (larger.length - 1)] = get(number);
            }
            ring = larger;
        }
    }
}
