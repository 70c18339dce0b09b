package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cordon.engine.Model;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.format.Bundled;
import org.cordon.scenarios.internal.format.Loader;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.text.Faults;

/** Reads a model, from its name, its file or the scenario itself. */
final class ModelReader {
    private static final Pattern FLOW = Pattern.compile("(?s)(\\S+?)\\s*(?:->|→)\\s*(\\S+)\\s+at\\s+(.+)");

    /** A name that is not a function's, nor the exponent of a number. */
    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*+(?!\\s*\\()");

    /** The columns that results have besides the model's own. */
    private static final Set<String> RESERVED = Set.of("date", "day", "place", "travelling", "mobility");

    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "description",
            "compartments",
            "parameters",
            "flows",
            "travel",
            "indicators",
            "roles",
            "meanings",
            "assumed");

    private ModelReader() {}

    /** The model's text, with what it extends. */
    static Node load(Node reference, Inputs inputs) {
        return inputs.once(
                Node.class,
                List.of(reference),
                own -> RolesReader.inherit(new Loader(Bundled.MODELS, own::warn).load(reference)));
    }

    static ModelFile read(Node reference, Territory territory, Groups groups, Inputs inputs) {
        Node node = load(reference, inputs).allow(KEYS);
        List<Set<String>> columns =
                List.of(territory.values().keySet(), groups.values().keySet());
        return inputs.once(ModelFile.class, List.of(node, columns), own -> read(node, columns));
    }

    /** What a setting may call a parameter, before the scenario is known to be valid. */
    static Set<String> parameterNames(Node root, Inputs inputs) {
        Set<String> names = new LinkedHashSet<>();
        if (root.has("model")) {
            Node model = load(root.get("model"), inputs);
            names.addAll(model.get("parameters").entries().keySet());
            names.addAll(undeclared(model));
        }
        names.addAll(root.get("parameters").entries().keySet());
        names.addAll(GroupsReader.factorNames(root, inputs));
        return names;
    }

    /** Runs something on the engine's side, and points its complaint at the line that caused it. */
    static <T> T at(Node node, Supplier<T> action) {
        try {
            return action.get();
        } catch (IllegalArgumentException e) {
            throw node.error(Faults.of(e));
        }
    }

    private static ModelFile read(Node node, List<Set<String>> columns) {
        Node compartments = node.get("compartments");
        String[] names = compartments.texts().stream()
                .map(name -> free(name, compartments))
                .toArray(String[]::new);
        Model.Builder builder = at(compartments, () -> Model.builder(names));
        node.get("parameters").entries().forEach((name, value) -> {
            // A default that is an expression is worked out for each place.
            double usual = value.isText() && !value.isNumber() ? Double.NaN : value.number();
            at(value, () -> builder.parameter(free(name, value), usual));
        });
        undeclared(node).stream()
                .filter(name -> columns.stream().anyMatch(given -> given.contains(name)))
                .forEach(name -> builder.parameter(name, Double.NaN));
        List<ModelFile.Flow> flows = new ArrayList<>();
        node.get("flows").entries().forEach((name, text) -> {
            ModelFile.Flow flow = flow(free(name, text), text);
            at(
                    text,
                    () -> builder.flow(name, flow.from(), flow.to(), flow.rate().text()));
            flows.add(flow);
        });
        Map<String, ModelFile.Term> travel =
                terms(node.get("travel"), (name, text) -> builder.travel(name, text.text()));
        Map<String, ModelFile.Term> indicators =
                terms(node.get("indicators"), (name, text) -> builder.indicator(free(name, text), text.text()));
        Node amounts = node.get("roles").get("amounts");
        Model model = (amounts.isPresent() ? at(amounts, () -> builder.amounts(amounts.texts())) : builder).build();
        return ModelFile.of(model, flows, travel, indicators, RolesReader.read(node, model));
    }

    private static Map<String, ModelFile.Term> terms(Node map, BiFunction<String, Node, Model.Builder> declare) {
        Map<String, ModelFile.Term> terms = new LinkedHashMap<>();
        map.entries().forEach((name, text) -> {
            at(text, () -> declare.apply(name, text));
            terms.put(name, term(text.text(), text));
        });
        return terms;
    }

    static ModelFile.Term term(String text, Node node) {
        return new ModelFile.Term(at(node, () -> Expression.parse(text)), text);
    }

    private static String free(String name, Node node) {
        if (RESERVED.contains(name)) {
            throw node.error(Message.of("model.reservedName", name));
        }
        return name;
    }

    /** The two compartments of each flow, by its name. */
    static Map<String, List<String>> ends(Node model) {
        Map<String, List<String>> ends = new HashMap<>();
        model.get("flows")
                .entries()
                .forEach((name, text) -> FLOW.matcher(text.text(""))
                        .results()
                        .forEach(flow -> ends.put(name, List.of(flow.group(1), flow.group(2)))));
        return ends;
    }

    private static ModelFile.Flow flow(String name, Node text) {
        Matcher parts = FLOW.matcher(text.text());
        if (!parts.matches()) {
            throw text.error(Message.of("model.flowSyntax"));
        }
        return new ModelFile.Flow(name, parts.group(1), parts.group(2), term(parts.group(3), text));
    }

    /** The names that expressions use and the model does not declare, which only columns of the places or values of the groups can give. */
    private static Set<String> undeclared(Node model) {
        Set<String> used = new LinkedHashSet<>();
        for (String key : List.of("flows", "travel", "indicators")) {
            for (Node text : model.get(key).entries().values()) {
                Matcher flow = FLOW.matcher(text.text(""));
                NAME.matcher(flow.matches() ? flow.group(3) : text.text(""))
                        .results()
                        .forEach(name -> used.add(name.group()));
            }
        }
        used.removeAll(List.of(Expression.POPULATION, Expression.TIME));
        used.removeAll(model.get("compartments").texts());
        Stream.of("parameters", "flows", "indicators")
                .forEach(key -> used.removeAll(model.get(key).entries().keySet()));
        return used;
    }
}
