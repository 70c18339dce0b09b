package org.cordon.engine;

import java.util.List;
import org.cordon.engine.internal.Fault;
import org.jspecify.annotations.Nullable;

/** A run that cannot go on. The message names the flow at fault; the place and the time are given as numbers. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Fault fault;
    private final int place;
    private final double time;

    public SolverException(String message, int place, double time) {
        this(Fault.plain(message), place, time);
    }

    SolverException(Fault fault, int place, double time) {
        super(fault.toString());
        this.fault = fault;
        this.place = place;
        this.time = time;
    }

    /** Names what is wrong, whatever the language, as {@code engine.name}. */
    public String key() {
        return Fault.orText(fault, this).key();
    }

    /** What fills the sentence of {@link #key}: names, numbers, lists of names, and further sentences. */
    public List<Object> arguments() {
        return Fault.orText(fault, this).arguments();
    }

    public int place() {
        return place;
    }

    /** Days since the start. */
    public double time() {
        return time;
    }
}
