package org.cordon.regions.internal.mobility;

import org.cordon.regions.internal.input.Limits;

/**
 * One direction between two places, by their index.
 *
 * @param rate the share of the origin that leaves per day, or that commutes
 * @param delay days on the road
 */
public record Link(int from, int to, double rate, double delay) {
    public Link withRate(double newRate) {
        return new Link(from, to, newRate, delay);
    }

    public Link withDelay(double newDelay) {
        return new Link(from, to, rate, newDelay);
    }

    long pair() {
        return (long) from * Limits.PLACES + to;
    }

    Link reversed() {
        return new Link(to, from, rate, delay);
    }
}
