package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.format.Items;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Measure;

/** Replaces measures by a copy for each of their weeks, so that each week has values like any other. */
final class WeeklyCopies {

    private final Document given;

    /** By measure of the given scenario, the times at which its copies begin. None if it stays whole. */
    private final List<double[]> weeks;

    WeeklyCopies(Document given, Set<Integer> split) {
        this.given = given;
        List<Measure> measures = given.plan().measures();
        weeks = IntStream.range(0, measures.size())
                .mapToObj(item -> split.contains(item) ? starts(measures.get(item)) : new double[0])
                .toList();
    }

    private double[] starts(Measure measure) {
        double until = Math.min(measure.until(), given.plan().calendar().days());
        return DoubleStream.iterate(Math.max(0, measure.from()), from -> from < until, from -> from + Weeks.DAYS)
                .toArray();
    }

    boolean isSplit(int item) {
        return weeks.get(item).length > 0;
    }

    /** The measures that stand for one of the given scenario's. */
    List<Integer> items(int item) {
        int first = weeks.stream()
                .limit(item)
                .mapToInt(starts -> Math.max(1, starts.length))
                .sum();
        return IntStream.range(first, first + Math.max(1, weeks.get(item).length))
                .boxed()
                .toList();
    }

    /** Where a date of the given scenario now is. */
    Handle date(Handle date) {
        if (!date.key().section().equals("measures")) {
            return date;
        }
        List<Integer> items = items(date.item());
        return date.key().of(items.get(date.key() == Key.UNTIL ? items.size() - 1 : 0));
    }

    /** It has no {@code optimise}, whose names may be gone. A measure that others take a date from stays, in force nowhere. */
    Document document() {
        Node root = given.root().without("optimise");
        if (IntStream.range(0, weeks.size()).noneMatch(this::isSplit)) {
            return given.with(root);
        }
        Weeks.requireNames(true, root);
        List<Node> measures = new ArrayList<>();
        for (int item = 0; item < weeks.size(); item++) {
            Node measure = root.get("measures").items().get(item);
            for (int week = 0; week < weeks.get(item).length; week++) {
                measures.add(copy(measure, item, week));
            }
            measures.add(isSplit(item) ? measure.with("remove", measure.withText("true")) : measure);
        }
        return given.with(root.with("measures", root.get("measures").withItems(Items.withoutRemoved(measures))));
    }

    private Node copy(Node node, int item, int week) {
        Measure measure = given.plan().measures().get(item);
        Calendar calendar = given.plan().calendar();
        double[] starts = weeks.get(item);
        double until = week + 1 < starts.length ? starts[week + 1] : measure.until();
        Node copy = node.with("name", node.withText(measure.name() + " " + Measure.WEEK + calendar.date(starts[week])))
                .with("from", node.withText(calendar.text(starts[week])));
        OptionalInt zoned = measure.zone().map(Measure.ByZone::day).orElse(OptionalInt.empty());
        if (zoned.isPresent()) {
            copy = copy.with("zone", node.get("zone").with("date", node.withText(calendar.text(zoned.getAsInt()))));
        }
        return Double.isFinite(until) ? copy.with("until", node.withText(calendar.text(until))) : copy.without("until");
    }
}
