package org.cordon.scenarios.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cordon.regions.InputException;
import org.cordon.regions.internal.Territory;
import org.cordon.scenarios.internal.format.Address;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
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
        Node merged = merge(layers);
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
        ByPlace.Layer total = layers.set(
                0, new ByPlace.Layer(ByPlace.Scope.ALL, new ByPlace.Formula(ByPlace.Sense.EACH, 1), given.where()));
        double[] values =
                plan.with(plan.values().with(handle, new ByPlace(layers))).resolved(handle);
        Map<String, Node> entries = new LinkedHashMap<>(Map.of("total", blank.withText(text(total))));
        for (int place = 0; place < values.length; place++) {
            if (!given.sharesTotal(place) || values[place] != 1) {
                entries.put(
                        plan.territory().place(place).code() + (given.sharesTotal(place) ? "*" : ""),
                        blank.withText(Format.exact(values[place])));
            }
        }
        return blank.withEntries(entries);
    }

    private Node merge(List<ByPlace.Layer> layers) {
        Map<ByPlace.Scope, String> texts = new LinkedHashMap<>();
        for (ByPlace.Layer layer : layers) {
            if (layer.isUnset()) {
                continue;
            }
            ByPlace.Scope scope = layer.scope().isNamed() ? layer.scope() : ByPlace.Scope.DEFAULT;
            if (layer.is(ByPlace.Sense.FACTOR)) {
                texts.replaceAll((earlier, text) -> covers(layer.scope(), earlier) ? times(text, text(layer)) : text);
                continue;
            }
            texts.keySet().removeIf(earlier -> earlier.isNamed() ? covers(scope, earlier) : !scope.isNamed());
            if (!scope.isNamed() || scope.places().length > 0) {
                texts.put(scope, text(layer));
            }
        }
        String usual = texts.remove(ByPlace.Scope.DEFAULT);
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

    private static boolean covers(ByPlace.Scope later, ByPlace.Scope earlier) {
        if (later.cover() == ByPlace.Cover.ALL) {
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
        if (handle.key() != Key.SEED_SIZE && Arrays.stream(values).allMatch(value -> value == values[0])) {
            return blank.withText(Format.exact(values[0]));
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        for (int place = 0; place < values.length; place++) {
            if (!Double.isNaN(values[place])) {
                entries.put(plan.territory().place(place).code(), blank.withText(Format.exact(values[place])));
            }
        }
        return blank.withEntries(entries);
    }
}
