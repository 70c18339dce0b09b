package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Text;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ModelFile;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Value;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.question.Requirement;
import org.cordon.scenarios.internal.question.Variable;
import org.cordon.scenarios.internal.text.Hints;

/** Reads the figures that {@code optimise} lowers or limits. */
final class GoalReader {

    private static final List<String> PREFIXES = List.of("peak.", "peakAnywhere.", "final.");
    private static final int MOST_NAMED = 3;
    private static final List<String> KEYS = List.of("places", "per", "from", "until");

    private final Node root;
    private final List<Variable> varied;
    private final Plan plan;
    private final ByPlaceReader places;

    GoalReader(Document document, List<Variable> varied, Inputs inputs) {
        this.varied = varied;
        root = document.root();
        plan = document.plan();
        places = new ByPlaceReader(document.root(), plan.geography(), plan.groups(), inputs);
    }

    /** A figure's name, or a map from that name to its places and dates. */
    Goal objective(Node node) {
        if (!node.isPresent()
                || node.isList()
                || (node.isMap() && node.entries().size() != 1)) {
            throw node.error(Message.of("goal.nameOne"));
        }
        if (node.isText()) {
            return goal(node.text(), node.withEntries(Map.of()));
        }
        String name = node.entries().keySet().iterator().next();
        return goal(name, node.get(name).allow(KEYS));
    }

    /** A figure may have a list of limits, for different places or dates. */
    List<Requirement> limits(Node subject) {
        List<Requirement> limits = new ArrayList<>();
        subject.entries()
                .forEach((name, given) -> (given.isList() ? given.items() : List.of(given))
                        .forEach(node -> limits.addAll(limits(name, node))));
        return limits;
    }

    private List<Requirement> limits(String name, Node node) {
        if (!node.isMap() || !(node.has("max") || node.has("min"))) {
            throw node.error(Message.of("goal.noBound", name));
        }
        node.allow(Stream.concat(Stream.of("max", "min", "probability"), KEYS.stream())
                .toList());
        Goal goal = goal(name, node);
        if (node.has("min") && goal.kind() == Goal.Kind.PEAK) {
            throw node.get("min").error(Message.of("goal.peakHasNoMin"));
        }
        if (node.has("min")
                && node.has("max")
                && !(node.get("min").number() < node.get("max").number())) {
            throw node.error(Message.of("goal.bounds"));
        }
        OptionalDouble probability = probability(node.get("probability"));
        return Stream.of("max", "min")
                .filter(node::has)
                .map(side ->
                        new Requirement(goal, side.equals("max"), node.get(side).number(), probability))
                .toList();
    }

    private static OptionalDouble probability(Node node) {
        if (node.isPresent() && !(node.number() > 0 && node.number() < 1)) {
            throw node.error(Message.of("goal.probability"));
        }
        return node.isPresent() ? OptionalDouble.of(node.number()) : OptionalDouble.empty();
    }

    Goal goal(String name, Node node) {
        String prefix = PREFIXES.stream().filter(name::startsWith).findFirst().orElse("");
        Goal.Kind kind =
                switch (prefix.isEmpty() ? name : prefix) {
                    case "cost" -> Goal.Kind.COST;
                    case "deaths" -> Goal.Kind.GAIN;
                    case "infections" -> Goal.Kind.SUM;
                    case "final." -> Goal.Kind.FINAL;
                    case "peak.", "peakAnywhere." -> Goal.Kind.PEAK;
                    default -> throw node.error(Message.of("goal.unknown", name));
                };
        int first = day(node.get("from"), 0);
        int last =
                day(node.get("until"), plan.calendar().days()) - (kind == Goal.Kind.PEAK && node.has("until") ? 1 : 0);
        last = Math.min(last, plan.calendar().days());
        if (first > last || (first == last && kind != Goal.Kind.PEAK && kind != Goal.Kind.FINAL)) {
            throw node.error(Message.of(
                    "goal.noDay", plan.calendar().start(), plan.calendar().end()));
        }
        if (kind == Goal.Kind.COST && node.has("places")) {
            throw node.get("places").error(Message.of("goal.costHasNoPlaces"));
        }
        if (kind == Goal.Kind.FINAL && node.has("from")) {
            throw node.get("from").error(Message.of("goal.finalHasNoFrom"));
        }
        return new Goal(
                name,
                scope(node),
                kind,
                columns(kind, name.substring(prefix.length()), node),
                areas(node, prefix.equals("peakAnywhere.")),
                first,
                last,
                List.of());
    }

    private static Message scope(Node node) {
        List<Message> parts = KEYS.stream()
                .filter(node::has)
                .map(key -> Message.of("goal.key", key, Text.few(node.get(key).texts(), MOST_NAMED)))
                .toList();
        return parts.isEmpty() ? Message.NONE : Message.of("goal.scope", parts);
    }

    private List<String> columns(Goal.Kind kind, String subject, Node node) {
        ModelFile model = plan.modelFile();
        if (kind == Goal.Kind.COST) {
            return List.of();
        }
        if (kind == Goal.Kind.GAIN || kind == Goal.Kind.SUM) {
            List<String> role = kind == Goal.Kind.GAIN
                    ? model.roles().deaths()
                    : model.roles().infections();
            if (role.isEmpty()) {
                throw node.error(Message.of("goal.noRole", subject));
            }
            return role;
        }
        if (model.columns().contains(subject)) {
            return List.of(subject);
        }
        if (subject.equals("hospital") && !model.roles().hospital().isEmpty()) {
            return model.roles().hospital();
        }
        throw node.error(Message.of("goal.noColumn", subject, Hints.nearest(subject, model.columns())));
    }

    private List<Goal.Area> areas(Node node, boolean each) {
        if (!each && node.has("per")) {
            throw node.get("per").error(Message.of("goal.perAlone"));
        }
        Territory territory = plan.territory();
        int[] chosen = (node.has("places")
                        ? node.get("places").texts().stream().flatMapToInt(name -> named(name, node.get("places")))
                        : IntStream.range(0, territory.size()))
                .filter(place -> plan.sizes()[place] > 0)
                .sorted()
                .distinct()
                .toArray();
        if (chosen.length == 0) {
            throw node.error(Message.of("goal.nobody"));
        }
        if (!each) {
            return List.of(new Goal.Area("", chosen));
        }
        if (node.get("per").choice("place", "parent").equals("place")) {
            return Arrays.stream(chosen)
                    .mapToObj(place -> new Goal.Area(territory.place(place).name(), new int[] {place}))
                    .toList();
        }
        Territory.Grouping grouping =
                territory.grouping().orElseThrow(() -> node.get("per").error(Message.of("goal.noParents")));
        return Arrays.stream(chosen)
                .map(place -> grouping.parentOf()[place])
                .sorted()
                .distinct()
                .mapToObj(parent -> new Goal.Area(
                        grouping.parents().place(parent).name(),
                        Arrays.stream(chosen)
                                .filter(place -> grouping.parentOf()[place] == parent)
                                .toArray()))
                .toList();
    }

    private IntStream named(String name, Node node) {
        return name.equals(Territory.ALL)
                ? IntStream.range(0, plan.territory().size())
                : Arrays.stream(places.scope(name, node.where()).places());
    }

    private int day(Node date, int otherwise) {
        if (!date.isPresent()) {
            return otherwise;
        }
        if (new DateReader(root).read(date, false) instanceof Value.Relative relative
                && varied.stream()
                        .anyMatch(each ->
                                each.movesADate() && plan.schedule().follows(relative.anchor(), each.handle()))) {
            throw date.error(Message.of("goal.movingDate"));
        }
        double time = plan.schedule().time(new DateReader(root).read(date, false));
        return (int) Math.max(0, Math.min(plan.calendar().days() + 1, time));
    }
}
