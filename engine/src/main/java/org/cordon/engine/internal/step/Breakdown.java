package org.cordon.engine.internal.step;

/** A stepper cannot go on. The place is numbered as in its {@link Topology}. */
public final class Breakdown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final int place;
    public final double time;

    Breakdown(String message, int place, double time) {
        super(message);
        this.place = place;
        this.time = time;
    }
}
