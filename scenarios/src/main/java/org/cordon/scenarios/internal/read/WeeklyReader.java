package org.cordon.scenarios.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.format.Items;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Scope;
import org.cordon.scenarios.internal.plan.Splice;
import org.cordon.scenarios.internal.plan.Weeks;
import org.cordon.scenarios.internal.text.Hints;

/** Reads {@code varies: weekly}, and gives the plan its {@link Weeks}. */
final class WeeklyReader {
    private WeeklyReader() {}

    static boolean isWeekly(Node entry) {
        return entry.isMap() && entry.get("varies").choice("never", "weekly").equals("weekly");
    }

    /** For the parameters that {@code estimate} lets vary. */
    static Splice ofParameters(Document document) {
        Map<String, ByPlace> first = new LinkedHashMap<>();
        document.root().get("estimate").entries().forEach((name, entry) -> {
            if (isWeekly(entry)) {
                requireWhole(document.plan(), name, entry);
                ByPlace.Amount least =
                        new ByPlace.Formula(ByPlace.Sense.EACH, entry.get("min").number());
                first.put(name, new ByPlace(List.of(new ByPlace.Layer(Scope.ALL, least, entry.where()))));
            }
        });
        return first.isEmpty()
                ? ofMeasures(document, Set.of())
                : checked(weeks(document).ofParameters(first), document);
    }

    static Splice ofMeasures(Document document, Set<Integer> items) {
        return checked(weeks(document).ofMeasures(items), document);
    }

    private static Weeks weeks(Document document) {
        return new Weeks(document.plan(), Items.allNames(document.root()));
    }

    private static void requireWhole(Plan plan, String name, Node entry) {
        if (!plan.parameters().containsKey(name)) {
            throw entry.error(Message.of(
                    "weekly.onlyParameters",
                    Hints.nearest(name, plan.parameters().keySet())));
        }
        boolean byGroup = plan.values().byPlace(Key.PARAMETER.of(name)).hasGroups()
                || plan.groups().values().containsKey(name);
        if (byGroup && !entry.get("by").text("").equals("group")) {
            throw entry.error(Message.of("weekly.differsByGroup", name));
        }
    }

    /** In the scenario that is written at the end, a measure's number would lead to another. */
    private static Splice checked(Splice splice, Document document) {
        if (splice.renumbers()) {
            requireNames(document.root());
        }
        return splice;
    }

    private static void requireNames(Node node) {
        if (Stream.of(node.key(), node.isText() ? node.text() : "")
                .anyMatch(text -> text.matches("(?s).*\\bmeasures\\.\\d.*"))) {
            throw node.error(Message.of("weekly.renumbers"));
        }
        if (!node.isText()) {
            (node.isMap() ? node.entries().values() : node.items()).forEach(WeeklyReader::requireNames);
        }
    }
}
