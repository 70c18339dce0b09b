package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.text.Format;

/** One entry of {@code seeds}, without its size and its date. */
public record Seeding(boolean[] places, String compartment, Location where) {
    /** A seed for each place of each entry, in order of time. */
    static List<Seed> resolve(List<Seeding> entries, Values values, Stage stage) {
        List<Seed> seeds = new ArrayList<>();
        double[] taken = new double[stage.sizes().length];
        for (int item = 0; item < entries.size(); item++) {
            Seeding entry = entries.get(item);
            double time = stage.schedule().within(Key.SEED_DATE.of(item), entry.where);
            double[] people = entry.people(item, values, stage);
            for (int place = 0; place < people.length; place++) {
                if (!Double.isNaN(people[place])) {
                    taken[place] += people[place];
                    check(people[place], taken[place], place, values.byPlace(Key.SEED_SIZE.of(item)), stage);
                    seeds.add(new Seed(item, place, entry.compartment, people[place], time, entry.where));
                }
            }
        }
        seeds.sort(Comparator.comparingDouble(Seed::time));
        return seeds;
    }

    /** By place, NaN where it has none. */
    double[] people(int item, Values values, Stage stage) {
        double[] people =
                values.byPlace(Key.SEED_SIZE.of(item)).resolve(new ByPlace.Ground(stage, places, stage.nowhere()));
        Arrays.setAll(people, place -> places[place] ? people[place] : Double.NaN);
        return people;
    }

    private static void check(double people, double taken, int place, ByPlace size, Stage stage) {
        if (people < 0) {
            throw size.source(place).error("A seed cannot be negative. Correct that of " + stage.name(place) + ".");
        }
        if (taken > stage.sizes()[place] * (1 + 1e-12)) {
            throw size.source(place)
                    .error("The seeds of " + stage.name(place) + " take " + Format.exact(taken)
                            + " people, and its size is " + Format.exact(stage.sizes()[place])
                            + ". Use fewer people, or a share.");
        }
    }
}
