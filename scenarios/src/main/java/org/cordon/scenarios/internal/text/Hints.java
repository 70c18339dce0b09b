package org.cordon.scenarios.internal.text;

import java.util.Collection;
import java.util.List;
import org.cordon.engine.internal.Spelling;
import org.cordon.regions.Message;

/** What to offer for a misspelt name. */
public final class Hints {
    private Hints() {}

    /** The nearest candidate, and all of them when they are few. */
    public static Message nearest(String typed, Collection<String> candidates) {
        if (candidates.isEmpty()) {
            return Message.of("node.noneDefined");
        }
        return Message.sentences(
                Message.of("text.didYouMean", Spelling.nearest(typed, candidates)),
                candidates.size() <= Spelling.MOST_LISTED
                        ? Message.of("node.valid", List.copyOf(candidates))
                        : Message.NONE);
    }
}
