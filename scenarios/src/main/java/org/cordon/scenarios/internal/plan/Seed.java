package org.cordon.scenarios.internal.plan;

import org.cordon.regions.internal.input.Location;

/**
 * People moved out of the model's first compartment at some time.
 *
 * @param entry the index in {@code seeds} that it comes from
 */
public record Seed(int entry, int place, int group, String compartment, double people, double time, Location where) {
    public Seed withPeople(double others) {
        return new Seed(entry, place, group, compartment, others, time, where);
    }
}
