package org.cordon.scenarios.internal.study;

import java.nio.DoubleBuffer;

/** A runner that keeps the results, for a study that needs more of them at once than memory holds. */
public interface Store extends Runner {
    /** Part of the result of a run, provided that it and all before it have {@code length} numbers. */
    DoubleBuffer slice(int run, int length, int from, int count);
}
