package org.cordon.engine.internal.step;

import org.cordon.engine.internal.Fault;

/** A stepper cannot go on. The place is numbered as in its {@link Topology}. */
public final class Breakdown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final transient Fault fault;
    public final int place;
    public final double time;

    Breakdown(Fault fault, int place, double time) {
        this.fault = fault;
        this.place = place;
        this.time = time;
    }
}
