package org.cordon.regions.internal.input;

import org.cordon.regions.InputException;
import org.cordon.regions.Message;

/** A line of a user's file; 0 stands for the whole file. */
public record Location(String file, int line) {
    public InputException error(Message problem) {
        return new InputException(file, line, problem);
    }

    /** A warning that arose here. */
    public Message say(Message warning) {
        return warning.at(file, line);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ", line " + line : file;
    }
}
