package org.cordon.scenarios.internal.write;

/** Takes the rows of a table. */
public interface RowSink {
    /** Takes texts, dates and numbers. Arrays of numbers and collections give a cell for each of their items. */
    void row(Object... cells);
}
