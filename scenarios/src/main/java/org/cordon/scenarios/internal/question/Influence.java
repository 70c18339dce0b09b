package org.cordon.scenarios.internal.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.mobility.Link;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Groups;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Route;
import org.cordon.scenarios.internal.plan.Schedule;
import org.cordon.scenarios.internal.plan.Scope;
import org.cordon.scenarios.internal.plan.Value;
import org.cordon.scenarios.internal.plan.Values;

/** Finds the varied values that can have no effect, whatever the others are. It says so only when it is certain. */
public final class Influence {
    private final Plan plan;
    private final List<Variable> varied;

    public Influence(Plan plan, List<Variable> varied) {
        this.plan = plan;
        this.varied = varied;
    }

    /** A sentence with the reason and the cure, if a variable can have no effect between two values. */
    public Optional<Message> whyNone(Variable variable, double low, double high) {
        return reason(variable, low, high).map(reason -> Message.of("influence.none", variable.name(), reason));
    }

    private Optional<Message> reason(Variable variable, double low, double high) {
        Handle handle = variable.handle();
        if (variable.anchor().isPresent()) {
            return Optional.empty();
        }
        if (variable.isDate()) {
            return because(
                    isAlone(variable) && events(variable, low).equals(events(variable, high)),
                    Message.of(
                            "influence.datesOutside",
                            plan.calendar().start(),
                            plan.calendar().end()));
        }
        if (handle.isOfMeasure() && !datesVary()) {
            Measure measure = plan.measures().get(handle.item());
            if (!measure.canApply(plan.calendar())) {
                return Optional.of(Message.of("influence.neverInForce", measure.name()));
            }
        }
        if (handle.key().section().equals("mobility")) {
            return ofRoute(handle);
        }
        return variable.isByPlace() ? unused(handle).or(() -> uncovered(variable)) : Optional.empty();
    }

    private Optional<Message> ofRoute(Handle handle) {
        Route route = plan.outline().routes().get(handle.item());
        List<Link> listed = route.span().listed().orElse(List.of());
        if (route.law() == Route.Law.FILE && handle.key() == Key.RATE) {
            return Optional.of(Message.of("influence.valueFromFile"));
        }
        return because(
                route.isFile()
                        && handle.key() == Key.DELAY
                        && listed.stream().noneMatch(link -> Double.isNaN(link.delay())),
                Message.of("influence.delayFromFile"));
    }

    private Optional<Message> unused(Handle handle) {
        String name = handle.name();
        boolean inCost = handle.isOfMeasure()
                && plan.measures().get(handle.item()).cost().names().contains(name);
        if (handle.key() == Key.SEED_SIZE || inCost) {
            return Optional.empty();
        }
        List<Route> routes = plan.outline().routes();
        if (name.equals(Measure.MOBILITY)) {
            return because(routes.isEmpty(), Message.of("influence.noLinks"));
        }
        if (plan.isContacts(name)) {
            return because(!plan.modelFile().usesPrevalence(), Message.of("influence.noPrevalence"));
        }
        return because(
                !plan.modelFile().uses(name, routes.stream().anyMatch(Route::travels)),
                Message.of("influence.unused", name));
    }

    /** Whether, in every place, something else decides. */
    private Optional<Message> uncovered(Variable variable) {
        Handle handle = variable.handle();
        int[] places = IntStream.range(0, plan.territory().size())
                .filter(variable.scope()::contains)
                .filter(place -> owns(handle, place))
                .toArray();
        if (places.length == 0) {
            return Optional.of(Message.of("influence.noPlace"));
        }
        if (Arrays.stream(Groups.indices(groups(handle))).noneMatch(variable.scope()::containsGroup)) {
            return Optional.of(Message.of("influence.noGroup"));
        }
        if (!variable.scope().hasGroups() && Arrays.stream(places).allMatch(place -> hasOwnValue(variable, place))) {
            return Optional.of(Message.of("influence.ownValues"));
        }
        return because(
                handle.key() != Key.SEED_SIZE
                        && handle.key() != Key.MULTIPLY
                        && !datesVary()
                        && Arrays.stream(places).allMatch(place -> isAlwaysSet(handle, place)),
                Message.of("influence.alwaysSet", handle.name()));
    }

    private boolean[] groups(Handle handle) {
        return switch (handle.key()) {
            case SEED_SIZE -> plan.outline().seeds().get(handle.item()).groups();
            case SET, MULTIPLY -> plan.measures().get(handle.item()).groups();
            default -> plan.groups().all();
        };
    }

    private boolean owns(Handle handle, int place) {
        return switch (handle.key()) {
            case SEED_SIZE -> plan.outline().seeds().get(handle.item()).places()[place];
            case SET, MULTIPLY ->
                isBorrowed() || plan.measures().get(handle.item()).places()[place];
            default -> true;
        };
    }

    private boolean hasOwnValue(Variable variable, int place) {
        Handle handle = variable.handle();
        Scope.Cover cover = variable.scope().cover();
        if (handle.key() == Key.MODEL_PARAMETER) {
            double[] column = plan.territory().values().get(handle.name());
            return (column != null && !Double.isNaN(column[place]))
                    || plan.groups().values().containsKey(handle.name())
                    || plan.values().byPlace(Key.PARAMETER.of(handle.name())).layers().stream()
                            .anyMatch(layer -> layer.is(ByPlace.Sense.EACH)
                                    && !layer.scope().hasGroups()
                                    && layer.scope().contains(place))
                    || rivals(Key.PARAMETER.of(handle.name()))
                            .anyMatch(other -> other.scope().contains(place));
        }

        boolean replaced = rivals(handle).anyMatch(other -> other.scope().cover() == Scope.Cover.ALL);
        if (cover == Scope.Cover.DEFAULT
                && variable.sense() != ByPlace.Sense.FACTOR
                && !replaced
                && plan.values().byPlace(handle).names(place)) {
            return true;
        }
        return rivals(handle)
                .anyMatch(other -> other.scope().cover().compareTo(cover) > 0
                        && other.scope().contains(place));
    }

    private Stream<Variable> rivals(Handle handle) {
        return varied.stream()
                .filter(other -> other.handle().equals(handle)
                        && !other.scope().hasGroups()
                        && other.sense() != ByPlace.Sense.FACTOR);
    }

    /** Whether a later measure replaces a value in a place, at once and for as long as that value would hold. */
    private boolean isAlwaysSet(Handle handle, int place) {
        boolean ofMeasure = handle.key() == Key.SET;
        double from = ofMeasure ? Math.max(0, plan.measures().get(handle.item()).from()) : 0;
        double until = Math.min(
                plan.calendar().days(),
                ofMeasure ? plan.measures().get(handle.item()).until() : Double.POSITIVE_INFINITY);
        for (int item = ofMeasure ? handle.item() + 1 : 0;
                item < plan.measures().size() && !isBorrowed();
                item++) {
            Measure later = plan.measures().get(item);
            double[] set = later.set().get(handle.name());
            boolean certain = later.zone().isEmpty()
                    && later.trigger().isEmpty()
                    && later.ramp() == 0
                    && rivals(Key.RAMP.of(item)).findAny().isEmpty();
            if (set != null
                    && certain
                    && later.places()[place]
                    && later.isForEveryGroup()
                    && Arrays.stream(set, place * later.groups().length, (place + 1) * later.groups().length)
                            .noneMatch(Double::isNaN)
                    && later.from() <= from
                    && later.until() >= until) {
                return true;
            }
        }
        return false;
    }

    /** Whether a measure takes a value from another, which then matters beyond its own dates. */
    private boolean isBorrowed() {
        return !plan.values().borrowed().isEmpty();
    }

    private boolean datesVary() {
        return varied.stream().anyMatch(Variable::movesADate) || isBorrowed();
    }

    private boolean isAlone(Variable date) {
        return varied.stream()
                .allMatch(other -> other.equals(date)
                        || (!other.movesADate() && other.handle().key() != Key.RAMP));
    }

    /** Every date of the scenario with one of them moved, as far as the run can tell them apart. */
    private List<Double> events(Variable date, double time) {
        Value moved = new Value.Fixed(plan.calendar().start(), time, date.where());
        Values values = plan.values().with(date.handle(), moved);
        Schedule schedule = new Schedule(values, date.where());
        List<Double> events =
                new ArrayList<>(List.of((double) schedule.calendar().start().toEpochDay()));
        for (Handle handle : values.entries().keySet()) {
            if (handle.key().kind().isDate()) {
                double earliest = handle.key() == Key.FROM ? -values.number(Key.RAMP.of(handle.item()), 0) : 0;
                // Adding 0 turns −0 into 0.
                events.add(Math.max(earliest, Math.min(schedule.calendar().days() + 1, schedule.time(handle))) + 0.0);
            }
        }
        return events;
    }

    private static Optional<Message> because(boolean condition, Message reason) {
        return condition ? Optional.of(reason) : Optional.empty();
    }
}
