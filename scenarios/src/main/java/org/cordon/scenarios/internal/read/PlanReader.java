package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Address;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Colouring;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Outline;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.ReferenceMap;
import org.cordon.scenarios.internal.plan.Route;
import org.cordon.scenarios.internal.plan.Rule;
import org.cordon.scenarios.internal.plan.Schedule;
import org.cordon.scenarios.internal.plan.Seeding;
import org.cordon.scenarios.internal.plan.Value;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's text into its {@link Outline} and its {@link Values}. */
final class PlanReader {
    private PlanReader() {}

    static Plan read(String name, Node root, Inputs inputs, @Nullable Plan earlier) {
        root.allow(Address.KEYS);
        if (root.has("extends")) {
            throw root.get("extends").error(Message.of("scenario.extends"));
        }
        Node territory = root.get("territory");
        Geography geography =
                inputs.once(Geography.class, List.of(territory), own -> GeographyReader.read(territory, own));
        boolean equalSizes = root.get("population").choice("real", "equal").equals("equal");
        Groups groups = GroupsReader.read(root.get("groups"), geography, inputs);
        ModelFile model = ModelReader.read(root.get("model"), geography.territory(), groups, inputs);
        if (groups.isPresent() && model.columns().contains("group")) {
            throw root.get("model").error(Message.of("scenario.groupIsTaken"));
        }
        Reading reading = new Reading(root, geography, groups, model, inputs);

        reading.values(root, 0, Key.START, Key.END);
        inputs.window()
                .end()
                .ifPresent(end -> reading.replace(
                        Key.END.handle(),
                        new Value.Fixed(end, 0, root.get("end").where())));
        ModelReader.load(root.get("model"), inputs)
                .get("parameters")
                .entries()
                .forEach((parameter, value) -> reading.byPlace(Key.MODEL_PARAMETER.of(parameter), value));
        root.get("parameters")
                .allow(model.model().parameters().keySet())
                .entries()
                .forEach((parameter, value) -> reading.byPlace(Key.PARAMETER.of(parameter), value));
        List<Route> routes = each(root.get("mobility"), (node, item) -> MobilityReader.read(node, item, reading));
        List<Seeding> seeds = each(root.get("seeds"), (node, item) -> seed(node, item, reading));
        Optional<Colouring> zones =
                root.has("zones") ? Optional.of(zones(root.get("zones"), reading)) : Optional.empty();
        List<MeasureReader> measures =
                each(root.get("measures"), (node, item) -> new MeasureReader(node, item, reading, zones));
        Calendar calendar = new Schedule(reading.values(), root.where()).calendar();
        List<Rule> rules =
                measures.stream().map(measure -> measure.rule(calendar)).toList();
        boolean summed = isByParent(root.get("output").allow("by").get("by"), geography);
        Outline.Method method = method(root.get("solver"), reading);

        Outline outline = new Outline(
                new Outline.Heading(name, LabelsReader.read(name, root, inputs)),
                geography,
                equalSizes,
                groups,
                model,
                routes,
                seeds,
                rules,
                zones,
                summed,
                method,
                lines(root),
                inputs.warnings());
        return new Plan(outline, reading.values(), earlier);
    }

    private static <T> List<T> each(Node list, BiFunction<Node, Integer, T> reader) {
        List<T> read = new ArrayList<>();
        for (Node node : list.items()) {
            if (node.has("remove")) {
                throw node.get("remove").error(Message.of("scenario.nothingToRemove"));
            }
            read.add(reader.apply(node, read.size()));
        }
        return read;
    }

    private static Seeding seed(Node node, int item, Reading reading) {
        node.allow("name", "place", "group", "compartment", "share", "people", "date");
        if (node.has("share") == node.has("people")) {
            throw node.error(Message.of("scenario.seedSize"));
        }
        String compartment = node.get("compartment")
                .among(
                        Message.of("scenario.compartment"),
                        reading.model().model().compartments());
        String unit = node.has("share") ? "share" : "people";
        boolean optional = reading.territory().size() == 1
                || node.get(unit).layers().stream().anyMatch(Node::isMap);
        Node place = node.get("place");
        boolean all = place.isPresent() ? place.isText() && place.text().equals(Territory.ALL) : optional;
        if (!all && !place.isPresent()) {
            throw place.expected(Message.of("scenario.aPlace"));
        }
        boolean[] places = all ? reading.everywhere() : reading.places(place);
        boolean[] groups = reading.groups(node.get("group"));
        reading.values(node, item, Key.SEED_DATE);
        reading.byPlace(Key.SEED_SIZE.of(item), node.get(unit), unit, places, groups);
        return new Seeding(places, groups, compartment, node.where());
    }

    private static Colouring zones(Node node, Reading reading) {
        node.allow("by", "date", "orange", "red", "per", "reference");
        String by = reading.column(node.get("by"));
        reading.values(node, 0, Key.ZONES_DATE, Key.ORANGE, Key.RED);
        Node reference = node.get("reference");
        Geography geography = reading.geography();
        Optional<ReferenceMap> map = reference.isPresent()
                ? Optional.of(reading.inputs()
                        .once(
                                ReferenceMap.class,
                                List.of(reference, geography),
                                own -> ReferenceReader.read(reference, geography.territory(), own)))
                : Optional.empty();
        return new Colouring(by, isByParent(node.get("per"), geography), map, node.where());
    }

    private static boolean isByParent(Node choice, Geography geography) {
        boolean byParent = choice.choice("place", "parent").equals("parent");
        if (byParent && geography.territory().grouping().isEmpty()) {
            throw choice.error(Message.of("scenario.noParents"));
        }
        return byParent;
    }

    private static Outline.Method method(Node node, Reading reading) {
        Outline.Method method = node.get("method").choice(Outline.Method.class);
        node.allow("method", method == Outline.Method.ADAPTIVE ? "tolerance" : "step");
        reading.values(node, 0, Key.TOLERANCE, Key.STEP);
        return method;
    }

    private static Outline.Lines lines(Node root) {
        Map<String, Location> keys = new HashMap<>();
        root.entries().forEach((key, value) -> keys.put(key, value.where()));
        return new Outline.Lines(root.where(), keys);
    }
}
