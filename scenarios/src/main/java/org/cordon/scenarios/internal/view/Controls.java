package org.cordon.scenarios.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Labels;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Route;
import org.cordon.scenarios.internal.question.FirstSeed;
import org.cordon.scenarios.internal.show.Phrases;

/** What the page may change in a scenario. */
record Controls(List<Group> groups, Map<String, Message> meanings, Optional<Moved> seed) {
    private static final int LONGEST_DELAY = 7;

    /** How far a slider goes beyond the scenario's value, as a multiple of it. */
    /** A smaller share needs a finer slider than one from 0 to 1. */
    private static final double SMALL_SHARE = 0.1;

    private static final int REACH = 3;

    record Group(Object title, List<Control> controls) {}

    /**
     * One slider.
     *
     * @param name what a setting begins with
     * @param value for a date, days from the start
     */
    record Control(String name, Object label, String kind, double value, Optional<Double> most) {

        Control {
            label = Phrases.capital(label);
        }

        static Control number(String name, Object label, double value, double most) {
            return new Control(name, label, "number", value, Optional.of(Math.max(most, value)));
        }

        static Control date(String name, Object label, double day) {
            return new Control(name, label, "date", day, Optional.empty());
        }
    }

    /** The seed that the page moves, as the keys of an entry of {@code seeds}. */
    record Moved(
            String compartment,
            Optional<List<String>> group,
            Optional<Double> share,
            Optional<Double> people,
            String date) {}

    static Controls of(Plan plan) {
        List<Group> groups = new ArrayList<>();
        IntStream.range(0, plan.measures().size())
                .filter(item -> !plan.measures().get(item).isNowhere()
                        && !plan.measures().get(item).isFittedWeek())
                .forEach(item -> groups.add(measure(plan, item)));
        IntStream.range(0, plan.outline().routes().size()).forEach(item -> groups.add(route(plan, item)));
        groups.add(new Group(
                Message.of("view.model"),
                plan.parameters().keySet().stream()
                        .map(name -> byPlace(plan, Key.PARAMETER.of(name)))
                        .toList()));
        groups.add(new Group(
                Message.of("view.run"),
                List.of(Control.date(
                        "end", Message.of("view.until"), plan.calendar().days()))));
        Map<String, Message> meanings = new LinkedHashMap<>();
        plan.parameters()
                .keySet()
                .forEach(name -> meanings.put(
                        name, Phrases.capital(plan.labels().meaning(name).orElse(Message.NONE))));
        Optional<Moved> seed = FirstSeed.of(plan).map(first -> {
            Optional<Double> size = Optional.of(first.size());
            List<String> seeded = IntStream.range(0, first.weights().length)
                    .filter(group -> first.weights()[group] > 0)
                    .mapToObj(plan.groups()::label)
                    .toList();
            return new Moved(
                    first.compartment(),
                    Optional.of(seeded)
                            .filter(some -> some.size() < plan.groups().size()),
                    size.filter(share -> first.isShare()),
                    size.filter(people -> !first.isShare()),
                    plan.calendar().text(first.time()));
        });
        return new Controls(groups, meanings, seed);
    }

    /** The day of each date control, by its name. One that follows another moves when that does. */
    static Map<String, Double> dates(Plan plan) {
        Map<String, Double> dates = new LinkedHashMap<>();
        for (int item = 0; item < plan.measures().size(); item++) {
            datesOf(plan, item).forEach(control -> dates.put(control.name(), control.value()));
        }
        dates.put("end", (double) plan.calendar().days());
        return dates;
    }

    private static List<Control> datesOf(Plan plan, int item) {
        Measure measure = plan.measures().get(item);
        int days = plan.calendar().days();
        double from = Double.isFinite(measure.from()) ? measure.from() : days;
        double until = Double.isFinite(measure.until()) ? measure.until() : Math.max(from, days);
        return List.of(
                Control.date(name(Key.FROM.of(item)), Message.of("view.from"), Math.floor(from)),
                Control.date(name(Key.UNTIL.of(item)), Message.of("view.until"), Math.floor(until)));
    }

    private static Group measure(Plan plan, int item) {
        Measure measure = plan.measures().get(item);
        return new Group(
                plan.labels().measure(measure.name()),
                Stream.concat(datesOf(plan, item).stream(), valuesOf(plan, item).stream())
                        .toList());
    }

    /** What a measure sets and multiplies by, and the thresholds of its trigger. */
    static List<Control> valuesOf(Plan plan, int item) {
        Measure measure = plan.measures().get(item);
        List<Control> controls = new ArrayList<>();
        measure.set().keySet().forEach(name -> controls.add(byPlace(plan, Key.SET.of(item, name))));
        measure.multiply().keySet().forEach(name -> controls.add(byPlace(plan, Key.MULTIPLY.of(item, name))));
        measure.trigger().ifPresent(trigger -> {
            double most = trigger.above() > 0 ? REACH * trigger.above() : 1;
            controls.add(Control.number(name(Key.ABOVE.of(item)), Message.of("view.startsAt"), trigger.above(), most));
            controls.add(Control.number(name(Key.BELOW.of(item)), Message.of("view.endsBelow"), trigger.below(), most));
        });
        return controls;
    }

    private static Group route(Plan plan, int item) {
        Route route = plan.outline().routes().get(item);
        Handle scale = Key.SCALE.of(item);
        Handle delay = Key.DELAY.of(item);
        List<Control> controls = new ArrayList<>();
        controls.add(Control.number(
                name(scale), Message.of("view.volume"), plan.values().number(scale, 1), REACH));
        if (route.travels()) {
            controls.add(Control.number(
                    name(delay), Message.of("view.delay"), plan.values().number(delay, 0), LONGEST_DELAY));
        }
        Message kind = route.travels() ? Message.of("view.travel") : Message.of("view.commuting");
        return new Group(route.name().isEmpty() ? kind : plan.labels().name(Labels.Part.LINKS, route.name()), controls);
    }

    /** One value if all places have the same. If they have their own, a factor on them all. */
    private static Control byPlace(Plan plan, Handle handle) {
        double[] values = plan.resolved(handle);
        String label = handle.name();
        if (plan.values().byPlace(handle).isTotal()
                || (plan.groups().size() > 1 && plan.model().amounts().contains(label) && values[0] != 0)
                || Arrays.stream(values).anyMatch(value -> value != values[0])) {
            return new Control(name(handle) + "*", label, "factor", 1, Optional.of(2.0));
        }
        double value = values[0];
        if (handle.key() == Key.MULTIPLY) {
            return Control.number(name(handle), label + " ×", value, value <= 1 ? 1 : REACH * value);
        }
        boolean isShare = value == 0
                || (value >= SMALL_SHARE && value < 1 && plan.structure().isProportion(handle.name()));
        return Control.number(name(handle), label, value, isShare ? 1 : REACH * Math.abs(value));
    }

    private static String name(Handle handle) {
        return String.join(".", handle.steps());
    }
}
