package org.cordon.scenarios.internal.read;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.geo.internal.Zone;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.format.Address;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Colouring;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Role;
import org.cordon.scenarios.internal.plan.Rule;

/** Reads one entry of {@code measures}: first its values, and then, once the days of the run are known, its rule. */
final class MeasureReader {
    private final Node node;
    private final int item;
    private final Reading reading;
    private final Optional<Colouring> zones;
    private final boolean[] places;
    private final boolean[] groups;

    MeasureReader(Node node, int item, Reading reading, Optional<Colouring> zones) {
        this.node = node.allow(Address.MEASURE_KEYS);
        this.item = item;
        this.reading = reading;
        this.zones = zones;
        places = node.has("places") ? reading.places(node.get("places")) : reading.everywhere();
        groups = reading.groups(node.get("groups"));
        reading.values(node, item, Key.FROM, Key.UNTIL, Key.RAMP, Key.LINKS_BEYOND);
        reading.values(node.get("whenFitted").allow("from", "until"), item, Key.FITTED_FROM, Key.FITTED_UNTIL);
        if (node.get("cost").isNumber()) {
            reading.values(node, item, Key.COST);
        }
        reading.values(node.get("zone").allow("is", "date", "map"), item, Key.ZONE_DATE);
        reading.values(
                node.get("trigger").allow("by", "above", "below", "minDays"), item, Key.ABOVE, Key.BELOW, Key.MIN_DAYS);
        changes(node, "set")
                .forEach((name, value) -> reading.byPlace(Key.SET.of(item, name), value, name, places, groups));
        changes(node, "multiply")
                .forEach((name, value) -> reading.byPlace(Key.MULTIPLY.of(item, name), value, name, places, groups));
    }

    Rule rule(Calendar calendar) {
        Node cost = node.get("cost");
        return new Rule(
                node.get("name").text("measure " + (item + 1)),
                item,
                role(),
                places,
                groups,
                priority(),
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

    private Role role() {
        String whole = node.get("weekOf").text("");
        boolean fitted = node.get("fittedWeek").flag(false);
        if (!node.get("inForce").flag(true)) {
            return Role.LENDER;
        }
        return fitted ? Role.FITTED_WEEK : whole.isEmpty() ? Role.MEASURE : Role.weekOf(whole);
    }

    /** Each item is a group, a range or a list. Those of the measure's groups that it leaves out come last, together. */
    private List<int[]> priority() {
        List<int[]> ranks = new ArrayList<>();
        boolean[] left = groups.clone();
        for (Node rank : node.get("priority").items()) {
            int[] own = Groups.indices(reading.groups(rank));
            for (int group : own) {
                if (!left[group]) {
                    throw rank.error(
                            groups[group]
                                    ? Message.of(
                                            "priority.twice", reading.groups().label(group))
                                    : Message.of(
                                            "priority.notInMeasure",
                                            reading.groups().label(group)));
                }
                left[group] = false;
            }
            ranks.add(own);
        }
        if (!ranks.isEmpty()) {
            ranks.add(Groups.indices(left));
        }
        return ranks;
    }

    private <T> Optional<T> optional(String key, Function<Node, T> reader) {
        return node.has(key) ? Optional.of(reader.apply(node.get(key))) : Optional.empty();
    }

    /** The entries of {@code set} or {@code multiply}, with their names checked. */
    private Map<String, Node> changes(Node owner, String key) {
        Map<String, Node> changes = new LinkedHashMap<>();
        owner.get(key).entries().forEach((name, value) -> {
            if (!reading.model().model().parameters().containsKey(name)) {
                checkFactor(name, value, key);
            }
            if (value.isPresent()) {
                changes.put(name, value);
            }
        });
        return changes;
    }

    /** What is no parameter can only be a factor on mobility or on contacts. */
    private void checkFactor(String name, Node value, String key) {
        List<String> factors = reading.groups().factors();
        if (name.matches("contacts(\\..*)?") && !reading.groups().isPresent()) {
            throw value.error(Message.of("change.contactsNeedGroups"));
        }
        if (!name.equals(Measure.MOBILITY)) {
            value.withText(name)
                    .among(
                            name.startsWith("contacts.")
                                    ? Message.of("change.setting")
                                    : Message.of("change.parameter"),
                            Stream.concat(reading.model().model().parameters().keySet().stream(), factors.stream())
                                    .toList());
        }
        if (key.equals("set")) {
            throw value.error(
                    name.equals(Measure.MOBILITY)
                            ? Message.of("change.mobilitySet", name)
                            : Message.of("change.contactsSet", name));
        }
        for (String inner : value.isMap() ? value.entries().keySet() : Set.<String>of()) {
            if (factors.contains(name + "." + inner)) {
                throw value.error(Message.of("change.settingFollowsDot", name, inner));
            }
        }
    }

    private Rule.Zones zone(Node zone) {
        boolean reference = zone.get("map").choice("simulated", "reference").equals("reference");
        if (zones.isEmpty() || (reference && zones.get().reference().isEmpty())) {
            throw zone.error(reference ? Message.of("change.needsReference") : Message.of("change.needsZones"));
        }
        if (zone.get("is").items().isEmpty() || (reference && zone.has("date"))) {
            throw zone.error(Message.of("change.zoneForm"));
        }
        Set<Zone> chosen = zone.get("is").items().stream()
                .map(name -> Zone.named(name.choice("green", "orange", "red")).orElseThrow())
                .collect(Collectors.toSet());
        return new Rule.Zones(chosen, reference);
    }

    private Measure.Daily daily(Node daily, Calendar calendar) {
        daily.allow(Inputs.seriesKeysAnd("set", "multiply", "planned"));
        Optional<LocalDate> cutOff = reading.inputs().window().cutOff();
        Map<String, Node> set = changes(daily, "set");
        Map<String, Node> multiply = changes(daily, "multiply");
        return reading.inputs()
                .once(
                        Measure.Daily.class,
                        List.of(daily, reading.geography(), calendar, cutOff),
                        own -> new DailyReader(daily, reading.territory(), calendar, cutOff, own).read(set, multiply));
    }
}
