package org.cordon.scenarios.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.study.Ranges;
import org.hipparchus.util.CombinatoricsUtils;

/** The sets of places that an origin search tries: those named, or else all of a given size. */
final class Candidates {
    private Candidates() {}

    static List<List<Integer>> of(Plan plan, OriginStudy.Options options) {
        List<List<Integer>> candidates = new ArrayList<>();
        for (String text : options.only()) {
            Location where = new Location("--only " + text, 0);
            List<int[]> named = Stream.of(text.split("\\+", -1))
                    .map(label -> plan.setting().geography().places(label.strip(), where))
                    .toList();
            if (named.size() > 1 && named.stream().anyMatch(places -> places.length > 1)) {
                throw where.error("Each part of a hypothesis is one place. Name places, and not their parent.");
            }
            (named.size() == 1
                            ? Arrays.stream(named.get(0)).mapToObj(List::of)
                            : Stream.of(named.stream()
                                    .map(places -> places[0])
                                    .distinct()
                                    .sorted()
                                    .toList()))
                    .filter(places -> !candidates.contains(places))
                    .forEach(candidates::add);
        }
        int places = plan.territory().size();
        if (options.only().isEmpty()) {
            Location where = new Location("--origins " + options.origins(), 0);
            if (options.origins() < 1 || options.origins() > places) {
                throw where.error("Give a number from 1 to " + places + ".");
            }
            Limits.check(
                    (long) CombinatoricsUtils.binomialCoefficientDouble(places, options.origins()),
                    Ranges.MOST_RUNS,
                    "hypotheses",
                    where,
                    "Name some with --only.");
            CombinatoricsUtils.combinationsIterator(places, options.origins())
                    .forEachRemaining(
                            set -> candidates.add(Arrays.stream(set).boxed().toList()));
        }
        return candidates;
    }
}
