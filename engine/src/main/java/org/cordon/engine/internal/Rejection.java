package org.cordon.engine.internal;

import org.jspecify.annotations.Nullable;

/** An argument that a user may have written, and that cannot be accepted. */
public final class Rejection extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Fault fault;

    public Rejection(String key, Object... arguments) {
        this(Fault.of(key, arguments));
    }

    private Rejection(Fault fault) {
        super(fault.toString());
        this.fault = fault;
    }

    public Fault fault() {
        return Fault.orText(fault, this);
    }
}
