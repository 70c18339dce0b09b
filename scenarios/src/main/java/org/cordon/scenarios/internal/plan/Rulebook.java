package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.text.Hints;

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
                    .error(Message.of(
                            "rule.untilBeforeFrom",
                            stage.calendar().instant(until),
                            stage.calendar().instant(from),
                            rule.name()));
        }
        Map<String, double[]> set = changes(Key.SET, item);
        Map<String, boolean[]> totals = new HashMap<>();
        for (String name : set.keySet()) {
            ByPlace given = values.byPlace(Key.SET.of(item, name));
            if (given.hasTotal()) {
                int groups = rule.groups().length;
                boolean[] sharing = new boolean[stage.cells().length];
                IntStream.range(0, sharing.length)
                        .forEach(cell -> sharing[cell] = given.sharesTotal(cell / groups, cell % groups));
                totals.put(name, sharing);
            }
            requireSteadyTotals(rule, given);
        }
        Measure measure = new Measure(
                rule.name(),
                rule.role(),
                from,
                until,
                values.number(Key.RAMP.of(item), 0),
                rule.role().equals(Role.LENDER) ? new boolean[rule.places().length] : rule.places(),
                rule.groups(),
                rule.priority(),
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

    /** Only a total for the whole measure follows the places in which it is in force. */
    private static void requireSteadyTotals(Rule rule, ByPlace given) {
        for (ByPlace.Layer layer : given.layers()) {
            if (layer.is(ByPlace.Sense.TOTAL)
                    && layer.scope().hasGroups()
                    && !layer.scope().isNamed()
                    && (rule.zone().isPresent() || rule.trigger().isPresent())) {
                throw layer.where().error(Message.of("rule.groupTotal"));
            }
        }
    }

    private void check(Measure measure, int item) {
        if (!measure.priority().isEmpty()
                && measure.changed().stream().noneMatch(name -> measure.sets(name) && stage.isAmount(name))) {
            Collection<String> amounts = stage.modelFile().model().amounts();
            throw measure.where()
                    .error(Message.of(
                            "rule.priority", amounts.isEmpty() ? Message.of("rule.noAmounts") : List.copyOf(amounts)));
        }
        if (measure.changed().isEmpty()) {
            throw measure.where().error(Message.of("rule.changesNothing"));
        }
        Measure.LinkChoice links = measure.links();
        boolean choosesLinks =
                links.ends() != Measure.Ends.TOUCHING || links.kind() != Measure.Kind.BOTH || links.beyond() >= 0;
        if (choosesLinks && !measure.changed().contains(Measure.MOBILITY)) {
            throw measure.where().error(Message.of("rule.idleLinks"));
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
                                        ? Message.of("rule.costOfBoth", name)
                                        : Message.of("rule.costOfNone", name, Hints.nearest(name, measure.changed())));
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
            throw given.where().error(Message.of("rule.circle"));
        }
        pending.add(handle);
        Rule rule = rules.get(handle.item());
        boolean countsPeople = handle.key() == Key.SET && stage.isAmount(handle.name());
        double[] resolved = new Overlay(
                        stage,
                        rule.places(),
                        rule.groups(),
                        countsPeople,
                        stage.nowhere(),
                        other -> under(other, handle.name()))
                .resolve(given);
        pending.remove(handle);
        for (int cell = 0; cell < resolved.length && handle.key() == Key.MULTIPLY; cell++) {
            if (resolved[cell] < 0) {
                throw given.source(cell / rule.groups().length, cell % rule.groups().length)
                        .error(Message.of("rule.negativeFactor"));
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
                    .error(Message.of("rule.underDaily", rule.name(), name));
        }
        double[] usual = Objects.requireNonNull(parameters.get(name));
        double[] set = resolve(Key.SET.of(item, name));
        double[] factors = resolve(Key.MULTIPLY.of(item, name));
        double[] result = new double[usual.length];
        int groups = rule.groups().length;
        for (int cell = 0; cell < result.length; cell++) {
            double value = Double.isNaN(set[cell]) ? usual[cell] : set[cell];
            value *= Double.isNaN(factors[cell]) ? 1 : factors[cell];
            result[cell] = rule.places()[cell / groups] && rule.groups()[cell % groups] ? value : usual[cell];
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
                    .error(Message.of(
                            "rule.zonesTooLate",
                            stage.calendar().date(day),
                            stage.calendar().date(from)));
        }
        return new Measure.ByZone(zone.zones(), OptionalInt.of(day));
    }

    private Measure.Trigger trigger(String by, int item) {
        double above = values.required(Key.ABOVE.of(item), rules.get(item).where());
        double below = values.number(Key.BELOW.of(item), above);
        if (below > above) {
            throw where(Key.BELOW, item).error(Message.of("rule.belowOverAbove"));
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
