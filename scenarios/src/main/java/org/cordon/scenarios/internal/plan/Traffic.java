package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.engine.Network;
import org.cordon.engine.internal.Cache;
import org.cordon.regions.Message;
import org.cordon.regions.internal.groups.GroupNames;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Links;
import org.cordon.regions.internal.mobility.Mobility;

/**
 * A scenario's links, with the engine's network over them and their rates before any measure.
 *
 * @param mobility with each rate as a share of the whole place
 * @param travelRates for each group, link after link; {@code commutingShares} likewise
 * @param barred whether some would travel to where their group is empty, and so stay
 */
public record Traffic(
        Mobility mobility,
        Network network,
        double[] travelRates,
        double[] commutingShares,
        boolean barred,
        Terms terms,
        Cache<Integer, double[]> drifts) {
    /** All that the links are made from. */
    public record Terms(List<Route> routes, Map<Handle, Double> numbers, double[] cells, GroupNames groups) {}

    static Traffic of(List<Route> routes, Values values, Stage stage) {
        Builder builder = new Builder(stage);
        for (int item = 0; item < routes.size(); item++) {
            Route route = routes.get(item);
            builder.add(route, route.linksByGroup(item, values, stage), Route.away(item, values));
        }
        return builder.build(new Terms(
                routes,
                values.numbers("mobility"),
                stage.cells(),
                stage.groups().names()));
    }

    boolean suits(List<Route> routes, Values values, Stage stage) {
        return terms.routes().equals(routes)
                && terms.numbers().equals(values.numbers("mobility"))
                && Arrays.equals(terms.cells(), stage.cells())
                && terms.groups().equals(stage.groups().names());
    }

    /** By cell, the relative change that travel alone would make in so many days. Variants with the same links work it out once. */
    double[] drift(int days) {
        return drifts.get(days, key -> Links.drift(betweenCells(mobility.travel(), travelRates), terms.cells(), days))
                .clone();
    }

    /** The links between cells that have these rates, less those that nobody takes. */
    public static List<Link> betweenCells(List<Link> links, double[] rates) {
        List<Link> used = new ArrayList<>();
        int groups = links.isEmpty() ? 1 : rates.length / links.size();
        for (int n = 0; n < rates.length; n++) {
            Link link = links.get(n / groups);
            if (rates[n] > 0) {
                used.add(new Link(
                        link.from() * groups + n % groups, link.to() * groups + n % groups, rates[n], link.delay()));
            }
        }
        return used;
    }

    private static final class Builder {
        private final Stage stage;
        private final double[] cells;
        private final int groups;
        private final List<Link> travel = new ArrayList<>();
        private final List<Link> commuting = new ArrayList<>();
        private final DoubleStream.Builder travelRates = DoubleStream.builder();
        private final DoubleStream.Builder commutingShares = DoubleStream.builder();

        /** By cell, the share who commute. */
        private final double[] commuters;

        private boolean barred;

        Builder(Stage stage) {
            this.stage = stage;
            cells = stage.cells();
            groups = stage.groups().size();
            commuters = new double[cells.length];
        }

        void add(Route route, List<List<Link>> byGroup, double away) {
            long links =
                    (long) travel.size() + commuting.size() + byGroup.get(0).size();
            Limits.check(links, Limits.LINKS, Message.of("route.links"), route.where(), Message.of("route.fewerLinks"));
            Limits.check(
                    links * groups,
                    2 * Limits.LINKS,
                    Message.of("route.linksByGroup"),
                    route.where(),
                    Message.of("route.fewerGroups"));
            for (int n = 0; n < byGroup.get(0).size(); n++) {
                Link link = byGroup.get(0).get(n);
                double overall = 0;
                for (int group = 0; group < groups; group++) {
                    int cell = link.from() * groups + group;
                    double rate = usable(route, byGroup.get(group).get(n), group) * (route.travels() ? 1 : away);
                    (route.travels() ? travelRates : commutingShares).add(rate);
                    overall += rate * (cells[cell] / stage.sizes()[link.from()]);
                }
                (route.travels() ? travel : commuting).add(link.withRate(overall));
            }
        }

        private double usable(Route route, Link link, int group) {
            int cell = link.from() * groups + group;
            commuters[cell] += route.travels() ? 0 : link.rate();
            if (commuters[cell] > 1 + 1e-9 || !Double.isFinite(link.rate() + link.delay())) {
                throw route.where().error(Message.of("route.tooManyLeave", stage.cellName(cell)));
            }
            boolean closed = route.travels() && link.rate() > 0 && cells[link.to() * groups + group] == 0;
            barred |= closed;
            return closed ? 0 : link.rate();
        }

        Traffic build(Terms terms) {
            Network.Builder network =
                    stage.groups().isPresent() ? Network.grouped(groups, cells) : Network.builder(cells);
            travel.forEach(link -> network.travel(link.from(), link.to(), link.delay()));
            commuting.forEach(link -> network.commuting(link.from(), link.to()));
            double people = IntStream.range(0, cells.length)
                    .mapToDouble(cell -> commuters[cell] * cells[cell])
                    .sum();
            return new Traffic(
                    new Mobility(stage.sizes().length, travel, commuting, people),
                    network.build(),
                    travelRates.build().toArray(),
                    commutingShares.build().toArray(),
                    barred,
                    terms,
                    new Cache<>(1));
        }
    }
}
