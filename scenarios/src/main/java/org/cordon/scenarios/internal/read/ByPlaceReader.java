package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.groups.Ages;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.format.Items;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Geography;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Scope;
import org.cordon.scenarios.internal.text.Hints;

/**
 * Reads a value by place: a number, an expression over {@code N} and the columns of the places, a {@code total}, or a map
 * by place with a {@code default}, with any of those for some {@code groups}; and each of the layers beneath it.
 */
final class ByPlaceReader {
    private static final Pattern UNDER = Pattern.compile("under +([^-+*/^].*)");

    private final Node root;
    private final Geography geography;
    private final Groups groups;
    private final Inputs inputs;

    ByPlaceReader(Node root, Geography geography, Groups groups, Inputs inputs) {
        this.groups = groups;
        this.root = root;
        this.geography = geography;
        this.inputs = inputs;
    }

    /** {@code key} is the one that it stands under, which for a seed is its unit. */
    ByPlace read(Handle handle, Node node, String key) {
        List<ByPlace.Layer> layers = new ArrayList<>();
        List<Node> nodes = node.layers();
        for (Node layer : nodes.subList(0, nodes.size() - 1)) {
            layers.addAll(layers(handle, layer, layer.key()));
        }
        layers.addAll(layers(handle, node, key));
        return ByPlace.NONE.then(layers);
    }

    /** What one text gives, from its least specific name to its most. */
    List<ByPlace.Layer> layers(Handle handle, Node node, String key) {
        if (!node.isPresent()) {
            return List.of();
        }
        List<ByPlace.Layer> layers = new ArrayList<>();
        add(layers, new Source(handle, key, node), node, Scope.Among.EVERYONE);
        layers.sort(Comparator.comparing(ByPlace.Layer::scope, Scope.SPECIFICITY));
        return layers;
    }

    /** A whole text, with what it is for and the key that it stands under. */
    private record Source(Handle handle, String key, Node whole) {}

    /** Adds what a part of a text gives some groups. */
    private void add(List<ByPlace.Layer> layers, Source source, Node node, Scope.Among among) {
        if (source.handle().key() == Key.MODEL_PARAMETER || !node.isMap()) {
            layers.add(layer(source, Scope.ALL.in(among), node));
            return;
        }
        if (node.has("total")) {
            layers.add(total(source, node, among));
        }
        boolean outermost = among.groups().length == 0;
        node.without("total").entries().forEach((label, value) -> {
            boolean starred = source.whole().has("total") && label.endsWith("*");
            String name = starred ? label.substring(0, label.length() - 1) : label;
            if (outermost
                    && label.equals("groups")
                    && (value.isMap() || geography.territory().covered(label).length == 0)) {
                value.entries().forEach((group, own) -> add(layers, source, own, among(group, own.where())));
            } else if (outermost && isGroup(name) && !starred) {
                add(layers, source, value, among(name, value.where()));
            } else if (starred) {
                Scope scope = outermost && isGroup(name)
                        ? Scope.ALL.in(among(name, value.where()))
                        : scope(name, value.where()).in(among);
                layers.add(layer(source.handle(), scope, value, ByPlace.Sense.FACTOR));
            } else {
                layers.add(layer(
                        source,
                        (name.equals("default") ? Scope.DEFAULT : scope(name, value.where())).in(among),
                        value));
            }
        });
    }

    private ByPlace.Layer total(Source source, Node node, Scope.Among among) {
        Node total = node.get("total");
        Key key = source.handle().key();
        if (key == Key.MULTIPLY || (key == Key.SEED_SIZE && source.key().equals("share"))) {
            throw total.error(Message.of("byPlace.noTotal"));
        }
        total.number();
        if (node.has("default")) {
            throw node.get("default").error(Message.of("byPlace.totalAndDefault"));
        }
        return layer(
                source.handle(),
                Scope.ALL.in(among),
                total,
                source.whole().scales() ? ByPlace.Sense.FACTOR : ByPlace.Sense.TOTAL);
    }

    /** Whether a label names groups, and no place. */
    boolean isGroup(String label) {
        return groups.isPresent()
                && geography.territory().covered(label).length == 0
                && groups.names().covered(label).length > 0;
    }

    Scope.Among among(String label, Location where) {
        return new Scope.Among(label, groups.names().require(label, where));
    }

    /** What a label covers. A name that is both a place's and a parent's is the place's, with a warning. */
    Scope scope(String label, Location where) {
        boolean unknown = groups.isPresent() && geography.territory().covered(label).length == 0;
        if (unknown
                && (Ages.parse(label).filter(ages -> !label.matches("\\d+")).isPresent()
                        || isGroup(label.split("\\.", 2)[0]))) {
            throw where.error(
                    Message.of("byPlace.noPlaceNorGroup", label, groups.names().listed()));
        }
        Scope scope = geography.scope(label, where);
        Territory territory = geography.territory();
        Place first = territory.place(scope.places()[0]);
        boolean byName = scope.cover() == Scope.Cover.PLACE
                && !Text.codeKey(label).equals(Text.codeKey(first.code()))
                && territory.grouping().isPresent();
        if (byName) {
            Territory.Grouping grouping = territory.grouping().orElseThrow();
            int[] members = grouping.members(grouping.parents().gazetteer().find(label));
            if (members.length > 0 && !Arrays.equals(members, scope.places())) {
                inputs.warn(where.say(Message.of("byPlace.placeAndParent", label, first.code())));
            }
        }
        return scope;
    }

    /** What a number means under a key, in a scope. */
    static ByPlace.Sense sense(Handle handle, String key, Scope scope) {
        if (handle.key() != Key.SEED_SIZE) {
            return ByPlace.Sense.EACH;
        }
        if (key.equals("share")) {
            return ByPlace.Sense.PER_HEAD;
        }
        return scope.cover() == Scope.Cover.DEFAULT ? ByPlace.Sense.EACH : ByPlace.Sense.TOTAL;
    }

    private ByPlace.Layer layer(Source source, Scope scope, Node value) {
        ByPlace.Sense sense =
                source.whole().scales() ? ByPlace.Sense.FACTOR : sense(source.handle(), source.key(), scope);
        // An expression already says what each place gets.
        return layer(
                source.handle(),
                scope,
                value,
                sense == ByPlace.Sense.TOTAL && !value.isNumber() ? ByPlace.Sense.EACH : sense);
    }

    private ByPlace.Layer layer(Handle handle, Scope scope, Node value, ByPlace.Sense sense) {
        return new ByPlace.Layer(scope, amount(handle, value, sense), value.where());
    }

    private ByPlace.Amount amount(Handle handle, Node value, ByPlace.Sense sense) {
        if (!value.isPresent()) {
            return new ByPlace.Unset();
        }
        if (value.isNumber()) {
            double number = sense == ByPlace.Sense.PER_HEAD ? value.share() : value.number();
            return new ByPlace.Formula(sense, new Expression.Constant(number), value.text());
        }
        Matcher under = UNDER.matcher(value.text());
        if (under.matches()) {
            return under(handle, under.group(1), value);
        }
        Expression expression = ModelReader.at(value, () -> Expression.parse(value.text()));
        Set<String> columns = new LinkedHashSet<>(geography.territory().values().keySet());
        columns.addAll(groups.values().keySet());
        columns.add(Expression.POPULATION);
        expression.names().stream()
                .filter(name -> !geography.territory().values().containsKey(name))
                .forEach(name -> value.withText(name).among(Message.of("byPlace.column"), columns));
        return new ByPlace.Formula(sense, expression, value.text());
    }

    private ByPlace.Amount under(Handle handle, String name, Node value) {
        if (handle.key() != Key.SET) {
            throw value.error(Message.of("byPlace.underOutsideSet"));
        }
        List<Node> measures = root.get("measures").items();
        int measure = Items.named(measures, name, value.where());
        if (measure < 0) {
            throw value.error(Message.of("byPlace.unknownMeasure", name, Hints.nearest(name, Items.names(measures))));
        }
        return new ByPlace.Under(measure);
    }
}
