package org.cordon.regions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Results that could not be written. The message says what failed, and the cause says why. */
public final class OutputException extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    /** Missing after Java's serialisation, which keeps only the English. */
    private final transient @Nullable Message problem;

    /** The reason is the system's own text. */
    public OutputException(Message what, IOException cause) {
        this(what, Message.plain(String.valueOf(cause.getMessage())), cause);
    }

    public OutputException(Message what, Message why, IOException cause) {
        super(what.toString(), cause);
        problem = Message.of("text.labelled", what, why);
    }

    /** What failed and why, as data. */
    public Message problem() {
        return Objects.requireNonNullElseGet(problem, () -> Message.plain(String.valueOf(getMessage())));
    }
}
