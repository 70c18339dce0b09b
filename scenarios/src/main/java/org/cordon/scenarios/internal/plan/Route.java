package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.mobility.Gravity;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Links;
import org.cordon.regions.internal.mobility.Radiation;

/**
 * One entry of {@code mobility}, without its numbers.
 *
 * @param name empty if it has none
 * @param travels whether it moves people, and does not mix commuters
 * @param groups those who use it
 */
public record Route(
        String name, boolean travels, boolean[] groups, Law law, Span span, boolean balanced, Location where) {
    /** The part of the day that a commuter spends at work, unless the scenario says. */
    private static final double USUAL_AWAY = 1.0 / 3;

    /** Where the rate of each link comes from. A file's links may have delays of their own, and NaN where they do not. */
    public enum Law {
        EVEN,
        GRAVITY,
        RADIATION,
        FILE,
        FILE_WITHOUT_VALUES
    }

    /**
     * The pairs that it may join.
     *
     * @param units the places of those pairs
     * @param listed empty for all pairs
     * @param containers if the units are smaller than the territory's places, the place that holds each
     * @param inPeople whether a file gives numbers of people
     */
    public record Span(Territory units, Optional<List<Link>> listed, Optional<int[]> containers, boolean inPeople) {}

    public boolean isFile() {
        return law == Law.FILE || law == Law.FILE_WITHOUT_VALUES;
    }

    static double away(int item, Values values) {
        return values.number(Key.AWAY.of(item), USUAL_AWAY);
    }

    /**
     * By group, its links between the territory's places, in the same order for all. A rate is a share of the group. Where
     * links are given in people, all of those come from the groups that use them.
     */
    List<List<Link>> linksByGroup(int item, Values values, Stage stage) {
        List<Link> links = links(item, values, stage);
        if (!stage.groups().isPresent()) {
            return List.of(balanced ? Links.balance(links, stage.sizes()) : links);
        }
        boolean inPeople = span.inPeople()
                || values.has(Key.PEOPLE.of(item))
                || (law == Law.GRAVITY && !values.has(Key.RATE.of(item)));
        double[] factors = new double[stage.sizes().length];
        Arrays.setAll(factors, place -> inPeople ? concentration(place, stage) : 1);
        List<List<Link>> byGroup = new ArrayList<>();
        for (int group = 0; group < groups.length; group++) {
            double[] people = new double[factors.length];
            for (int place = 0; place < people.length; place++) {
                people[place] = groups[group] ? stage.cells()[place * groups.length + group] : 0;
            }
            List<Link> own = links.stream()
                    .map(link -> link.withRate(people[link.from()] == 0 ? 0 : link.rate() * factors[link.from()]))
                    .toList();
            byGroup.add(balanced ? Links.balance(own, people) : own);
        }
        return byGroup;
    }

    /** A place's people over those who use the links. */
    private double concentration(int place, Stage stage) {
        int[] users = Groups.indices(groups);
        return users.length == groups.length
                ? 1
                : stage.sizes()[place]
                        / Arrays.stream(users)
                                .mapToDouble(group -> stage.cells()[place * groups.length + group])
                                .sum();
    }

    /** Those of commuters have the share who commute as their rate. */
    private List<Link> links(int item, Values values, Stage stage) {
        check(item, values);
        double delay = values.number(Key.DELAY.of(item), 0);
        List<Link> links = weigh(inRange(item, values), item, values).stream()
                .map(link -> link.withDelay(isFile() && !Double.isNaN(link.delay()) ? link.delay() : delay))
                .toList();
        if (span.containers().isPresent()) {
            int[] containers = span.containers().get();
            links = Links.sum(links, span.units(), stage.territory(), unit -> containers[unit]);
        }
        double scale = values.number(Key.SCALE.of(item), 1);
        double speed = values.number(Key.SPEED.of(item), 0);
        List<Link> scaled = new ArrayList<>(links.size());
        for (Link link : links) {
            double hours = speed == 0 ? 0 : distance(stage.territory(), link) / speed;
            scaled.add(new Link(link.from(), link.to(), link.rate() * scale, link.delay() + hours / 24));
        }
        return scaled;
    }

    private void check(int item, Values values) {
        BiConsumer<Key, Message> refuse = (key, reason) -> {
            if (values.has(key.of(item))) {
                throw values.where(key.of(item), where)
                        .error(Message.of("route.remove", key.of(item).label(), reason));
            }
        };
        if (travels) {
            refuse.accept(Key.AWAY, Message.of("route.forCommuting"));
        } else {
            Stream.of(Key.DELAY, Key.SPEED).forEach(key -> refuse.accept(key, Message.of("route.forTravel")));
        }
        boolean hasRate = values.has(Key.RATE.of(item));
        if (law != Law.EVEN) {
            refuse.accept(Key.PEOPLE, isFile() ? Message.of("route.notWithFile") : Message.of("route.notWithLaw"));
        } else if (hasRate) {
            refuse.accept(Key.PEOPLE, Message.of("route.notWithRate"));
        }
        if (law == Law.GRAVITY && values.has(Key.GRAVITY_SCALE.of(item)) == hasRate) {
            throw where.error(Message.of("route.gravityScale"));
        }
        if (law == Law.GRAVITY || law == Law.RADIATION) {
            requirePositions(span.units(), where);
        }
    }

    private List<Link> inRange(int item, Values values) {
        Territory units = span.units();
        double within = values.number(Key.WITHIN.of(item), Double.POSITIVE_INFINITY);
        double beyond = values.number(Key.BEYOND.of(item), -1);
        if (span.listed().isEmpty() && Double.isFinite(within)) {
            requirePositions(units, where);
        }
        List<Link> pairs = span.listed().orElseGet(() -> Links.within(units, within, where));
        if (Double.isInfinite(within) && beyond < 0) {
            return pairs;
        }
        return pairs.stream()
                .filter(pair -> {
                    double km = distance(units, pair);
                    return km > beyond && km <= within;
                })
                .toList();
    }

    private List<Link> weigh(List<Link> pairs, int item, Values values) {
        Territory units = span.units();
        Handle rate = Key.RATE.of(item);
        if (law == Law.FILE) {
            return pairs;
        }
        if (law == Law.RADIATION) {
            return Links.share(Radiation.apply(units, pairs), units.size(), values.required(rate, where));
        }
        if (law == Law.GRAVITY) {
            List<Link> links = new Gravity(
                            values.number(Key.GRAVITY_SCALE.of(item), 1),
                            values.number(Key.GRAVITY_ORIGIN.of(item), 1),
                            values.number(Key.GRAVITY_DESTINATION.of(item), 1),
                            values.number(Key.GRAVITY_DISTANCE.of(item), 2))
                    .apply(units, pairs);
            return values.has(rate) ? Links.share(links, units.size(), values.required(rate, where)) : links;
        }
        boolean inPeople = values.has(Key.PEOPLE.of(item));
        double value = values.required(inPeople ? Key.PEOPLE.of(item) : rate, where);
        return pairs.stream()
                .map(pair -> pair.withRate(
                        inPeople ? value / units.place(pair.from()).population() : value))
                .toList();
    }

    private double distance(Territory places, Link link) {
        requirePosition(places, link.from(), where);
        requirePosition(places, link.to(), where);
        return places.distance(link.from(), link.to());
    }

    static void requirePositions(Territory places, Location asking) {
        IntStream.range(0, places.size()).forEach(place -> requirePosition(places, place, asking));
    }

    private static void requirePosition(Territory places, int place, Location asking) {
        if (!places.hasPosition(place)) {
            throw asking.error(
                    Message.of("route.noPosition", places.place(place).name()));
        }
    }
}
