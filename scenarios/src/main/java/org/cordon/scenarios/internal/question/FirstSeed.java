package org.cordon.scenarios.internal.question;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Seed;

/**
 * The scenario's first seed, as something to move from place to place.
 *
 * @param isShare whether its size is a share of its place; one that is spread over all places becomes as many people in one
 */
public record FirstSeed(String compartment, boolean isShare, double size, double time, Location where) {
    public static Optional<FirstSeed> of(Plan plan) {
        List<Seed> parts =
                plan.seeds().stream().filter(seed -> seed.entry() == 0).toList();
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        List<ByPlace.Layer> layers = plan.values().byPlace(Key.SEED_SIZE.of(0)).layers();
        boolean oneNumber = layers.stream().allMatch(layer -> layer.scope().cover() == ByPlace.Cover.ALL);
        boolean isShare = oneNumber
                && layers.get(0).is(ByPlace.Sense.PER_HEAD)
                && (parts.size() == 1 || parts.size() < plan.territory().size());
        double people = parts.stream().mapToDouble(Seed::people).sum();
        double among =
                parts.stream().mapToDouble(seed -> plan.sizes()[seed.place()]).sum();
        // Rounding gives back the number as it was written, before it was shared out.
        double size = new BigDecimal(isShare ? people / among : people, new MathContext(14)).doubleValue();
        Seed first = parts.get(0);
        return Optional.of(new FirstSeed(first.compartment(), isShare, size, first.time(), first.where()));
    }

    /** The key that gives its size. */
    public String unit() {
        return isShare ? "share" : "people";
    }
}
