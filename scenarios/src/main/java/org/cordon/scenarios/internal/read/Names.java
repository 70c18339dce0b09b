package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Address;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.FittedDates;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Scope;
import org.cordon.scenarios.internal.plan.Value;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Variable;

/** Resolves the names that studies vary, and reads the numbers and dates given for them. */
final class Names {
    private static final String DATE = "(start|end|.+\\.(?:from|until|date))";

    /** The days from one date to another, as in {@code lockdown.until - lockdown.from}. */
    private static final Pattern SPAN = Pattern.compile(DATE + "\\s*[-−]\\s*" + DATE);

    /** A date that was given for a quantity as so many days after another, and read as the scenario has that one. */
    private record Anchored(Quantity quantity, Value.Relative date, String text) {}

    private final List<Anchored> anchored = new ArrayList<>();
    private final Document document;
    private final Plan plan;
    private final Inputs inputs;
    private final ByPlaceReader places;

    Names(Document document, Inputs inputs) {
        this.document = document;
        plan = document.plan();
        places = new ByPlaceReader(document.root(), plan.geography(), plan.groups(), inputs);
        this.inputs = inputs;
    }

    /** The handle that an address leads to, if there is one. */
    static Optional<Handle> handle(Address address) {
        List<String> steps = new ArrayList<>(address.steps());
        if (address.isByPlace() && steps.get(0).equals("seeds")) {
            steps.set(2, "people");
        }
        for (Key key : Key.values()) {
            List<String> pattern = key.steps();
            boolean matches = pattern.size() == steps.size()
                    && IntStream.range(0, steps.size())
                            .allMatch(n -> "#*".contains(pattern.get(n))
                                    || pattern.get(n).equals(steps.get(n)));
            if (matches) {
                int item = pattern.contains("#") ? Integer.parseInt(steps.get(1)) - 1 : 0;
                return Optional.of(key.of(item, pattern.contains("*") ? address.last() : ""));
            }
        }
        return Optional.empty();
    }

    Address address(String name, Location where) {
        Matcher span = SPAN.matcher(name);
        String bare = span.matches()
                ? span.group(1)
                : name.endsWith("*") ? name.substring(0, name.length() - 1).strip() : name;
        Set<String> known = new LinkedHashSet<>(plan.parameters().keySet());
        known.addAll(plan.groups().factors());
        return Address.of(bare, document.root(), known, where);
    }

    Variable require(String name, Location where) {
        return doubted(requireForEachGroup(name, where));
    }

    /** The same for a study that gives each group a value of its own. */
    Variable requireForEachGroup(String name, Location where) {
        return resolve(name, where).orElseThrow(() -> {
            // Given a number, the reader may know better what is wrong with the name.
            if (!List.of("observations", "estimate", "uncertain", "optimise")
                    .contains(address(name, where).steps().get(0))) {
                Node one = blank(name, where).withText("1");
                document.with(address(name, where).replace(document.root(), one));
            }
            return where.error(Message.of("variable.unused", name));
        });
    }

    /** Empty if the name is not that of a number or a date of this plan. A final star makes it a factor. */
    Optional<Variable> find(String name, Location where) {
        return resolve(name, where).map(this::doubted);
    }

    private Variable doubted(Variable variable) {
        if (variable.isByPlace()
                && variable.sense() != ByPlace.Sense.FACTOR
                && !variable.scope().hasGroups()
                && isByGroup(variable.handle())) {
            inputs.warn(
                    variable.where().say(Message.of("variable.sameForGroups", variable.name(), variable.name() + "*")));
        }
        return variable;
    }

    private Optional<Variable> resolve(String name, Location where) {
        Address address = address(name, where);
        return handle(address).filter(plan.outline()::has).map(handle -> variable(name, handle, address, where));
    }

    /** A date gives days from the start. */
    double read(Quantity quantity, Node value) {
        if (quantity.dates().isEmpty()) {
            return value.number();
        }
        Value.When date = new DateReader(document.root()).read(value, false);
        if (date instanceof Value.Relative relative) {
            anchored.add(
                    new Anchored(quantity, relative, value.text().replaceFirst("\\s*[-+−]\\s*[\\d.]+( *days?)?$", "")));
        }
        double time = plan.schedule().time(date);
        if (Double.isInfinite(time)) {
            throw value.error(Message.of("variable.endless"));
        }
        return time;
    }

    /** Refuses the dates that were read as relative to one which another of a study's variables moves. */
    void requireSteadyAnchors(List<Variable> varied) {
        for (Anchored given : anchored) {
            for (Variable other : varied) {
                if (other.movesADate()
                        && !other.quantity().equals(given.quantity())
                        && plan.schedule().follows(given.date().anchor(), other.handle())) {
                    throw given.date()
                            .where()
                            .error(Message.of(
                                    "variable.movingAnchor",
                                    given.text(),
                                    given.quantity().name() + " - " + given.text()));
                }
            }
        }
    }

    /** Warns of the dates that would move measures away from the weekly values that were fitted with them. */
    void warnOfFittedWeeks(List<Variable> varied) {
        for (Variable variable : varied) {
            List<String> left = FittedDates.leftBehindBy(plan, variable.handle());
            if (!left.isEmpty()) {
                inputs.warn(variable.where().say(Message.of("weekly.staleInStudy", variable.name(), left)));
            }
        }
    }

    /** A node for the texts of an option. */
    Node blank(String name, Location where) {
        return Node.absent(name, where, document.root().finder());
    }

    /** Either may be empty. */
    private List<String> groupAndPlace(Address address) {
        List<String> parts = address.groupAndPlace();
        if (parts.isEmpty()) {
            return places.isGroup(address.place()) ? List.of(address.place(), "") : List.of("", address.place());
        }
        return List.of(parts.get(0), parts.size() > 1 ? parts.get(1) : "");
    }

    private boolean isByGroup(Handle handle) {
        ByPlace given = plan.values().byPlace(handle);
        boolean own = handle.key() == Key.PARAMETER
                && given.layers().isEmpty()
                && plan.groups().values().containsKey(handle.name());
        return own || given.hasGroups();
    }

    private Variable variable(String name, Handle handle, Address address, Location where) {
        Key.Kind kind = handle.key().kind();
        boolean factor = name.endsWith("*");
        if (factor
                && (kind.isDate()
                        || (handle.key() != Key.PARAMETER && !plan.values().has(handle)))) {
            throw where.error(Message.of("variable.nothingToMultiply"));
        }
        List<String> parts = groupAndPlace(address);
        String place = parts.get(1);
        Scope.Among among = parts.get(0).isEmpty() ? Scope.Among.EVERYONE : places.among(parts.get(0), where);
        Scope scope = (switch (place) {
                    case "", "total" -> Scope.ALL;
                    case "default" -> Scope.DEFAULT;
                    default -> places.scope(place, where);
                })
                .in(among);
        ByPlace.Sense sense = ByPlaceReader.sense(handle, address.last(), scope);
        if (place.equals("total")) {
            if (handle.key() == Key.MULTIPLY || sense == ByPlace.Sense.PER_HEAD) {
                throw where.error(Message.of("variable.noTotal"));
            }
            sense = ByPlace.Sense.TOTAL;
        }
        Matcher span = SPAN.matcher(name);
        Optional<Handle> anchor = span.matches() && kind.isDate()
                ? Optional.of(new DateReader(document.root()).anchor(span.group(2), blank(name, where)))
                : Optional.empty();
        Quantity quantity =
                new Quantity(name, kind.isDate() && anchor.isEmpty() ? Optional.of(plan.calendar()) : Optional.empty());
        return new Variable(quantity, handle, anchor, scope, factor ? ByPlace.Sense.FACTOR : sense, where);
    }
}
