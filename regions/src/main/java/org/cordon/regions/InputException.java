package org.cordon.regions;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message names the file, the line where there is one, and the cure. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;

    /** Missing after Java's serialisation, which keeps only the English. */
    private final transient @Nullable Message problem;

    /** With a text of the caller's own, which is never translated. */
    public InputException(String file, int line, String problem) {
        this(file, line, Message.plain(problem));
    }

    public InputException(String file, int line, Message problem) {
        super(problem.at(file, line).toString());
        this.file = file;
        this.line = line;
        this.problem = problem.at(file, line);
    }

    /** The file, or the command-line option, at fault. */
    public String file() {
        return file;
    }

    /** From 1, or 0 if no line is at fault. */
    public int line() {
        return line;
    }

    /** What {@link #getMessage} says, as data. */
    public Message problem() {
        return Objects.requireNonNullElseGet(problem, () -> Message.plain(String.valueOf(getMessage())));
    }
}
