package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Scope;
import org.cordon.scenarios.internal.plan.Splice;
import org.cordon.scenarios.internal.question.DecisionVariable;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.question.Influence;
import org.cordon.scenarios.internal.question.Requirement;
import org.cordon.scenarios.internal.question.Variable;

/** Reads {@code optimise.vary}. */
final class DecisionVariableReader {

    private static final int MOST_VALUES = 5000;

    /** An entry, resolved in the scenario as it was given. */
    private record Entry(Variable variable, double min, double max, Node node) {

        boolean isOfMeasure() {
            return variable.handle().isOfMeasure();
        }
    }

    private final Document given;
    private final Plan plan;
    private final Names names;
    private final List<Entry> entries = new ArrayList<>();

    /** The plan that the decisions act on. */
    final Splice splice;

    DecisionVariableReader(Document given, Node vary, Inputs inputs) {
        this.given = given;
        plan = given.plan();
        names = new Names(given, inputs);
        vary.entries().forEach((name, node) -> entries.add(entry(name, node)));
        if (entries.isEmpty()) {
            throw vary.error(Message.of("vary.nothing"));
        }
        names.requireSteadyAnchors(variables());
        names.warnOfFittedWeeks(variables());
        Influence influence = new Influence(plan, variables());
        entries.forEach(entry -> influence
                .whyNone(entry.variable(), entry.min(), entry.max())
                .ifPresent(reason -> {
                    throw entry.node().error(reason);
                }));
        splice = WeeklyReader.ofMeasures(
                given,
                entries.stream()
                        .filter(entry -> WeeklyReader.isWeekly(entry.node()))
                        .map(this::splittable)
                        .collect(Collectors.toSet()));
        Limits.check(
                entries.stream()
                        .mapToLong(entry -> (long) scopes(entry).size()
                                * (WeeklyReader.isWeekly(entry.node())
                                        ? splice.items(entry.variable().handle().item())
                                                .size()
                                        : 1))
                        .sum(),
                MOST_VALUES,
                Message.of("vary.values"),
                vary.where(),
                Message.of("vary.shareValues"));
    }

    /** In the scenario as it was given. */
    List<Variable> variables() {
        return entries.stream().map(Entry::variable).toList();
    }

    List<DecisionVariable> decisions() {
        return entries.stream().map(this::decision).toList();
    }

    /** A limit for each entry that has a {@code stock}. */
    List<Requirement> stocks() {
        return entries.stream()
                .filter(entry -> entry.node().has("stock"))
                .map(this::stock)
                .toList();
    }

    private Entry entry(String name, Node node) {
        if (!node.isMap()) {
            throw node.error(Message.of("vary.noBounds", name));
        }
        node.allow("min", "max", "by", "varies", "stock");
        Variable variable = levels(node).contains("group")
                ? names.requireForEachGroup(name, node.where())
                : names.require(name, node.where());
        if (variable.movesCalendar(plan)
                || List.of("solver", "territory")
                        .contains(variable.handle().key().section())
                || variable.handle().key() == Key.COST) {
            throw node.error(Message.of("vary.sameTerms"));
        }
        double min = names.read(variable.quantity(), node.get("min"));
        double max = names.read(variable.quantity(), node.get("max"));
        if (!(min < max)) {
            throw node.error(Message.of("vary.bounds"));
        }
        for (Entry other : entries) {
            boolean parted = !levels(node).isEmpty() || !levels(other.node()).isEmpty();
            if (other.variable().isSame(variable)
                    || (parted && other.variable().handle().equals(variable.handle()))) {
                throw node.error(Message.of("vary.twice", other.variable().name()));
            }
        }
        return new Entry(variable, min, max, node);
    }

    private static List<String> levels(Node entry) {
        Node by = entry.get("by");
        List<String> levels = (by.isList() ? by.items() : List.of(by))
                .stream()
                        .map(level -> level.choice("all", "place", "parent", "group"))
                        .filter(level -> !level.equals("all"))
                        .toList();
        if (levels.contains("place") && levels.contains("parent")) {
            throw by.error(Message.of("vary.placeOrParent"));
        }
        return levels;
    }

    /** The measure that an entry splits into weeks. */
    private int splittable(Entry entry) {
        Handle handle = entry.variable().handle();
        if (handle.key() != Key.SET && handle.key() != Key.MULTIPLY) {
            throw entry.node().error(Message.of("weekly.onlyMeasures"));
        }
        int item = handle.item();
        Measure measure = plan.measures().get(item);
        boolean moves = entries.stream()
                .map(other -> other.variable().handle())
                .anyMatch(other -> other.equals(Key.RAMP.of(item))
                        || (other.key().kind().isDate()
                                && Stream.of(Key.FROM, Key.UNTIL, Key.ZONE_DATE)
                                        .anyMatch(key -> plan.schedule().follows(key.of(item), other))));
        if (moves
                || measure.trigger().isPresent()
                || measure.ramp() > 0
                || !measure.canApply(plan.calendar())
                || measure.from() == plan.calendar().days()) {
            throw entry.node().error(Message.of("weekly.needsFixedDates", measure.name()));
        }
        plan.values().entries().values().stream()
                .filter(ByPlace.class::isInstance)
                .flatMap(value -> ((ByPlace) value).layers().stream())
                .filter(layer -> layer.amount() instanceof ByPlace.Under under && under.measure() == item)
                .findFirst()
                .ifPresent(layer -> {
                    throw layer.where().error(Message.of("weekly.noValueUnder", measure.name()));
                });
        if (measure.isFittedWeek()) {
            throw entry.node().error(Message.of("weekly.alsoUnder", measure.name(), "estimate"));
        }
        for (String section : List.of("uncertain", "estimate")) {
            given.root().get(section).entries().forEach((name, node) -> {
                if (Names.handle(names.address(name, node.where()))
                        .filter(other -> other.isOfMeasure() && other.item() == item)
                        .isPresent()) {
                    throw node.error(Message.of("weekly.alsoUnder", measure.name(), section));
                }
            });
        }
        return item;
    }

    private DecisionVariable decision(Entry entry) {
        Variable variable = entry.variable();
        Handle handle = variable.handle();
        List<Integer> items = entry.isOfMeasure() ? splice.items(handle.item()) : List.of(handle.item());
        boolean weekly = WeeklyReader.isWeekly(entry.node());
        List<DecisionVariable.Slot> slots = new ArrayList<>();
        for (List<Integer> together : weekly ? items.stream().map(List::of).toList() : List.of(items)) {
            Optional<Measure> week =
                    weekly ? Optional.of(splice.plan().measures().get(together.get(0))) : Optional.empty();
            String name = week.map(measure -> weekName(measure, variable)).orElse(variable.name());
            scopes(entry)
                    .forEach((suffix, scope) -> slots.add(new DecisionVariable.Slot(
                            name.endsWith("*") ? name.substring(0, name.length() - 1) + suffix + "*" : name + suffix,
                            together.stream()
                                    .map(item -> (suffix.isEmpty() ? variable : variable.in(scope)).after(splice, item))
                                    .toList(),
                            week.map(Measure::from).orElse(0.0))));
        }
        return new DecisionVariable(
                variable,
                entry.min(),
                entry.max(),
                slots,
                entry.isOfMeasure() ? plan.measures().get(handle.item()).name() : "",
                entry.isOfMeasure() ? items : List.of());
    }

    private static String weekName(Measure week, Variable variable) {
        return week.name()
                + variable.name()
                        .substring(variable.name()
                                .lastIndexOf("." + variable.handle().name()));
    }

    /** By what each adds to the name. Only the places and groups that its measure covers, and that have people, get a value. */
    private Map<String, Scope> scopes(Entry entry) {
        List<String> levels = levels(entry.node());
        Map<String, Scope> scopes = new LinkedHashMap<>();
        parts(entry, levels.contains("parent") ? "parent" : "place")
                .forEach((code, place) -> parts(entry, "group").forEach((label, group) -> {
                    Scope scope = place.in(group.among());
                    if (levels.isEmpty() || isCovered(entry, scope)) {
                        scopes.put((levels.size() > 1 ? ".groups" : "") + label + code, scope);
                    }
                }));
        return scopes;
    }

    /** By a dot and its code. If the entry is not by that level, its own scope, with no code. */
    private Map<String, Scope> parts(Entry entry, String level) {
        if (!levels(entry.node()).contains(level)) {
            return Map.of("", entry.variable().scope());
        }
        Map<String, Scope> parts = new LinkedHashMap<>();
        EstimationReader.parts(plan, entry.variable(), entry.node().get("by").withText(level))
                .forEach(part -> parts.put("." + part.place().code(), part.scope()));
        return parts;
    }

    private boolean isCovered(Entry entry, Scope scope) {
        int groups = plan.groups().size();
        Optional<Measure> measure = entry.isOfMeasure()
                ? Optional.of(plan.measures().get(entry.variable().handle().item()))
                : Optional.empty();
        return IntStream.range(0, plan.cells().length)
                .anyMatch(cell -> scope.contains(cell / groups, cell % groups)
                        && plan.cells()[cell] > 0
                        && measure.map(own -> own.places()[cell / groups] && own.groups()[cell % groups])
                                .orElse(true));
    }

    private Requirement stock(Entry entry) {
        DecisionVariable decision = decision(entry);
        Handle handle = entry.variable().handle();
        if (handle.key() != Key.SET || !decision.countsPeople(plan)) {
            throw entry.node().get("stock").error(Message.of("vary.stockOfPeople"));
        }
        Goal goal = new Goal(
                Goal.STOCK_OF + entry.variable().name(),
                Message.NONE,
                Goal.Kind.STOCK,
                List.of(),
                List.of(new Goal.Area("", new int[0])),
                0,
                plan.calendar().days(),
                decision.measures().stream()
                        .map(item -> Key.SET.of(item, handle.name()))
                        .toList());
        return new Requirement(goal, true, entry.node().get("stock").positive(), OptionalDouble.empty());
    }
}
