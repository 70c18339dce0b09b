package org.cordon.scenarios.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.Seed;
import org.junit.jupiter.api.Test;

class WholeSeedsTest {

    @Test
    void theTotalIsKeptAndEachPlaceHasItsOwnOnAverage() {
        double[] people = {0.2, 1.5, 0.9, 3.4};
        List<Seed> seeds = IntStream.range(0, people.length)
                .mapToObj(place -> new Seed(0, place, 0, "I", people[place], 0, new Location("", 0)))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        double[] means = new double[people.length];
        for (int draw = 0; draw < 4000; draw++) {
            List<Seed> whole = WholeSeeds.draw(seeds, random);
            assertThat(whole.stream().mapToLong(seed -> (long) seed.people()).sum())
                    .isEqualTo(6);
            whole.forEach(seed -> means[seed.place()] += seed.people() / 4000);
        }
        assertThat(means).containsExactly(people, within(0.025));
    }
}
