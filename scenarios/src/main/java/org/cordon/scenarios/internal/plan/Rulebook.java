package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cordon.engine.internal.Spelling;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.internal.input.Location;
import org.cordon.regions.internal.input.Text;

/** Gives the rules of a scenario their numbers and dates, and checks that these agree. */
final class Rulebook {
    private final List<Rule> rules;
    private final Values values;
    private final Stage stage;
    private final Map<String, double[]> parameters;

    /** The values being resolved, each of which needs the next. */
    private final List<Handle> pending = new ArrayList<>();

    Rulebook(List<Rule> rules, Values values, Stage stage, Map<String, double[]> parameters) {
        this.rules = rules;
        this.values = values;
        this.stage = stage;
        this.parameters = parameters;
    }

    List<Measure> measures() {
        List<Measure> measures = new ArrayList<>(rules.size());
        for (int item = 0; item < rules.size(); item++) {
            measures.add(measure(item));
        }
        return measures;
    }

    private Measure measure(int item) {
        Rule rule = rules.get(item);
        double from = stage.schedule().time(Key.FROM.of(item));
        double until = stage.schedule().time(Key.UNTIL.of(item));
        if (until < from && isFixed(Key.FROM.of(item)) && isFixed(Key.UNTIL.of(item))) {
            throw where(Key.UNTIL, item)
                    .error("'until' is before 'from': " + stage.calendar().text(until) + " and "
                            + stage.calendar().text(from) + ". Swap them, or count one from the other, as in until: "
                            + rule.name() + ".from + 14.");
        }
        Map<String, double[]> set = changes(Key.SET, item);
        Map<String, boolean[]> totals = new HashMap<>();
        for (String name : set.keySet()) {
            ByPlace given = values.byPlace(Key.SET.of(item, name));
            if (given.hasTotal()) {
                boolean[] sharing = new boolean[rule.places().length];
                IntStream.range(0, sharing.length).forEach(place -> sharing[place] = given.sharesTotal(place));
                totals.put(name, sharing);
            }
        }
        Measure measure = new Measure(
                rule.name(),
                from,
                until,
                values.number(Key.RAMP.of(item), 0),
                rule.name().endsWith(Rule.REMOVED) ? new boolean[rule.places().length] : rule.places(),
                rule.zone().map(zone -> byZone(zone, item, from)),
                rule.trigger().map(by -> trigger(by, item)),
                set,
                changes(Key.MULTIPLY, item),
                totals,
                rule.daily(),
                links(item),
                rule.restrictive(),
                cost(item),
                rule.where());
        check(measure, item);
        return measure;
    }

    private void check(Measure measure, int item) {
        if (measure.changed().isEmpty()) {
            throw measure.where().error("This measure changes nothing. Give it 'set', 'multiply' or 'daily'.");
        }
        Measure.LinkChoice links = measure.links();
        boolean choosesLinks =
                links.ends() != Measure.Ends.TOUCHING || links.kind() != Measure.Kind.BOTH || links.beyond() >= 0;
        if (choosesLinks && !measure.changed().contains(Measure.MOBILITY)) {
            throw measure.where()
                    .error(
                            "This measure chooses links and does nothing to them. Add multiply: {mobility: 0}, or another factor.");
        }
        if (!(measure.cost() instanceof Expression.Constant)) {
            checkCost(measure, item);
        }
    }

    private void checkCost(Measure measure, int item) {
        for (String name : measure.cost().names()) {
            if (measure.sets(name) == measure.multiplies(name)) {
                throw where(Key.COST, item)
                        .error(
                                measure.sets(name)
                                        ? "The cost uses '" + name
                                                + "', which this measure both sets and multiplies. Split the measure."
                                        : "The cost uses " + Text.quote(name)
                                                + ", which is none of this measure's values. "
                                                + Spelling.hint(name, measure.changed()));
            }
        }
    }

    private Map<String, double[]> changes(Key key, int item) {
        Map<String, double[]> changes = new LinkedHashMap<>();
        values.names(key, item).forEach(name -> changes.put(name, resolve(key.of(item, name))));
        return changes;
    }

    private double[] resolve(Handle handle) {
        ByPlace given = values.byPlace(handle);
        if (pending.contains(handle)) {
            throw given.where()
                    .error("This value is taken from a measure that takes it from this one. Give one a number.");
        }
        pending.add(handle);
        double[] resolved = given.resolve(new ByPlace.Ground(
                stage, rules.get(handle.item()).places(), stage.nowhere(), other -> under(other, handle.name())));
        pending.remove(handle);
        for (int place = 0; place < resolved.length && handle.key() == Key.MULTIPLY; place++) {
            if (resolved[place] < 0) {
                throw given.source(place).error("A factor cannot be negative. To take away 40%, multiply by 0.6.");
            }
        }
        return resolved;
    }

    /** A parameter as one measure alone would make it, in full force in all its places. */
    private double[] under(int item, String name) {
        Rule rule = rules.get(item);
        if (rule.daily()
                .filter(table ->
                        table.set().containsKey(name) || table.multiply().containsKey(name))
                .isPresent()) {
            throw values.byPlace(pending.get(pending.size() - 1))
                    .where()
                    .error("'" + rule.name() + "' takes " + name
                            + " from a daily table, so there is no one value under it. Give a number.");
        }
        double[] usual = Objects.requireNonNull(parameters.get(name));
        double[] set = resolve(Key.SET.of(item, name));
        double[] factors = resolve(Key.MULTIPLY.of(item, name));
        double[] result = new double[usual.length];
        for (int place = 0; place < result.length; place++) {
            double value = Double.isNaN(set[place]) ? usual[place] : set[place];
            value *= Double.isNaN(factors[place]) ? 1 : factors[place];
            result[place] = rule.places()[place] ? value : usual[place];
        }
        return result;
    }

    private Measure.LinkChoice links(int item) {
        if (values.has(Key.LINKS_BEYOND.of(item))) {
            Route.requirePositions(stage.territory(), where(Key.LINKS_BEYOND, item));
        }
        Rule rule = rules.get(item);
        return new Measure.LinkChoice(rule.ends(), rule.kind(), values.number(Key.LINKS_BEYOND.of(item), -1));
    }

    private Expression cost(int item) {
        Rule rule = rules.get(item);
        return rule.cost().isPresent() && !values.has(Key.COST.of(item))
                ? rule.cost().get()
                : new Expression.Constant(values.number(Key.COST.of(item), rule.restrictive() ? 1 : 0));
    }

    private Measure.ByZone byZone(Rule.Zones zone, int item, double from) {
        if (zone.onReference()) {
            return new Measure.ByZone(zone.zones(), OptionalInt.empty());
        }
        Handle date = Key.ZONE_DATE.of(item);
        int day = (int)
                (values.has(date) && Double.isFinite(from)
                        ? stage.schedule().within(date, rules.get(item).where())
                        : stage.schedule().time(date));
        if (day > Math.max(0, from)) {
            throw where(Key.ZONE_DATE, item)
                    .error("The zones of " + stage.calendar().date(day) + " are not known when the measure begins, on "
                            + stage.calendar().date(from) + ". Choose a date no later than 'from'.");
        }
        return new Measure.ByZone(zone.zones(), OptionalInt.of(day));
    }

    private Measure.Trigger trigger(String by, int item) {
        double above = values.required(Key.ABOVE.of(item), rules.get(item).where());
        double below = values.number(Key.BELOW.of(item), above);
        if (below > above) {
            throw where(Key.BELOW, item)
                    .error("'below' ends the measure and cannot exceed 'above', which starts it. Swap them.");
        }
        return new Measure.Trigger(by, above, below, values.number(Key.MIN_DAYS.of(item), 0));
    }

    private boolean isFixed(Handle date) {
        return values.when(date).filter(Value.Fixed.class::isInstance).isPresent();
    }

    private Location where(Key key, int item) {
        return values.where(key.of(item), rules.get(item).where());
    }
}
