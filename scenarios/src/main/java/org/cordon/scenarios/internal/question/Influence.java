package org.cordon.scenarios.internal.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.internal.input.Text;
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
    public Optional<String> whyNone(Variable variable, double low, double high) {
        return reason(variable, low, high)
                .map(reason -> Text.quote(variable.name()) + " can have no effect: " + reason + ".");
    }

    private Optional<String> reason(Variable variable, double low, double high) {
        Handle handle = variable.handle();
        if (variable.anchor().isPresent()) {
            return Optional.empty();
        }
        if (variable.isDate()) {
            return because(
                    isAlone(variable) && events(variable, low).equals(events(variable, high)),
                    "all its dates are outside the run, from " + plan.calendar().start() + " to "
                            + plan.calendar().end() + ". Choose others, or change the end with --set end=DATE");
        }
        if (handle.key().section().equals("measures") && !datesVary()) {
            Measure measure = plan.measures().get(handle.item());
            if (!measure.canApply(plan.calendar())) {
                return Optional.of("'" + measure.name() + "' is never in force during the run. Change its dates");
            }
        }
        if (handle.key().section().equals("mobility")) {
            return ofRoute(handle);
        }
        return variable.isByPlace() ? unused(handle).or(() -> uncovered(variable)) : Optional.empty();
    }

    private Optional<String> ofRoute(Handle handle) {
        Route route = plan.outline().routes().get(handle.item());
        List<Link> listed = route.span().listed().orElse(List.of());
        if (route.law() == Route.Law.FILE && handle.key() == Key.RATE) {
            return Optional.of("the file gives each link its value. Vary 'scale'");
        }
        return because(
                route.isFile()
                        && handle.key() == Key.DELAY
                        && listed.stream().noneMatch(link -> Double.isNaN(link.delay())),
                "the file gives each link its delay. Change the file");
    }

    private Optional<String> unused(Handle handle) {
        String name = handle.name();
        boolean inCost = handle.key().section().equals("measures")
                && plan.measures().get(handle.item()).cost().names().contains(name);
        if (handle.key() == Key.SEED_SIZE || inCost) {
            return Optional.empty();
        }
        List<Route> routes = plan.outline().routes();
        if (name.equals(Measure.MOBILITY)) {
            return because(routes.isEmpty(), "the scenario has no links. Add 'mobility'");
        }
        if (plan.isContacts(name)) {
            return because(!plan.modelFile().usesPrevalence(), "no flow uses prevalence(…). Change the model");
        }
        return because(
                !plan.modelFile().uses(name, routes.stream().anyMatch(Route::travels)),
                "no flow, indicator or travel uses " + name + ". Vary another parameter");
    }

    /** Whether, in every place, something else decides. */
    private Optional<String> uncovered(Variable variable) {
        Handle handle = variable.handle();
        int[] places = IntStream.range(0, plan.territory().size())
                .filter(variable.scope()::contains)
                .filter(place -> owns(handle, place))
                .toArray();
        if (places.length == 0) {
            return Optional.of("it names no place of its measure or seed. Name one of those");
        }
        if (Arrays.stream(Groups.indices(groups(handle))).noneMatch(variable.scope()::containsGroup)) {
            return Optional.of("it names no group of its measure or seed. Name one of those");
        }
        if (!variable.scope().hasGroups() && Arrays.stream(places).allMatch(place -> hasOwnValue(variable, place))) {
            return Optional.of(
                    "every place that it covers has a value of its own. Vary the whole value, or multiply it with NAME*");
        }
        return because(
                handle.key() != Key.SEED_SIZE
                        && handle.key() != Key.MULTIPLY
                        && !datesVary()
                        && Arrays.stream(places).allMatch(place -> isAlwaysSet(handle, place)),
                "a measure sets " + handle.name() + " for as long as it applies. Vary that measure's value");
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
        return plan.values().entries().values().stream()
                .anyMatch(value -> value instanceof ByPlace byPlace
                        && byPlace.layers().stream().anyMatch(layer -> layer.amount() instanceof ByPlace.Under));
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

    private static Optional<String> because(boolean condition, String reason) {
        return condition ? Optional.of(reason) : Optional.empty();
    }
}
