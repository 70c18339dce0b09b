package org.cordon.scenarios.internal.read;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Scope;
import org.cordon.scenarios.internal.plan.Value;
import org.cordon.scenarios.internal.plan.Values;

/** A scenario as it is being read: what its parts are read against, and the values met so far. */
final class Reading {
    private final Geography geography;
    private final Groups groups;
    private final ModelFile model;
    private final Inputs inputs;
    private final DateReader dates;
    private final ByPlaceReader byPlace;
    private final Map<Handle, Value> values = new LinkedHashMap<>();

    Reading(Node root, Geography geography, Groups groups, ModelFile model, Inputs inputs) {
        this.groups = groups;
        this.geography = geography;
        this.model = model;
        this.inputs = inputs;
        dates = new DateReader(root);
        byPlace = new ByPlaceReader(root, geography, groups, inputs);
    }

    Geography geography() {
        return geography;
    }

    Territory territory() {
        return geography.territory();
    }

    Groups groups() {
        return groups;
    }

    /** The groups that a list names; all if it is absent. */
    boolean[] groups(Node labels) {
        if (labels.isList() && labels.items().isEmpty()) {
            throw labels.error(Message.of("byPlace.noGroup"));
        }
        boolean[] chosen = labels.isPresent() ? new boolean[groups.size()] : groups.all();
        for (Node label : labels.items()) {
            Arrays.stream(groups.names().require(label.text(), label.where())).forEach(group -> chosen[group] = true);
        }
        return chosen;
    }

    ModelFile model() {
        return model;
    }

    Inputs inputs() {
        return inputs;
    }

    Values values() {
        return new Values(values);
    }

    /** Keeps the numbers and dates that a map gives, each under the last step of its key. */
    void values(Node owner, int item, Key... keys) {
        for (Key key : keys) {
            List<String> steps = key.steps();
            Node node = owner.get(steps.get(steps.size() - 1));
            if (node.isPresent()) {
                Handle handle = key.of(item);
                values.put(
                        handle,
                        key.kind().isDate()
                                ? dates.read(node, key.kind() == Key.Kind.DAY)
                                : Value.Scalar.of(handle, node.number(), node.where()));
            }
        }
    }

    void replace(Handle handle, Value value) {
        values.put(handle, value);
    }

    void byPlace(Handle handle, Node node) {
        byPlace(handle, node, node.key(), everywhere(), groups.all());
    }

    /** Takes the key that the value stands under, and the places and groups of its seed or measure. */
    void byPlace(Handle handle, Node node, String key, boolean[] places, boolean[] chosen) {
        ByPlace value = byPlace.read(handle, node, key);
        if (value.layers().isEmpty()) {
            return;
        }
        values.put(handle, value);
        List<ByPlace.Layer> last = byPlace.layers(handle, node, key);
        for (ByPlace.Layer layer : last) {
            if (Arrays.stream(Groups.indices(chosen)).noneMatch(layer.scope()::containsGroup)) {
                inputs.warn(layer.where()
                        .say(Message.of(
                                "byPlace.idleGroup", layer.scope().among().label())));
            }
        }
        boolean somewhere = IntStream.range(0, places.length).anyMatch(place -> places[place]);
        if (somewhere && !last.isEmpty() && last.stream().noneMatch(layer -> touches(layer, value, places))) {
            boolean named = last.stream().anyMatch(layer -> layer.scope().isNamed());
            inputs.warn(node.where().say(named ? Message.of("byPlace.idlePlaces") : Message.of("byPlace.idleDefault")));
        }
    }

    /** The places that a list names. */
    boolean[] places(Node labels) {
        boolean[] places = new boolean[territory().size()];
        for (Node label : labels.items()) {
            for (int place : byPlace.scope(label.text(), label.where()).places()) {
                places[place] = true;
            }
        }
        return places;
    }

    boolean[] everywhere() {
        boolean[] places = new boolean[territory().size()];
        Arrays.fill(places, true);
        return places;
    }

    String column(Node name) {
        return name.among(Message.of("scenario.column"), model.columns());
    }

    private static boolean touches(ByPlace.Layer layer, ByPlace value, boolean[] places) {
        if (layer.scope().isNamed()) {
            return Arrays.stream(layer.scope().places()).anyMatch(place -> places[place]);
        }
        return layer.scope().cover() == Scope.Cover.ALL
                || layer.scope().hasGroups()
                || IntStream.range(0, places.length).anyMatch(place -> places[place] && !value.names(place));
    }
}
