package org.cordon.regions.internal.mobility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;

/** Operations on lists of links. */
public final class Links {
    private static final double KM_PER_DEGREE = 111.1;

    private Links() {}

    /** Every ordered pair of places at most so far apart, with rate 1. */
    public static List<Link> within(Territory territory, double km, Location where) {
        Message cure = Message.of("links.tooManyPairs");
        if (Double.isInfinite(km)) {
            Limits.check(
                    territory.size() * (territory.size() - 1L), Limits.LINKS, Message.of("links.links"), where, cure);
        }
        List<Integer> northward = IntStream.range(0, territory.size())
                .boxed()
                .sorted(Comparator.comparingDouble(territory::latitude))
                .toList();
        List<Link> links = new ArrayList<>();
        for (int a = 0; a < northward.size(); a++) {
            int from = northward.get(a);
            for (int to : northward.subList(a + 1, northward.size())) {
                if (territory.latitude(to) - territory.latitude(from) > km / KM_PER_DEGREE) {
                    break;
                }
                if (Double.isInfinite(km) || territory.distance(from, to) <= km) {
                    links.addAll(bothWays(from, to));
                }
            }
            Limits.check(links.size(), Limits.LINKS, Message.of("links.links"), where, cure);
        }
        links.sort(Comparator.comparingLong(Link::pair));
        return links;
    }

    public static List<Link> bothWays(int one, int other) {
        return List.of(new Link(one, other, 1, 0), new Link(other, one, 1, 0));
    }

    /** Gives both directions of each pair their mean number of people, so that populations stay as they are. */
    public static List<Link> balance(List<Link> links, double[] populations) {
        Map<Long, Double> people = new HashMap<>();
        Map<Long, Link> directions = new LinkedHashMap<>();
        links.forEach(link -> directions.putIfAbsent(link.pair(), link));
        for (Link link : links) {
            directions.putIfAbsent(link.reversed().pair(), link.reversed());
            people.merge(link.pair(), link.rate() * populations[link.from()] / 2, Double::sum);
            people.merge(link.reversed().pair(), link.rate() * populations[link.from()] / 2, Double::sum);
        }
        return directions.values().stream()
                .map(link -> link.withRate(
                        populations[link.from()] == 0 || populations[link.to()] == 0
                                ? 0
                                : people.getOrDefault(link.pair(), 0.0) / populations[link.from()]))
                .toList();
    }

    /** Sums the people of links between small places into links between the places that contain them. */
    public static List<Link> sum(List<Link> links, Territory small, Territory large, IntUnaryOperator container) {
        Map<Link, Double> people = new LinkedHashMap<>();
        for (Link link : links) {
            Link merged = new Link(container.applyAsInt(link.from()), container.applyAsInt(link.to()), 0, link.delay());
            if (merged.from() != merged.to()) {
                people.merge(merged, link.rate() * small.place(link.from()).population(), Double::sum);
            }
        }
        return people.entrySet().stream()
                .map(e -> e.getKey()
                        .withRate(e.getValue() / large.place(e.getKey().from()).population()))
                .toList();
    }

    /** Scales the links of each origin so that together they have the given rate. */
    public static List<Link> share(List<Link> links, int places, double rate) {
        double[] totals = outgoing(links, places);
        return links.stream()
                .map(link -> link.withRate(link.rate() == 0 ? 0 : rate * link.rate() / totals[link.from()]))
                .toList();
    }

    /** For each place, the sum of the rates of the links that leave it. */
    public static double[] outgoing(List<Link> links, int places) {
        double[] totals = new double[places];
        links.forEach(link -> totals[link.from()] += link.rate());
        return totals;
    }

    /** The relative change of each population after so many days, if everyone travelled at these rates. */
    public static double[] drift(List<Link> links, double[] populations, int days) {
        double fastest =
                Arrays.stream(outgoing(links, populations.length)).max().orElse(0);
        double step = Math.min(days / 20.0, 0.5 / fastest);
        int[] from = links.stream().mapToInt(Link::from).toArray();
        int[] to = links.stream().mapToInt(Link::to).toArray();
        double[] rates = links.stream().mapToDouble(Link::rate).toArray();
        double[] people = populations.clone();
        for (int n = 0; n < Math.min(400, Math.round(days / step)); n++) {
            double[] before = people.clone();
            for (int link = 0; link < rates.length; link++) {
                double moved = step * rates[link] * before[from[link]];
                people[from[link]] -= moved;
                people[to[link]] += moved;
            }
        }
        return IntStream.range(0, people.length)
                .mapToDouble(i -> people[i] / populations[i] - 1)
                .toArray();
    }
}
