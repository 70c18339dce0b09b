package org.cordon.engine.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.engine.internal.Cache;
import org.cordon.engine.internal.code.Loop;
import org.cordon.engine.internal.code.Matrix;
import org.cordon.engine.internal.code.Sparsity;
import org.jspecify.annotations.Nullable;

/**
 * A network as the steppers read it: links sorted by how they are best integrated, in compressed rows. With groups, its
 * places are those of the first group, padded, then those of the next. Each group has its own travel links, and
 * commuting links join the places of the first.
 */
public final class Topology {
    /**
     * Places per tile, so that the stages of a step stay in the processor's cache. It is an odd number of cache lines,
     * like the length of a row of a tiled network, so that rows do not compete for the same sets of the cache.
     */
    private static final int TILE = 120;

    private static final int MOST_SHARED_DELAYS = 8;

    /** A one-way link. */
    public record Route(int from, int to, double delay) {}

    /** Links with one delay, by their index. */
    record Group(double delay, int[] links, Sparsity sparsity) {
        Matrix matrix(double[] rates) {
            return new Matrix(sparsity, own(rates));
        }

        /** From destinations to origins. */
        Matrix reversed(double[] rates) {
            return new Matrix(sparsity.transposed(), own(rates));
        }

        private double[] own(double[] rates) {
            double[] values = new double[links.length];
            for (int e = 0; e < values.length; e++) {
                values[e] = rates[links[e]];
            }
            return values;
        }
    }

    /** The travel links that leave one place, where they lead, and whether all take as long. */
    record Exits(int[] links, int[] targets, boolean oneDelay) {}

    final double[] populations;
    final boolean grouped;
    final int groups;
    final List<Route> travel;
    final List<Route> commuting;

    /** The number of places, padded. */
    final int stride;

    /** The number of places in a tile. */
    final int width;

    final @Nullable Group instant;
    final List<Group> shared = new ArrayList<>();

    /** The links whose delay few others have. */
    final int[] own;

    final double shortestDelay;

    /** From homes to where their residents are, and back: the commuting links, then one entry for each place. */
    final Sparsity outward;

    final Sparsity homeward;

    private final double[] delays;
    private final Cache<Boolean, Topology> inOneTile = new Cache<>(1);
    private final Cache<Boolean, Exits[]> exits = new Cache<>(1);

    public Topology(double[] populations, boolean grouped, int groups, List<Route> travel, List<Route> commuting) {
        this(populations, grouped, groups, travel, commuting, !grouped);
    }

    private Topology(
            double[] populations,
            boolean grouped,
            int groups,
            List<Route> travel,
            List<Route> commuting,
            boolean mayTile) {
        this.grouped = grouped;
        this.groups = groups;
        this.populations = populations;
        this.travel = travel;
        this.commuting = commuting;
        int places = populations.length;
        NavigableMap<Double, List<Integer>> byDelay = new TreeMap<>();
        for (int link = 0; link < travel.size(); link++) {
            byDelay.computeIfAbsent(travel.get(link).delay() + 0.0, delay -> new ArrayList<>())
                    .add(link);
        }
        List<Integer> undelayed = byDelay.remove(0.0);
        shortestDelay = byDelay.isEmpty() ? Double.POSITIVE_INFINITY : byDelay.firstKey();
        delays = byDelay.keySet().stream().mapToDouble(delay -> delay).toArray();
        Map<Double, List<Integer>> common = new TreeMap<>(byDelay);
        common.values().removeIf(links -> links.size() < Math.max(places / 4, travel.size() / MOST_SHARED_DELAYS));
        byDelay.keySet().removeAll(common.keySet());
        own = byDelay.values().stream()
                .flatMap(List::stream)
                .mapToInt(link -> link)
                .toArray();

        boolean independent =
                mayTile && undelayed == null && commuting.isEmpty() && own.length == 0 && shortestDelay >= 1;
        width = independent && places > 2 * TILE ? TILE : places == 1 ? 1 : roundUp(places, Loop.BLOCK);
        stride = places <= width ? width : (roundUp(places, width) / Loop.BLOCK | 1) * Loop.BLOCK;
        instant = undelayed == null ? null : group(0, undelayed);
        common.forEach((delay, links) -> shared.add(group(delay, links)));
        int span = places / groups;
        int[] homes = IntStream.concat(commuting.stream().mapToInt(Route::from), IntStream.range(0, span))
                .toArray();
        int[] works = IntStream.concat(commuting.stream().mapToInt(Route::to), IntStream.range(0, span))
                .toArray();
        outward = new Sparsity(grouped ? span : stride, works, homes);
        homeward = new Sparsity(grouped ? span : stride, homes, works);
    }

    /** The same network with all its places side by side. */
    public Topology inOneTile() {
        return places() <= width
                ? this
                : inOneTile.get(true, key -> new Topology(populations, grouped, groups, travel, commuting, false));
    }

    /** By place. */
    Exits[] exits() {
        return exits.get(true, key -> {
            Map<Integer, List<Integer>> byOrigin = IntStream.range(0, travel.size())
                    .boxed()
                    .collect(Collectors.groupingBy(link -> travel.get(link).from()));
            return IntStream.range(0, places())
                    .mapToObj(place -> byOrigin.getOrDefault(place, List.of()))
                    .map(links -> new Exits(
                            links.stream().mapToInt(link -> link).toArray(),
                            links.stream()
                                    .mapToInt(link -> travel.get(link).to())
                                    .toArray(),
                            links.stream()
                                            .map(link -> travel.get(link).delay())
                                            .distinct()
                                            .count()
                                    == 1))
                    .toArray(Exits[]::new);
        });
    }

    /** The room that each group takes, for so many places. */
    public static int span(int places) {
        return places == 1 ? 1 : roundUp(places, Loop.BLOCK);
    }

    /** The populations in whole people. The groups of a place are rounded so that together they lose nobody. */
    double[] wholePeople() {
        double[] whole = new double[places()];
        double[] sums = new double[places() / groups];
        for (int n = 0; n < whole.length; n++) {
            double before = sums[n % sums.length];
            sums[n % sums.length] += populations[n];
            whole[n] = Math.rint(before + populations[n]) - Math.rint(before);
        }
        return whole;
    }

    public int places() {
        return populations.length;
    }

    /** The different delays above zero, in increasing order. */
    public double[] delays() {
        return delays;
    }

    public Kernel.Shape shape(Tableau tableau, List<String> recordedFlows) {
        return new Kernel.Shape(
                tableau,
                width,
                stride,
                groups,
                grouped ? places() / groups : 0,
                recordedFlows,
                !travel.isEmpty(),
                !commuting.isEmpty());
    }

    private Group group(double delay, List<Integer> links) {
        int[] targets = links.stream().mapToInt(link -> travel.get(link).to()).toArray();
        int[] sources = links.stream().mapToInt(link -> travel.get(link).from()).toArray();
        return new Group(
                delay, links.stream().mapToInt(link -> link).toArray(), new Sparsity(stride, targets, sources));
    }

    private static int roundUp(int number, int unit) {
        return (number + unit - 1) / unit * unit;
    }
}
