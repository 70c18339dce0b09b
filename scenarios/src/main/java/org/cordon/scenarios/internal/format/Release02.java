package org.cordon.scenarios.internal.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Role;

/**
 * Release 0.2 marked the entries of {@code measures} that it wrote by their names alone. This finds them, by their names together with
 * the shape that it gave them, and adds the keys that say what they are. Nothing else looks at the name of a measure.
 */
public final class Release02 {
    private static final Pattern WEEK = Pattern.compile("(?s)(?:(.+) )?week (\\d{4}-\\d\\d-\\d\\d)");

    private final Node root;
    private final List<Node> measures;

    private Release02(Node root) {
        this.root = root;
        measures = new ArrayList<>(root.get("measures").items());
    }

    /** Takes a file that extends no other, as none of those did. They all had {@code format}. */
    static Node upgraded(Node root, Consumer<Message> warnings) {
        Release02 file = new Release02(root);
        if (!file.measures.stream().allMatch(Node::isMap)) {
            return root;
        }
        if (root.has("format")) {
            file.weeksOfMeasures().forEach((item, whole) -> file.mark(item, "weekOf", whole));
            file.lenders().forEach(item -> file.markLender(item, warnings));
        }
        List<Integer> weeks = file.fittedWeeks();
        weeks.forEach(item -> file.mark(item, "fittedWeek", "true"));
        IntStream.range(0, file.measures.size())
                .filter(item -> !weeks.isEmpty() && !weeks.contains(item))
                .forEach(file::recordDates);
        return file.text();
    }

    /** A scenario that is to be written, with keys that keep its own measures from being taken for those. */
    public static Node unmistakable(Node root) {
        Release02 file = new Release02(root);
        file.weeksOfMeasures().keySet().forEach(item -> file.mark(item, "weekOf", ""));
        file.lenders().forEach(item -> file.mark(item, "inForce", "true"));
        file.fittedWeeks().forEach(item -> file.mark(item, "fittedWeek", "false"));
        return file.text();
    }

    /** A run of {@code week DATE}, a week apart. The first begins on its date, and is the first of the run or of several. */
    private List<Integer> fittedWeeks() {
        if (measures.stream().anyMatch(measure -> measure.has("fittedWeek"))) {
            return List.of();
        }
        List<String> names = measures.stream().map(Items::nameOf).toList();
        for (Node first : measures) {
            String from = text(first, "from");
            if (Items.nameOf(first).equals("week " + from)
                    && WEEK.matcher("week " + from).matches()
                    && text(first, "restrictive").equals("false")
                    && first.has("set")) {
                List<Integer> weeks = Stream.iterate(first.get("from").date(), date -> date.plusWeeks(1))
                        .map(date -> names.indexOf("week " + date))
                        .takeWhile(item -> item >= 0)
                        .toList();
                if (weeks.size() > 1 || from.equals(text(root, "start"))) {
                    return weeks;
                }
            }
        }
        return List.of();
    }

    /** Each {@code NAME week DATE} that begins on its date, with that name. */
    private Map<Integer, String> weeksOfMeasures() {
        Map<Integer, String> weeks = new LinkedHashMap<>();
        for (int item = 0; item < measures.size(); item++) {
            Node measure = measures.get(item);
            Matcher week = WEEK.matcher(Items.nameOf(measure));
            if (!measure.has("weekOf")
                    && week.matches()
                    && week.group(1) != null
                    && text(measure, "from").startsWith(week.group(2))) {
                weeks.put(item, week.group(1));
            }
        }
        return weeks;
    }

    private List<Integer> lenders() {
        return IntStream.range(0, measures.size())
                .filter(item -> !measures.get(item).has("inForce")
                        && Items.nameOf(measures.get(item)).endsWith(Role.lenderName("")))
                .boxed()
                .toList();
    }

    private void markLender(int item, Consumer<Message> warnings) {
        String name = Items.nameOf(measures.get(item));
        if (Items.refers(root, name)) {
            mark(item, "inForce", "false");
        } else {
            warnings.accept(measures.get(item).where().say(Message.of("weekly.onceRemoved", name)));
        }
    }

    private void recordDates(int item) {
        Node measure = measures.get(item);
        Node dates = measure.withEntries(Map.of())
                .with("from", measure.has("from") ? measure.get("from") : measure.withText("start"));
        if (!text(measure, "inForce").equals("false")) {
            measures.set(
                    item,
                    measure.with(
                            "whenFitted", measure.has("until") ? dates.with("until", measure.get("until")) : dates));
        }
    }

    private void mark(int item, String key, String value) {
        measures.set(item, measures.get(item).with(key, measures.get(item).withText(value)));
    }

    private Node text() {
        Node list = root.get("measures");
        return measures.equals(list.items()) ? root : root.with("measures", list.withItems(measures));
    }

    private static String text(Node owner, String key) {
        return owner.get(key).isText() ? owner.get(key).text() : "";
    }
}
