package org.cordon.scenarios.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.FileLevel;
import org.cordon.regions.internal.France;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.mobility.LinksTable;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Route;

/** Reads one entry of {@code mobility}. */
final class MobilityReader {
    private static final Key[] NUMBERS = {
        Key.RATE, Key.PEOPLE, Key.DELAY, Key.SPEED, Key.WITHIN, Key.BEYOND, Key.AWAY, Key.SCALE
    };
    private static final List<String> KEYS = Inputs.tableKeysAnd(
            "name",
            "kind",
            "groups",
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

    private final Node node;
    private final Geography geography;
    private final Inputs inputs;

    private MobilityReader(Node node, Geography geography, Inputs inputs) {
        this.node = node;
        this.geography = geography;
        this.inputs = inputs;
    }

    static Route read(Node node, int item, Reading reading) {
        reading.values(node.allow(KEYS), item, NUMBERS);
        reading.values(
                node.get("gravity").allow("scale", "origin", "destination", "distance"),
                item,
                Key.GRAVITY_SCALE,
                Key.GRAVITY_ORIGIN,
                Key.GRAVITY_DESTINATION,
                Key.GRAVITY_DISTANCE);
        // Its numbers are left out of the key, so that a variant with others does not read the file again.
        Node bare = node;
        for (Key key : NUMBERS) {
            bare = bare.without(key.steps().get(2));
        }
        List<?> key = List.of(
                bare,
                node.has("rate"),
                node.has("delay"),
                reading.geography(),
                reading.groups().names());
        boolean[] groups = reading.groups(node.get("groups"));
        return reading.inputs()
                .once(Route.class, key, own -> new MobilityReader(node, reading.geography(), own).route(groups));
    }

    /** Opens the table of links that a node describes. */
    static LinksTable table(Node node, Territory territory, Inputs inputs) {
        return new LinksTable(
                inputs.table(node, Limits.LINKS, Message.of("mobility.links")),
                territory,
                new LinksTable.Options(
                        node.get("values").choice("", "people", "rate"),
                        node.has("rate"),
                        node.has("delay"),
                        node.get("both").flag(false),
                        node.get("unknown").choice("error", "drop").equals("drop")));
    }

    private Route route(boolean[] groups) {
        boolean travels = node.get("kind").choice("travel", "commuting").equals("travel");
        if (!travels) {
            refuse(key -> Message.of("mobility.travelOnly", key), "balance");
        }
        Route.Law law = law();
        return new Route(
                node.get("name").text(""),
                travels,
                groups,
                law,
                node.has("file") ? fromFile() : fromRule(law),
                node.get("balance").flag(false),
                node.where());
    }

    private Route.Law law() {
        if (node.has("file")) {
            refuse(key -> Message.of("mobility.excluded", key, "file"), "between", "hub", "gravity", "radiation");
            if (node.has("rate") && node.has("values")) {
                inputs.warn(node.get("rate").where().say(Message.of("mobility.idleRate")));
            }
            return node.has("rate") && !node.has("values") ? Route.Law.FILE_WITHOUT_VALUES : Route.Law.FILE;
        }
        refuse(
                key -> Message.of("mobility.needsFile", key),
                "columns",
                "where",
                "sheet",
                "decimal",
                "dates",
                "values",
                "both",
                "unknown");
        if (node.has("gravity")) {
            refuse(key -> Message.of("mobility.excluded", key, "gravity"), "radiation");
            return Route.Law.GRAVITY;
        }
        Node radiation = node.get("radiation");
        boolean radiates = radiation.isMap() ? radiation.allow(List.of()).isPresent() : radiation.flag(false);
        return radiates ? Route.Law.RADIATION : Route.Law.EVEN;
    }

    private Route.Span fromFile() {
        LinksTable table = table(node, geography.territory(), inputs);
        FileLevel level = table.level();
        Optional<int[]> containers = level.isFiner()
                ? Optional.of(IntStream.range(0, level.units().size())
                        .map(unit -> level.places(unit)[0])
                        .toArray())
                : Optional.empty();
        return new Route.Span(level.units(), Optional.of(table.links(inputs::warn)), containers, table.isInPeople());
    }

    /** With {@code level: departments}, a rule for the regions is applied to their departments and summed. */
    private Route.Span fromRule(Route.Law law) {
        if (law == Route.Law.EVEN && !node.has("between")) {
            throw node.error(Message.of("mobility.noSource"));
        }
        Territory territory = geography.territory();
        boolean french = territory.equals(France.regions());
        List<String> levels = french ? List.of("regions", "departments") : List.of(territory.level());
        boolean finer = node.has("level")
                && node.get("level").among(Message.of("mobility.level"), levels).equals("departments")
                && french;
        Geography units = finer ? Geography.departments() : geography;
        return new Route.Span(
                units.territory(),
                Pairs.read(node, units),
                finer ? Optional.of(France.departmentsByRegion().parentOf()) : Optional.empty(),
                false);
    }

    private void refuse(Function<String, Message> reason, String... keys) {
        for (String key : keys) {
            if (node.has(key)) {
                throw node.get(key).error(reason.apply(key));
            }
        }
    }
}
