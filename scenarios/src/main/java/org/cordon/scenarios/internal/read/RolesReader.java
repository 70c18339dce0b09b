package org.cordon.scenarios.internal.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.cordon.engine.Model;
import org.cordon.engine.internal.expression.Scaling;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Loader;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Aggregation;
import org.cordon.scenarios.internal.plan.ModelStructure;

/** Reads what a model declares of itself. */
final class RolesReader {
    /** The bundled models that declare roles. The others extend them. */
    private static final List<String> BASES = List.of("seihr-icu", "seihr", "sihr", "sirdq", "seaiurd");

    private RolesReader() {}

    /**
     * Gives a model the roles of the bundled one that it extends, for the parts that it keeps. A stored result has its model written out,
     * so one that has every flow of a bundled model extends it too.
     */
    static Node inherit(Node model) {
        Node roles = model.get("roles");
        for (Map.Entry<String, Node> role : base(model)
                .map(base -> base.get("roles").entries())
                .orElse(Map.of())
                .entrySet()) {
            roles = roles.has(role.getKey()) ? roles : roles.with(role.getKey(), role.getValue());
        }
        Set<String> parts = new HashSet<>(model.get("compartments").texts());
        model.get("indicators").entries().values().stream()
                .filter(Node::isPresent)
                .forEach(indicator -> parts.add(indicator.key()));
        for (Node role : List.copyOf(roles.entries().values())) {
            roles = roles.with(role.key(), among(role, parts));
        }
        return roles.isPresent() ? model.with("roles", roles) : model;
    }

    private static Optional<Node> base(Node model) {
        Node compartments = model.get("compartments");
        if (compartments.finder().isBundled() || model.get("roles").has("deaths")) {
            return Optional.empty();
        }
        Set<Map.Entry<String, List<String>>> flows = ModelReader.ends(model).entrySet();
        return BASES.stream()
                .map(name -> new Loader(Bundled.MODELS, warning -> {}).load(compartments.withText(name)))
                .filter(base -> flows.containsAll(ModelReader.ends(base).entrySet()))
                .findFirst();
    }

    /** A role, less what a bundled model gave it and this one has dropped. */
    private static Node among(Node role, Set<String> parts) {
        BiPredicate<String, Node> dropped = (name, node) -> node.finder().isBundled() && !parts.contains(name);
        if (role.isMap()) {
            Map<String, Node> kept = new LinkedHashMap<>(role.entries());
            kept.entrySet().removeIf(entry -> dropped.test(entry.getKey(), entry.getValue()));
            return role.withEntries(kept);
        }
        List<Node> kept = role.items().stream()
                .filter(item -> !dropped.test(item.text(), item))
                .toList();
        return kept.size() == role.items().size() ? role : role.withItems(kept);
    }

    static ModelStructure.Declared read(Node node, Model model) {
        Node roles = node.get("roles")
                .allow(
                        "infections",
                        "susceptible",
                        "deaths",
                        "hospital",
                        "tension",
                        "admissionRate",
                        "amounts",
                        "totals");
        Message compartment = Message.of("model.compartment");
        Message indicator = Message.of("model.indicator");
        Map<String, Aggregation.Kind> totals = new HashMap<>();
        roles.get("totals").entries().forEach((name, kind) -> {
            if (kind.isPresent()) {
                totals.put(
                        kind.withText(name).among(indicator, model.indicators()), kind.choice(Aggregation.Kind.class));
            }
        });
        return new ModelStructure.Declared(
                role(roles.get("infections"), Message.of("model.flow"), model.flows()),
                role(roles.get("susceptible"), compartment, model.compartments())
                        .filter(names -> !names.isEmpty()),
                role(roles.get("deaths"), compartment, model.compartments()),
                role(roles.get("hospital"), compartment, model.compartments()),
                role(roles.get("tension"), indicator, model.indicators()),
                role(roles.get("admissionRate"), indicator, model.indicators())
                        .flatMap(names -> names.stream().findFirst()),
                totals,
                capacities(node.get("parameters")));
    }

    private static Optional<List<String>> role(Node node, Message what, List<String> names) {
        return node.isPresent()
                ? Optional.of(node.items().stream()
                        .map(item -> item.among(what, names))
                        .distinct()
                        .toList())
                : Optional.empty();
    }

    /** The parameters whose default is in proportion to the population, such as beds. */
    private static List<String> capacities(Node parameters) {
        Scaling scaling = new Scaling(List.of(), List.of());
        return parameters.entries().values().stream()
                .filter(usual -> usual.isText()
                        && !usual.isNumber()
                        && scaling.scales(ModelReader.term(usual.text(), usual).expression()))
                .map(Node::key)
                .toList();
    }
}
