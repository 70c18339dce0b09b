package org.cordon.scenarios.internal.question;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cordon.regions.Place;
import org.cordon.scenarios.internal.plan.Plan;

/**
 * What an origin search tries.
 *
 * @param sources what to rank against; if none, the reference map
 * @param candidates the sets of places
 * @param dates the first and the last, as days from the start
 * @param sizes in the unit of the seed
 */
public record Suspects(
        Plan plan, List<Source> sources, FirstSeed seed, List<List<Integer>> candidates, Bounds dates, Bounds sizes) {

    /** The names or the codes of some places, as one text. */
    public String join(List<Integer> places, Function<Place, String> label, String separator) {
        return places.stream().map(plan.territory()::place).map(label).collect(Collectors.joining(separator));
    }
}
