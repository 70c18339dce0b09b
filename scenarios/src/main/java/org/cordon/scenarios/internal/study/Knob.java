package org.cordon.scenarios.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Address;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.output.Format;
import org.cordon.scenarios.internal.plan.Calendar;
import org.cordon.scenarios.internal.plan.Plan;

/** A number or a date of a scenario that a study turns. Dates count as days from the start. */
public record Knob(String name, Address address, boolean isDate, Calendar calendar, Node blank) {
    private static final Set<String> DATES = Set.of("date", "from", "until", "start", "end");

    public static Knob of(String name, Plan plan, Location where) {
        Address address = plan.address(name, where);
        return new Knob(
                name,
                address,
                DATES.contains(address.last()),
                plan.calendar(),
                Node.absent(name, where, plan.root().folder()));
    }

    /** The scenario with each knob at its value. */
    public static Plan setAll(Plan plan, List<Knob> knobs, double[] values) {
        Node root = plan.root();
        for (int n = 0; n < values.length; n++) {
            root = knobs.get(n).set(root, values[n]);
        }
        return plan.with(root);
    }

    public static List<Object> cells(List<Knob> knobs, double[] values) {
        return IntStream.range(0, values.length)
                .mapToObj(n -> knobs.get(n).cell(values[n]))
                .toList();
    }

    public double read(Node value) {
        return isDate ? calendar.time(value) : value.number();
    }

    public String text(double value) {
        return isDate ? calendar.text(value) : Format.exact(value);
    }

    /** For reading: a date is rounded to its day. */
    public String brief(double value) {
        return isDate ? calendar.text(Math.floor(value)) : Format.rounded(value, 4);
    }

    /** As it goes in a JSON or CSV file. */
    public Object cell(double value) {
        return isDate ? (Object) text(value) : (Object) value;
    }

    public Node set(Node root, double value) {
        return address.set(root, blank.withText(text(value)));
    }

    /** Sets a value for each of the labels, which name places or {@code default}. */
    public Node set(Node root, List<String> labels, double[] values) {
        Map<String, Node> entries = new LinkedHashMap<>();
        IntStream.range(0, values.length).forEach(n -> entries.put(labels.get(n), blank.withText(text(values[n]))));
        return address.set(root, blank.withEntries(entries));
    }
}
