package org.cordon.scenarios.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.format.Address;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Scope;
import org.cordon.scenarios.internal.read.Document;
import org.cordon.scenarios.internal.text.Format;

/**
 * Writes the layers of a value by place as one. It keeps their names and expressions if, read back, they give every place
 * exactly the same number. Otherwise it writes each place's number under its code.
 */
final class ByPlaceText {
    private final Document document;
    private final Plan plan;
    private final Handle handle;
    private final Node blank;

    ByPlaceText(Document document, Plan plan, Handle handle) {
        this.document = document;
        this.plan = plan;
        this.handle = handle;
        blank = document.root();
    }

    Node writeInto(Node root) {
        List<ByPlace.Layer> layers = plan.values().byPlace(handle).layers();
        boolean seed = handle.key() == Key.SEED_SIZE;
        List<String> steps = new ArrayList<>(handle.steps());
        if (seed && layers.get(0).is(ByPlace.Sense.PER_HEAD)) {
            steps.set(2, "share");
        }
        Address address = new Address(steps, "");
        ByPlace given = plan.values().byPlace(handle);
        if (handle.key() == Key.SET && given.hasTotal() && !given.isTotal()) {
            return address.replace(root, totalWithExceptions(given));
        }
        Node merged = mergeByGroup(layers);
        Node written = isExact(merged, address.last())
                ? address.replace(root, merged)
                : new Address(handle.steps(), "").replace(root, numbers());
        Address place = new Address(List.of("seeds", String.valueOf(handle.item() + 1), "place"), "");
        return seed && !place.get(written).isPresent()
                ? place.replace(written, blank.withText(Territory.ALL))
                : written;
    }

    /** A measure's total stays one, since what each place gets depends on where else the measure is in force. */
    private Node totalWithExceptions(ByPlace given) {
        List<ByPlace.Layer> layers = new ArrayList<>(given.layers());
        layers.set(0, new ByPlace.Layer(Scope.ALL, new ByPlace.Formula(ByPlace.Sense.PER_HEAD, 1), given.where()));
        double[] values =
                plan.with(plan.values().with(handle, new ByPlace(layers))).resolved(handle);
        int groups = plan.groups().size();
        Map<String, Node> entries = new LinkedHashMap<>(
                Map.of("total", blank.withText(text(given.layers().get(0)))));
        entries.putAll(byCell((cell, code) -> {
            if (!given.sharesTotal(cell / groups, cell % groups)) {
                return Optional.of(Map.entry(code, values[cell]));
            }
            double factor = values[cell] / plan.cells()[cell];
            return Optional.of(Map.entry(code + "*", factor)).filter(entry -> factor != 1 && !Double.isNaN(factor));
        }));
        return blank.withEntries(entries);
    }

    /** The entries that each cell has, given the code of its place, under its group if there are any. */
    private Map<String, Node> byCell(BiFunction<Integer, String, Optional<Map.Entry<String, Double>>> entryOf) {
        Map<String, Node> byGroup = new LinkedHashMap<>();
        int groups = plan.groups().size();
        for (int group = 0; group < groups; group++) {
            Map<String, Node> entries = new LinkedHashMap<>();
            for (int place = 0; place < plan.sizes().length; place++) {
                entryOf.apply(
                                place * groups + group,
                                plan.territory().place(place).code())
                        .ifPresent(
                                entry -> entries.put(entry.getKey(), blank.withText(Format.exact(entry.getValue()))));
            }
            if (!plan.groups().isPresent()) {
                return entries;
            }
            byGroup.put(plan.groups().label(group), blank.withEntries(entries));
        }
        return Map.of("groups", blank.withEntries(byGroup));
    }

    /** A factor on everyone applies to the groups that were named before it too. */
    private Node mergeByGroup(List<ByPlace.Layer> layers) {
        Node usual = merge(
                layers.stream().filter(layer -> !layer.scope().hasGroups()).toList());
        Map<String, Node> byGroup = new LinkedHashMap<>();
        layers.stream()
                .filter(layer -> layer.scope().hasGroups() && !layer.isUnset())
                .map(ByPlace.Layer::scope)
                .forEach(scope -> byGroup.put(
                        scope.among().label(),
                        merge(layers.stream()
                                .filter(layer -> layer.scope().hasSameGroups(scope)
                                        || (!layer.scope().hasGroups() && layer.is(ByPlace.Sense.FACTOR)))
                                .toList())));
        if (byGroup.isEmpty()) {
            return usual;
        }
        return (usual.isMap() ? usual : blank.withEntries(Map.of("default", usual)))
                .with("groups", blank.withEntries(byGroup));
    }

    private Node merge(List<ByPlace.Layer> layers) {
        Map<Scope, String> texts = new LinkedHashMap<>();
        for (ByPlace.Layer layer : layers) {
            if (layer.isUnset()) {
                continue;
            }
            Scope scope = layer.scope().isNamed() ? layer.scope() : Scope.DEFAULT;
            if (layer.is(ByPlace.Sense.FACTOR)) {
                texts.replaceAll((earlier, text) -> covers(layer.scope(), earlier) ? times(text, text(layer)) : text);
                continue;
            }
            texts.keySet().removeIf(earlier -> earlier.isNamed() ? covers(scope, earlier) : !scope.isNamed());
            if (!scope.isNamed() || scope.places().length > 0) {
                texts.put(scope, text(layer));
            }
        }
        String usual = texts.remove(Scope.DEFAULT);
        Map<String, Node> entries = new LinkedHashMap<>();
        if (usual != null) {
            boolean total = plan.values().byPlace(handle).isTotal() && handle.key() != Key.SEED_SIZE;
            if (texts.isEmpty() && !total) {
                return blank.withText(usual);
            }
            entries.put(total ? "total" : "default", blank.withText(usual));
        }
        texts.forEach((scope, text) -> entries.put(scope.label(), blank.withText(text)));
        return blank.withEntries(entries);
    }

    private static boolean covers(Scope later, Scope earlier) {
        if (later.cover() == Scope.Cover.ALL) {
            return true;
        }
        return later.isNamed()
                ? earlier.isNamed() && Arrays.stream(earlier.places()).allMatch(later::contains)
                : !earlier.isNamed();
    }

    private String text(ByPlace.Layer layer) {
        if (layer.amount() instanceof ByPlace.Formula formula) {
            return formula.text().isEmpty() ? Format.exact(formula.expression().evaluate(name -> 0)) : formula.text();
        }
        return "under "
                + plan.measures()
                        .get(((ByPlace.Under) layer.amount()).measure())
                        .name();
    }

    private String times(String text, String factor) {
        Node value = blank.withText(text);
        return value.isNumber() && blank.withText(factor).isNumber()
                ? Format.exact(value.number() * blank.withText(factor).number())
                : "(" + text + ") * (" + factor + ")";
    }

    private boolean isExact(Node text, String key) {
        try {
            ByPlace read = document.byPlace(handle, text, key);
            return !read.layers().isEmpty()
                    && Arrays.equals(
                            plan.with(plan.values().with(handle, read)).resolved(handle), plan.resolved(handle));
        } catch (InputException unreadable) {
            return false;
        }
    }

    private Node numbers() {
        double[] values = plan.resolved(handle);
        boolean shared = handle.key() == Key.SEED_SIZE
                || (plan.groups().isPresent() && plan.model().amounts().contains(handle.name()));
        if (!shared && Arrays.stream(values).allMatch(value -> value == values[0])) {
            return blank.withText(Format.exact(values[0]));
        }
        Node byCode = blank.withEntries(byCell((cell, code) -> Optional.of(Map.entry(code, values[cell]))
                .filter(entry -> !entry.getValue().isNaN())));
        if (shared || !plan.groups().isPresent()) {
            return byCode;
        }
        Map<String, Node> byGroup = new LinkedHashMap<>(byCode.get("groups").entries());
        byGroup.replaceAll((label, places) -> {
            List<String> texts =
                    places.entries().values().stream().map(Node::text).toList();
            return texts.size() == plan.sizes().length && Set.copyOf(texts).size() == 1
                    ? blank.withText(texts.get(0))
                    : places;
        });
        return byCode.with("groups", blank.withEntries(byGroup));
    }
}
