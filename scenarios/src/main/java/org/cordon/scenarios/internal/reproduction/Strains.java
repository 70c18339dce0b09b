package org.cordon.scenarios.internal.reproduction;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.plan.Plan;
import org.hipparchus.stat.StatUtils;

/** Leaves out of R the strains that nobody has. Where nobody has any, those of the whole territory count, or else those that are seeded. */
final class Strains {
    private final List<List<String>> all;
    private final List<List<String>> seeded;
    private final List<String> infected;
    private final int groups;

    Strains(Plan plan) {
        all = plan.structure().strains();
        infected = plan.structure().infected();
        groups = plan.groups().size();
        seeded = plan.seededStrains();
    }

    /** The same slopes, with no new case of an absent strain. With {@code byPlace}, it must be in the place itself. */
    Linearisation.Slopes among(Linearisation.Slopes slopes, Function<String, double[]> people, boolean byPlace) {
        if (all.size() < 2) {
            return slopes;
        }
        List<List<String>> anywhere = present(name -> StatUtils.max(people.apply(name)) > 0, seeded);
        double[][][] infections = Stream.of(slopes.infections())
                .map(row -> Stream.of(row).map(double[]::clone).toArray(double[][]::new))
                .toArray(double[][][]::new);
        for (int place = 0; place < slopes.travel()[0].length / groups; place++) {
            int first = place * groups;
            List<List<String>> here = byPlace
                    ? present(name -> StatUtils.max(people.apply(name), first, groups) > 0, anywhere)
                    : anywhere;
            all.stream()
                    .filter(strain -> !here.contains(strain))
                    .flatMap(List::stream)
                    .flatMap(name -> Stream.of(infections[infected.indexOf(name)]))
                    .forEach(byCell -> Arrays.fill(byCell, first, first + groups, 0));
        }
        return new Linearisation.Slopes(
                infections,
                slopes.relayed(),
                slopes.transitions(),
                slopes.arguments(),
                slopes.calls(),
                slopes.travel());
    }

    private List<List<String>> present(Predicate<String> hasPeople, List<List<String>> otherwise) {
        List<List<String>> found = all.stream()
                .filter(strain -> strain.stream().anyMatch(hasPeople))
                .toList();
        return found.isEmpty() ? otherwise : found;
    }
}
