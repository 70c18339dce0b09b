package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cordon.regions.Message;
import org.cordon.regions.Numeral;
import org.cordon.regions.internal.input.Location;

/** One entry of {@code seeds}, without its size and its date. */
public record Seeding(boolean[] places, boolean[] groups, String compartment, Location where) {
    /** A seed for each cell of each entry, in order of time. */
    static List<Seed> resolve(List<Seeding> entries, Values values, Stage stage) {
        List<Seed> seeds = new ArrayList<>();
        double[] taken = new double[stage.cells().length];
        int groups = stage.groups().size();
        for (int item = 0; item < entries.size(); item++) {
            Seeding entry = entries.get(item);
            double time = stage.schedule().within(Key.SEED_DATE.of(item), entry.where);
            double[] people = entry.people(item, values, stage);
            double among = Double.NaN;
            for (int cell = 0; cell < people.length; cell++) {
                if (!Double.isNaN(people[cell])) {
                    taken[cell] += people[cell];
                    among = among > 0 ? among : stage.cells()[cell];
                    check(people[cell], taken[cell], cell, values.byPlace(Key.SEED_SIZE.of(item)), stage);
                    seeds.add(new Seed(
                            item, cell / groups, cell % groups, entry.compartment, people[cell], time, entry.where));
                }
            }
            if (among == 0) {
                throw entry.where.error(Message.of("plan.seedOfNobody"));
            }
        }
        seeds.sort(Comparator.comparingDouble(Seed::time));
        return seeds;
    }

    /** By cell, NaN where it has none. */
    double[] people(int item, Values values, Stage stage) {
        double[] people = new Overlay(stage, places, groups, true, stage.nowhere())
                .resolve(values.byPlace(Key.SEED_SIZE.of(item)));
        Arrays.setAll(
                people,
                cell -> places[cell / groups.length] && groups[cell % groups.length] ? people[cell] : Double.NaN);
        return people;
    }

    private static void check(double people, double taken, int cell, ByPlace size, Stage stage) {
        if (people < 0 || taken > stage.cells()[cell] * (1 + 1e-12)) {
            throw size.source(
                            cell / stage.groups().size(), cell % stage.groups().size())
                    .error(
                            people < 0
                                    ? Message.of("plan.negativeSeed", stage.cellName(cell))
                                    : Message.of(
                                            "plan.seedsTooLarge",
                                            stage.cellName(cell),
                                            Numeral.rounded(taken, 15),
                                            Numeral.rounded(stage.cells()[cell], 15)));
        }
    }
}
