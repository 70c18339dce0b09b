package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cordon.engine.Network;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Mobility;

/** A scenario's links, with the engine's network over them and their rates before any measure. */
public record Traffic(Mobility mobility, Network network, double[] travelRates, double[] commutingShares, Terms terms) {
    /** All that the links are made from. */
    public record Terms(List<Route> routes, Map<Handle, Double> numbers, double[] sizes) {}

    static Traffic of(List<Route> routes, Values values, Stage stage) {
        Mobility mobility = mobility(routes, values, stage);
        Network.Builder network = Network.builder(stage.sizes());
        mobility.travel().forEach(link -> network.travel(link.from(), link.to(), link.delay()));
        mobility.commuting().forEach(link -> network.commuting(link.from(), link.to()));
        return new Traffic(
                mobility,
                network.build(),
                rates(mobility.travel()),
                rates(mobility.commuting()),
                new Terms(routes, values.numbers("mobility"), stage.sizes()));
    }

    boolean suits(List<Route> routes, Values values, Stage stage) {
        return terms.routes().equals(routes)
                && terms.numbers().equals(values.numbers("mobility"))
                && Arrays.equals(terms.sizes(), stage.sizes());
    }

    private static Mobility mobility(List<Route> routes, Values values, Stage stage) {
        int places = stage.sizes().length;
        List<Link> travel = new ArrayList<>();
        List<Link> commuting = new ArrayList<>();
        double[] commuters = new double[places];
        for (int item = 0; item < routes.size(); item++) {
            Route route = routes.get(item);
            double away = Route.away(item, values);
            for (Link link : route.links(item, values, stage)) {
                if (route.travels()) {
                    travel.add(link);
                } else {
                    commuting.add(link.withRate(link.rate() * away));
                    commuters[link.from()] += link.rate();
                }
                if (commuters[link.from()] > 1 + 1e-9 || !Double.isFinite(link.rate() + link.delay())) {
                    throw route.where()
                            .error("More people leave " + stage.name(link.from())
                                    + " than live there. Check the units of these links, or lower them with 'scale'.");
                }
            }
            Limits.check(
                    (long) travel.size() + commuting.size(),
                    Limits.LINKS,
                    "links",
                    route.where(),
                    "Leave out the smallest.");
        }
        double people = IntStream.range(0, places)
                .mapToDouble(place -> commuters[place] * stage.sizes()[place])
                .sum();
        return new Mobility(places, travel, commuting, people);
    }

    private static double[] rates(List<Link> links) {
        return links.stream().mapToDouble(Link::rate).toArray();
    }
}
