package org.cordon.scenarios.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.geo.internal.Zone;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Colouring;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Rule;

/** Reads one entry of {@code measures}: first its values, and then, once the days of the run are known, its rule. */
final class MeasureReader {
    private final Node node;
    private final int item;
    private final Reading reading;
    private final Optional<Colouring> zones;
    private final boolean[] places;

    MeasureReader(Node node, int item, Reading reading, Optional<Colouring> zones) {
        this.node = node.allow(
                "name",
                "from",
                "until",
                "places",
                "set",
                "multiply",
                "links",
                "kind",
                "beyond",
                "zone",
                "trigger",
                "daily",
                "ramp",
                "restrictive",
                "cost");
        this.item = item;
        this.reading = reading;
        this.zones = zones;
        places = node.has("places") ? reading.places(node.get("places")) : reading.everywhere();
        reading.values(node, item, Key.FROM, Key.UNTIL, Key.RAMP, Key.LINKS_BEYOND);
        if (node.get("cost").isNumber()) {
            reading.values(node, item, Key.COST);
        }
        reading.values(node.get("zone").allow("is", "date", "map"), item, Key.ZONE_DATE);
        reading.values(
                node.get("trigger").allow("by", "above", "below", "minDays"), item, Key.ABOVE, Key.BELOW, Key.MIN_DAYS);
        changes(node, "set").forEach((name, value) -> reading.byPlace(Key.SET.of(item, name), value, name, places));
        changes(node, "multiply")
                .forEach((name, value) -> reading.byPlace(Key.MULTIPLY.of(item, name), value, name, places));
    }

    Rule rule(Calendar calendar) {
        Node cost = node.get("cost");
        return new Rule(
                node.get("name").text("measure " + (item + 1)),
                places,
                node.get("links").choice(Measure.Ends.class),
                node.get("kind").choice(Measure.Kind.class),
                node.get("restrictive").flag(true),
                cost.isNumber()
                        ? Optional.empty()
                        : optional("cost", text -> ModelReader.at(text, () -> Expression.parse(text.text()))),
                optional("zone", this::zone),
                optional("trigger", trigger -> reading.column(trigger.get("by"))),
                optional("daily", daily -> daily(daily, calendar)),
                node.where());
    }

    private <T> Optional<T> optional(String key, Function<Node, T> reader) {
        return node.has(key) ? Optional.of(reader.apply(node.get(key))) : Optional.empty();
    }

    /** The entries of {@code set} or {@code multiply}, with their names checked. */
    private Map<String, Node> changes(Node owner, String key) {
        Map<String, Node> changes = new LinkedHashMap<>();
        owner.get(key).entries().forEach((name, value) -> {
            if (!name.equals(Measure.MOBILITY)) {
                value.withText(name)
                        .among("parameter", reading.model().model().parameters().keySet());
            } else if (key.equals("set")) {
                throw value.error("Mobility can only be multiplied. Write multiply: {mobility: …}.");
            }
            if (value.isPresent()) {
                changes.put(name, value);
            }
        });
        return changes;
    }

    private Rule.Zones zone(Node zone) {
        boolean reference = zone.get("map").choice("simulated", "reference").equals("reference");
        if (zones.isEmpty() || (reference && zones.get().reference().isEmpty())) {
            throw zone.error("This measure depends on zones, so the scenario needs 'zones'"
                    + (reference ? " with a 'reference'." : "."));
        }
        if (zone.get("is").items().isEmpty() || (reference && zone.has("date"))) {
            throw zone.error(
                    "Write zone: {is: [red], date: 2020-05-07}, or for the reference map, which has its own date, zone: {is: [red], map: reference}.");
        }
        Set<Zone> chosen = zone.get("is").items().stream()
                .map(name -> Zone.named(name.choice("green", "orange", "red")).orElseThrow())
                .collect(Collectors.toSet());
        return new Rule.Zones(chosen, reference);
    }

    private Measure.Daily daily(Node daily, Calendar calendar) {
        daily.allow(Inputs.seriesKeysAnd("set", "multiply"));
        Map<String, Node> set = changes(daily, "set");
        Map<String, Node> multiply = changes(daily, "multiply");
        return reading.inputs()
                .once(
                        Measure.Daily.class,
                        List.of(daily, reading.geography(), calendar),
                        own -> new DailyReader(daily, reading.territory(), calendar, own).read(set, multiply));
    }
}
