package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.regions.internal.FileLevel;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.mobility.Gravity;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.regions.internal.mobility.Links;
import org.cordon.regions.internal.mobility.LinksTable;
import org.cordon.regions.internal.mobility.Mobility;
import org.cordon.regions.internal.mobility.Radiation;
import org.cordon.scenarios.internal.format.Inputs;
import org.cordon.scenarios.internal.format.Node;

/** Reads one entry of {@code mobility} into links. */
public final class MobilityReader {
    private static final List<String> KEYS = Inputs.tableKeysAnd(
            "name",
            "kind",
            "between",
            "hub",
            "gravity",
            "radiation",
            "rate",
            "people",
            "delay",
            "speed",
            "within",
            "beyond",
            "away",
            "balance",
            "scale",
            "values",
            "both",
            "unknown",
            "observed");

    /** The part of the day that a commuter spends at work, unless the scenario says. */
    private static final double AWAY = 1.0 / 3;

    private final Node node;
    private final Setting setting;
    private final Territory territory;

    private MobilityReader(Node node, Setting setting) {
        this.node = node.allow(KEYS);
        this.setting = setting;
        territory = setting.territory();
    }

    static Mobility read(Node list, Setting setting) {
        int places = setting.sizes().length;
        List<Link> travel = new ArrayList<>();
        List<Link> commuting = new ArrayList<>();
        double[] commuters = new double[places];
        for (Node node : list.items()) {
            MobilityReader reader = new MobilityReader(node, setting);
            boolean travels = node.get("kind").choice("travel", "commuting").equals("travel");
            reader.refuse(travels, "is for commuting", "away");
            reader.refuse(!travels, "is for travel: commuters keep their home", "delay", "speed", "balance");
            double away = node.has("away") ? node.get("away").share() : AWAY;
            for (Link link : reader.links()) {
                (travels ? travel : commuting)
                        .add(travels ? link : new Link(link.from(), link.to(), link.rate() * away, 0));
                commuters[link.from()] += travels ? 0 : link.rate();
                if (commuters[link.from()] > 1 + 1e-9 || !Double.isFinite(link.rate() + link.delay())) {
                    throw node.error("More people leave "
                            + setting.territory().place(link.from()).name()
                            + " than live there. Check the units of these links, or lower them with 'scale'.");
                }
            }
            Limits.check(
                    (long) travel.size() + commuting.size(),
                    Limits.LINKS,
                    "links",
                    node.where(),
                    "Leave out the smallest.");
        }
        return new Mobility(
                places,
                travel,
                commuting,
                IntStream.range(0, places)
                        .mapToDouble(place -> commuters[place] * setting.sizes()[place])
                        .sum());
    }

    private List<Link> links() {
        List<Link> links = node.has("file") ? fromFile() : fromRule();
        double scale = node.get("scale").nonNegative(1);
        double speed = node.has("speed") ? node.get("speed").positive() : 0;
        links = links.stream()
                .map(link -> new Link(
                        link.from(),
                        link.to(),
                        link.rate() * scale,
                        link.delay() + (speed == 0 ? 0 : distance(territory, link) / speed / 24)))
                .toList();
        return node.get("balance").flag(false) ? Links.balance(links, setting.sizes()) : links;
    }

    private List<Link> fromFile() {
        refuse(true, "cannot go with 'file'", "between", "hub", "gravity", "radiation", "people");
        LinksTable table = table(node, setting);
        FileLevel level = table.level();
        List<Link> links = inRange(level.units(), table.links(setting.inputs()::warn));
        return level.isFiner() ? Links.sum(links, level.units(), territory, unit -> level.places(unit)[0]) : links;
    }

    /** Opens the table of links that a node describes. */
    public static LinksTable table(Node node, Setting setting) {
        return new LinksTable(
                setting.inputs().table(node, Limits.LINKS, "links"),
                setting.territory(),
                new LinksTable.Options(
                        node.get("values").choice("", "people", "rate"),
                        node.get("rate").nonNegative(Double.NaN),
                        node.get("delay").nonNegative(Double.NaN),
                        node.get("both").flag(false),
                        node.get("unknown").choice("error", "drop").equals("drop")));
    }

    /** With {@code level: departments}, a rule for the regions is applied to their departments and summed. */
    private List<Link> fromRule() {
        refuse(true, "needs 'file'", "columns", "where", "sheet", "decimal", "dates", "values", "both", "unknown");
        boolean french = territory.equals(France.regions());
        boolean finer = node.has("level")
                && node.get("level")
                        .among("level", french ? List.of("regions", "departments") : List.of(territory.level()))
                        .equals("departments")
                && french;
        Geography geography = finer ? Geography.departments() : setting.geography();
        double delay = node.get("delay").nonNegative(0);
        List<Link> links =
                weigh(geography.territory(), inRange(geography.territory(), Pairs.read(node, geography))).stream()
                        .map(link -> new Link(link.from(), link.to(), link.rate(), delay))
                        .toList();
        return finer
                ? Links.sum(
                        links,
                        geography.territory(),
                        territory,
                        unit -> France.departmentsByRegion().parentOf()[unit])
                : links;
    }

    private List<Link> weigh(Territory places, List<Link> pairs) {
        if (!node.has("gravity") && !node.has("radiation")) {
            refuse(node.has("rate"), "cannot go with 'rate'", "people");
            double value = node.get(node.has("people") ? "people" : "rate").nonNegative();
            return pairs.stream()
                    .map(pair -> pair.withRate(
                            node.has("people")
                                    ? value / places.place(pair.from()).population()
                                    : value))
                    .toList();
        }
        refuse(true, "cannot go with a law", "people");
        refuse(node.has("gravity"), "cannot go with 'gravity'", "radiation");
        requirePositions(places, node);
        if (node.has("radiation")) {
            if (node.get("radiation").isMap()) {
                node.get("radiation").allow(List.of());
            }
            return Links.share(
                    Radiation.apply(places, pairs),
                    places.size(),
                    node.get("rate").nonNegative());
        }
        Node law = node.get("gravity").allow("scale", "origin", "destination", "distance");
        if (law.has("scale") == node.has("rate")) {
            throw law.error(
                    "A gravity law needs either its 'scale', or beside it the 'rate' at which each place is left. Give exactly one.");
        }
        List<Link> links = new Gravity(
                        law.get("scale").nonNegative(1),
                        law.get("origin").number(1),
                        law.get("destination").number(1),
                        law.get("distance").number(2))
                .apply(places, pairs);
        return node.has("rate")
                ? Links.share(links, places.size(), node.get("rate").nonNegative())
                : links;
    }

    private List<Link> inRange(Territory places, List<Link> links) {
        double within = node.get("within").nonNegative(Double.POSITIVE_INFINITY);
        double beyond = node.get("beyond").nonNegative(-1);
        return node.has("within") || node.has("beyond")
                ? links.stream()
                        .filter(link -> distance(places, link) <= within && distance(places, link) > beyond)
                        .toList()
                : links;
    }

    private double distance(Territory places, Link link) {
        requirePosition(places, link.from(), node);
        requirePosition(places, link.to(), node);
        return places.distance(link.from(), link.to());
    }

    static void requirePositions(Territory places, Node node) {
        IntStream.range(0, places.size()).forEach(place -> requirePosition(places, place, node));
    }

    private static void requirePosition(Territory places, int place, Node asking) {
        if (!places.hasPosition(place)) {
            throw asking.error(
                    "This needs distances, and " + places.place(place).name()
                            + " has no position. Give it 'lat' and 'lon', or give the territory 'boundaries'.");
        }
    }

    private void refuse(boolean condition, String reason, String... keys) {
        for (String key : keys) {
            if (condition && node.has(key)) {
                throw node.get(key).error("'" + key + "' " + reason + ". Remove it.");
            }
        }
    }
}
