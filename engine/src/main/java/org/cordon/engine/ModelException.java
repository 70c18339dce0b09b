package org.cordon.engine;

import java.util.List;
import org.cordon.engine.internal.Fault;
import org.jspecify.annotations.Nullable;

/** A model or an expression that cannot be accepted. The message says what to change. */
public final class ModelException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Fault fault;

    public ModelException(String message) {
        this(Fault.plain(message));
    }

    ModelException(Fault fault) {
        super(fault.toString());
        this.fault = fault;
    }

    /** Names what is wrong, whatever the language, as {@code engine.name}. */
    public String key() {
        return Fault.orText(fault, this).key();
    }

    /** What fills the sentence of {@link #key}: names, numbers, lists of names, and further sentences. */
    public List<Object> arguments() {
        return Fault.orText(fault, this).arguments();
    }
}
