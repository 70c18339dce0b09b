package org.cordon.scenarios.internal.question;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;

/**
 * The scenario's first seed, as something to move from place to place.
 *
 * @param isShare whether its size is a share of its place; one that is spread over all places becomes as many people in one
 * @param weights by group, its share of the seed over its share of the people
 */
public record FirstSeed(
        String compartment, double[] weights, boolean isShare, double size, double time, Location where) {
    public static Optional<FirstSeed> of(Plan plan) {
        List<Seed> parts =
                plan.seeds().stream().filter(seed -> seed.entry() == 0).toList();
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        List<ByPlace.Layer> layers = plan.values().byPlace(Key.SEED_SIZE.of(0)).layers();
        boolean oneNumber = layers.stream().allMatch(layer -> layer.scope().isWhole());
        long places = parts.stream().map(Seed::place).distinct().count();
        boolean isShare = oneNumber
                && layers.get(0).is(ByPlace.Sense.PER_HEAD)
                && (places == 1 || places < plan.territory().size());
        double people = parts.stream().mapToDouble(Seed::people).sum();
        int groups = plan.groups().size();
        double[] seeded = new double[groups];
        double[] living = new double[groups];
        for (Seed seed : parts) {
            seeded[seed.group()] += seed.people();
            living[seed.group()] += plan.cells()[seed.place() * groups + seed.group()];
        }
        double among = Arrays.stream(living).sum();
        double[] weights = new double[groups];
        Arrays.setAll(
                weights,
                group -> living[group] == 0 ? 0 : people == 0 ? 1 : seeded[group] / people * (among / living[group]));
        // Rounding gives back the number as it was written, before it was shared out.
        double size = new BigDecimal(isShare ? people / among : people, new MathContext(14)).doubleValue();
        Seed first = parts.get(0);
        return Optional.of(new FirstSeed(first.compartment(), weights, isShare, size, first.time(), first.where()));
    }

    /** The same seed in a place, in this amount of its unit. No part is larger than its group. */
    public List<Seed> in(Plan plan, int entry, int place, double amount, double at) {
        double[] cells = Arrays.copyOfRange(plan.cells(), place * weights.length, (place + 1) * weights.length);
        double all = IntStream.range(0, cells.length)
                .mapToDouble(group -> weights[group] * cells[group])
                .sum();
        return IntStream.range(0, cells.length)
                .filter(group -> weights[group] * cells[group] > 0)
                .mapToObj(group -> {
                    double people = amount * (isShare ? cells[group] : weights[group] * cells[group] / all);
                    return new Seed(entry, place, group, compartment, Math.min(cells[group], people), at, where);
                })
                .toList();
    }

    /** The key that gives its size. */
    public String unit() {
        return isShare ? "share" : "people";
    }
}
