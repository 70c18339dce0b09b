package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.format.Items;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.text.Format;
import org.cordon.scenarios.internal.text.Hints;

/**
 * Gives a scenario a measure for each week of the parameters that are estimated with {@code varies: weekly}. Their values are then
 * like any other, for the fit and in {@code fitted.yaml}.
 */
public final class Weeks {
    public static final int DAYS = 7;

    private Weeks() {}

    static String name(Calendar calendar, int week) {
        return Measure.WEEK + calendar.date(DAYS * week);
    }

    static int count(Calendar calendar) {
        return (calendar.days() + DAYS - 1) / DAYS;
    }

    static boolean isWeekly(Node entry) {
        return entry.isMap() && entry.get("varies").choice("never", "weekly").equals("weekly");
    }

    /** Those that it has already are kept. They come before any measure that sets the same parameter, so that it still wins. */
    public static Document addTo(Document document) {
        Node root = document.root();
        Plan plan = document.plan();
        Map<String, Node> weekly = new LinkedHashMap<>(root.get("estimate").entries());
        weekly.values().removeIf(entry -> !isWeekly(entry));
        if (weekly.isEmpty()) {
            return document;
        }
        weekly.forEach((name, entry) -> {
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
        });
        Node parameters = root.get("parameters");
        for (String name : weekly.keySet()) {
            parameters = parameters.has(name) ? parameters.without(name) : parameters;
        }
        List<Node> measures = new ArrayList<>(root.get("measures").items());
        int position = IntStream.range(0, measures.size())
                .filter(n -> weekly.keySet().stream().anyMatch(plan.measures().get(n)::sets))
                .findFirst()
                .orElse(measures.size());
        boolean shifts = position < measures.size();
        Node blank = weekly.values().iterator().next().withEntries(Map.of());
        for (int week = 0; week < count(plan.calendar()); week++) {
            String name = name(plan.calendar(), week);
            int known = Items.named(measures, name, blank.where());
            Node measure = known >= 0 ? measures.get(known) : measure(blank, plan.calendar(), week);
            for (Map.Entry<String, Node> entry : weekly.entrySet()) {
                Node set = measure.has("set") ? measure.get("set") : blank;
                measure = set.has(entry.getKey())
                        ? measure
                        : measure.with(
                                "set",
                                set.with(
                                        entry.getKey(),
                                        blank.withText(Format.exact(
                                                entry.getValue().get("min").number()))));
            }
            if (known >= 0) {
                measures.set(known, measure);
                position = known + 1;
            } else {
                requireNames(shifts, root);
                measures.add(position++, measure);
            }
        }
        Node extended = root.with("measures", blank.withItems(measures));
        return document.with(parameters.isPresent() ? extended.with("parameters", parameters) : extended);
    }

    private static Node measure(Node blank, Calendar calendar, int week) {
        Node measure = blank.with("name", blank.withText(name(calendar, week)))
                .with("from", blank.withText(calendar.text(DAYS * week)));
        Node ended = week + 1 < count(calendar)
                ? measure.with("until", blank.withText(calendar.text(DAYS * (week + 1))))
                : measure;
        return ended.with("restrictive", blank.withText("false"));
    }

    static void requireNames(boolean shifts, Node node) {
        if (shifts
                && Stream.of(node.key(), node.isText() ? node.text() : "")
                        .anyMatch(text -> text.matches("(?s).*\\bmeasures\\.\\d.*"))) {
            throw node.error(Message.of("weekly.renumbers"));
        }
        if (shifts && !node.isText()) {
            (node.isMap() ? node.entries().values() : node.items()).forEach(part -> requireNames(true, part));
        }
    }
}
