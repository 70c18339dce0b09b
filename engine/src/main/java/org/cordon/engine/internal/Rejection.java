package org.cordon.engine.internal;

/** An argument that a user may have written, and that cannot be accepted. */
public final class Rejection extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public final Fault fault;

    public Rejection(String key, Object... arguments) {
        fault = Fault.of(key, arguments);
    }

    @Override
    public String getMessage() {
        return fault.toString();
    }
}
