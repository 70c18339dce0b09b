package org.cordon.regions.internal.input;

import org.cordon.regions.InputException;

/** A line of a user's file; 0 stands for the whole file. */
public record Location(String file, int line) {
    public InputException error(String problem) {
        return new InputException(file, line, problem);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ", line " + line : file;
    }
}
