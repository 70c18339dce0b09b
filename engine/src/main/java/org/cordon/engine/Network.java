package org.cordon.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.engine.internal.step.Locality;
import org.cordon.engine.internal.step.Stepper;
import org.cordon.engine.internal.step.Topology;

/**
 * Places, numbered from 0, and the links between them. Immutable, and worth sharing between runs. How many people use
 * each link is set on the {@link Simulation}, because it changes with time.
 */
public final class Network {
    private final Topology topology;

    /** The people of each group, place after place. */
    private final double[] populations;

    private final boolean grouped;
    private final int groups;

    /** Where each of those is in the topology, or empty if they are in their own order. */
    private final int[] positions;

    private Network(
            double[] populations,
            boolean grouped,
            int groups,
            List<Topology.Route> travel,
            List<Topology.Route> commuting) {
        this.populations = populations;
        this.grouped = grouped;
        this.groups = groups;
        int places = places();
        int[] order = Locality.positions(
                places, Stream.concat(travel.stream(), commuting.stream()).toList());
        int span = grouped ? Topology.span(places) : places;
        int[] cells = new int[populations.length];
        Arrays.setAll(cells, n -> n % groups * span + (order.length == 0 ? n / groups : order[n / groups]));
        positions = grouped ? cells : order;
        double[] sizes = new double[groups * span];
        IntStream.range(0, cells.length).forEach(n -> sizes[cells[n]] = populations[n]);
        topology = new Topology(sizes, grouped, groups, moved(travel, cells, groups), moved(commuting, cells, 1));
    }

    /** Each link for the first so many groups, between their positions. */
    private List<Topology.Route> moved(List<Topology.Route> routes, int[] cells, int count) {
        List<Topology.Route> moved = new ArrayList<>(routes.size() * count);
        for (Topology.Route route : routes) {
            for (int group = 0; group < count; group++) {
                moved.add(new Topology.Route(
                        cells[route.from() * groups + group], cells[route.to() * groups + group], route.delay()));
            }
        }
        return moved;
    }

    /** A run over the topology, seen with the places numbered as they were given. */
    Simulation inOwnOrder(Stepper stepper, Model model) {
        return grouped
                ? new GroupedSimulation(stepper, model, this, populations, positions)
                : new SteppedSimulation(stepper, model, this, positions);
    }

    /** Starts a network from the nominal population of each place. */
    public static Builder builder(double... populations) {
        return new Builder(false, 1, populations.clone());
    }

    /**
     * Starts a network whose people are in groups, such as ages, from the nominal population of each group, place after
     * place. A group that is empty in a place stays so: nobody of it travels there.
     */
    public static Builder grouped(int groups, double... populations) {
        return new Builder(true, groups, populations.clone());
    }

    public int places() {
        return populations.length / groups;
    }

    /** Where each group of each place is in the topology. */
    int[] positions() {
        return positions.length > 0
                ? positions
                : IntStream.range(0, populations.length).toArray();
    }

    /** For each place, the position of its first group that has people. */
    int[] inhabited() {
        int[] all = positions();
        return IntStream.range(0, places())
                .map(place -> all[
                        IntStream.range(place * groups, all.length)
                                .filter(cell -> populations[cell] > 0)
                                .findFirst()
                                .orElseThrow()])
                .toArray();
    }

    /** 1 if it has none. */
    public int groups() {
        return groups;
    }

    Topology topology() {
        return topology;
    }

    /** Links of each kind are numbered in the order in which they are added. */
    public static final class Builder {
        private final double[] populations;
        private final List<Topology.Route> travel = new ArrayList<>();
        private final List<Topology.Route> commuting = new ArrayList<>();

        private final boolean grouped;
        private final int groups;
        private final int places;

        private Builder(boolean grouped, int groups, double[] populations) {
            if (groups < 1 || populations.length % groups != 0) {
                throw new IllegalArgumentException(
                        "Every place needs a population for each of the " + groups + " groups");
            }
            places = populations.length / groups;
            boolean inhabited = IntStream.range(0, places)
                    .allMatch(place -> Arrays.stream(populations, place * groups, (place + 1) * groups)
                                    .sum()
                            > 0);
            if (places == 0 || !inhabited || !Arrays.stream(populations).allMatch(n -> n >= 0 && Double.isFinite(n))) {
                throw new IllegalArgumentException("A network needs places, each with a population above 0");
            }
            this.grouped = grouped;
            this.groups = groups;
            this.populations = populations;
        }

        /** Adds a one-way link that moves people in {@code delay} days, which may be 0. */
        public Builder travel(int from, int to, double delay) {
            if (!(delay >= 0 && Double.isFinite(delay))) {
                throw new IllegalArgumentException("A delay must be 0 or more, not " + delay);
            }
            travel.add(route(from, to, delay));
            return this;
        }

        /** Adds a link along which residents of {@code home} spend part of their time in {@code work}. */
        public Builder commuting(int home, int work) {
            commuting.add(route(home, work, 0));
            return this;
        }

        public Network build() {
            return new Network(populations, grouped, groups, travel, commuting);
        }

        private Topology.Route route(int from, int to, double delay) {
            return new Topology.Route(Objects.checkIndex(from, places), Objects.checkIndex(to, places), delay);
        }
    }
}
