package org.cordon.scenarios.internal.plan;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;

/** A map to compare with: the zone of each place, by index, where it gives one. */
public record ReferenceMap(Message title, Map<Integer, Zone> zones) {
    /** Gives each place the zone in which most of its people live. */
    public static ReferenceMap byMajority(Message title, Map<Integer, Map<Zone, Double>> people) {
        Map<Integer, Zone> zones = new TreeMap<>();
        people.forEach((place, byZone) -> zones.put(
                place,
                Collections.max(byZone.entrySet(), Map.Entry.comparingByValue()).getKey()));
        return new ReferenceMap(title, zones);
    }

    /** The same map for the parents of its places. */
    ReferenceMap byParent(Territory territory) {
        int[] parentOf = territory.grouping().orElseThrow().parentOf();
        Map<Integer, Map<Zone, Double>> people = new TreeMap<>();
        zones.forEach((place, zone) -> people.computeIfAbsent(parentOf[place], parent -> new TreeMap<>())
                .merge(zone, territory.place(place).population(), Double::sum));
        return byMajority(title, people);
    }
}
