package org.cordon.regions.internal.mobility;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All the links of a territory.
 *
 * @param commuting their rates are shares of time: commuters over population, times the part of the day away
 * @param commuters how many people commute
 */
public record Mobility(int places, List<Link> travel, List<Link> commuting, double commuters) {
    /** The places that infection can reach from these: along travel, and both ways along commuting. A graph of objects would take far longer to build. */
    public Set<Integer> reachable(Collection<Integer> sources) {
        List<Link> all = Stream.of(
                        travel,
                        commuting,
                        commuting.stream().map(Link::reversed).toList())
                .flatMap(List::stream)
                .toList();
        // For each place its last link, and for each link the one before it, from 1.
        int[] last = new int[places];
        int[] before = new int[all.size()];
        for (int n = 0; n < before.length; n++) {
            before[n] = last[all.get(n).from()];
            last[all.get(n).from()] = n + 1;
        }
        Set<Integer> reached = new LinkedHashSet<>(sources);
        Queue<Integer> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            for (int n = last[waiting.remove()]; n > 0; n = before[n - 1]) {
                Link link = all.get(n - 1);
                if (link.rate() > 0 && reached.add(link.to())) {
                    waiting.add(link.to());
                }
            }
        }
        return reached;
    }
}
