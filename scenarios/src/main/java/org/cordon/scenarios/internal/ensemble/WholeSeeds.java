package org.cordon.scenarios.internal.ensemble;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.cordon.scenarios.internal.plan.Seed;

/** Rounds seeds to whole people, keeping the total of those that enter one compartment at one time. */
final class WholeSeeds {
    private WholeSeeds() {}

    /**
     * Each place keeps its whole people. The rest go to places by systematic sampling, each with a chance in proportion
     * to its fraction.
     */
    static List<Seed> draw(List<Seed> seeds, SplittableRandom random) {
        List<Seed> whole = new ArrayList<>();
        for (List<Seed> batch : batches(seeds)) {
            double fractions =
                    batch.stream().mapToDouble(seed -> seed.people() % 1).sum();
            double spare = (double) Math.round(fractions);
            double offset = random.nextDouble();
            double passed = 0;
            double given = 0;
            for (int n = 0; n < batch.size(); n++) {
                Seed seed = batch.get(n);
                passed += seed.people() % 1;
                boolean last = n == batch.size() - 1 || spare == 0;
                double due = last ? spare : Math.min(spare, Math.floor(offset + spare * passed / fractions));
                whole.add(seed.withPeople(Math.floor(seed.people()) + due - given));
                given = due;
            }
        }
        return whole;
    }

    /** The first seed of each batch that rounds to nobody. */
    static List<Seed> lost(List<Seed> seeds) {
        return batches(seeds).stream()
                .filter(batch -> batch.stream().mapToDouble(Seed::people).sum() < 0.5)
                .map(batch -> batch.get(0))
                .toList();
    }

    /** In order of time, if the seeds are. */
    static Collection<List<Seed>> batches(List<Seed> seeds) {
        return seeds.stream()
                .collect(Collectors.groupingBy(
                        seed -> List.of(seed.time(), seed.compartment()), LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
