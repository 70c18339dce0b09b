package org.cordon.scenarios;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.cordon.scenarios.internal.view.Guesses;
import org.cordon.scenarios.internal.write.Json;

/**
 * Guesses what files hold, for the user to confirm. The result is JSON.
 *
 * @param files by name, in Base64
 * @param monthFirst how to read dates that could be either way round
 */
public record GuessRequest(Map<String, String> files, boolean monthFirst) implements Request<String> {
    public GuessRequest {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
    }

    @Override
    public Answer<String> answer(Execution execution) {
        return Session.answerOf(Json.text(Guesses.of(ScenarioSource.decode(files), monthFirst)));
    }
}
