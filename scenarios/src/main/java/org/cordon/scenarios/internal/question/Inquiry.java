package org.cordon.scenarios.internal.question;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a search for clusters is asked, besides its {@link Suspects}. Their plan has a flow of introductions from abroad.
 *
 * @param refitted the scenario's values that each hypothesis fits anew
 * @param imports the introductions per day in the whole territory, under the name of their parameter
 * @param withImports whether a hypothesis has any
 * @param clusters how many each hypothesis has, if the suspects name no candidate
 */
public record Inquiry(Suspects suspects, List<Unknown> refitted, Unknown imports, boolean withImports, int clusters) {
    /** With the imports last. */
    public List<Unknown> unknowns() {
        return Stream.concat(refitted.stream(), Stream.of(imports)).toList();
    }
}
