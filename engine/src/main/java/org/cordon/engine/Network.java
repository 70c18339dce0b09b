package org.cordon.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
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

    /** Where each place is in the topology, or empty if they are in their own order. */
    private final int[] positions;

    private Network(double[] populations, List<Topology.Route> travel, List<Topology.Route> commuting) {
        positions = Locality.positions(
                populations.length,
                Stream.concat(travel.stream(), commuting.stream()).toList());
        IntUnaryOperator position = place -> positions.length == 0 ? place : positions[place];
        UnaryOperator<List<Topology.Route>> moved = routes -> routes.stream()
                .map(route -> new Topology.Route(
                        position.applyAsInt(route.from()), position.applyAsInt(route.to()), route.delay()))
                .toList();
        double[] sizes = new double[populations.length];
        IntStream.range(0, sizes.length).forEach(place -> sizes[position.applyAsInt(place)] = populations[place]);
        topology = new Topology(sizes, moved.apply(travel), moved.apply(commuting));
    }

    /** A run over the topology, seen with the places numbered as they were given. */
    Simulation inOwnOrder(Stepper stepper) {
        return new SteppedSimulation(stepper, places(), positions);
    }

    /** Starts a network from the nominal population of each place. */
    public static Builder builder(double... populations) {
        return new Builder(populations.clone());
    }

    public int places() {
        return topology.places();
    }

    Topology topology() {
        return topology;
    }

    /** Links of each kind are numbered in the order in which they are added. */
    public static final class Builder {
        private final double[] populations;
        private final List<Topology.Route> travel = new ArrayList<>();
        private final List<Topology.Route> commuting = new ArrayList<>();

        private Builder(double[] populations) {
            if (populations.length == 0 || !Arrays.stream(populations).allMatch(n -> n > 0 && Double.isFinite(n))) {
                throw new IllegalArgumentException("A network needs places, each with a population above 0");
            }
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
            return new Network(populations, travel, commuting);
        }

        private Topology.Route route(int from, int to, double delay) {
            return new Topology.Route(
                    Objects.checkIndex(from, populations.length), Objects.checkIndex(to, populations.length), delay);
        }
    }
}
