package org.cordon.scenarios.internal.text;

import java.util.Collection;
import org.cordon.engine.internal.Spelling;
import org.cordon.regions.Message;

/** What to offer for a misspelt name. */
public final class Hints {
    private Hints() {}

    /** The nearest candidate, and all of them when they are few. */
    public static Message nearest(String typed, Collection<String> candidates) {
        return Faults.of(Spelling.suggestion(typed, candidates));
    }
}
