package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.mobility.LinksTable;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Handle;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Scope;
import org.cordon.scenarios.internal.plan.Splice;
import org.cordon.scenarios.internal.plan.Weekly;
import org.cordon.scenarios.internal.question.Estimation;
import org.cordon.scenarios.internal.question.Influence;
import org.cordon.scenarios.internal.question.ObservedLinks;
import org.cordon.scenarios.internal.question.Quantity;
import org.cordon.scenarios.internal.question.Source;
import org.cordon.scenarios.internal.question.Unknown;
import org.cordon.scenarios.internal.question.Variable;

/** Reads what a fit needs: {@code estimate}, the observations, and the observed links of gravity laws. */
public final class EstimationReader {
    private static final int MOST = 2000;

    private final Document document;
    private final Plan plan;
    private final Inputs inputs;
    private final Names names;

    private EstimationReader(Document document) {
        this.document = document;
        plan = document.plan();
        inputs = document.inputs();
        names = new Names(document, inputs);
    }

    /** Its plan has a {@link Weekly} value for each parameter that varies. */
    public static Estimation read(Document document) {
        EstimationReader reader = new EstimationReader(document);
        List<Source> sources = ObservationsReader.read(document, reader.inputs);
        if (sources.isEmpty()) {
            throw document.plan().where("observations").error(Message.of("estimate.noObservations"));
        }
        return reader.estimation(sources, reader::laws);
    }

    /** Reads {@code estimate} alone, which needs no file. */
    public static Estimation withoutData(Document document) {
        return new EstimationReader(document).estimation(List.of(), List::of);
    }

    private Estimation estimation(List<Source> sources, Supplier<List<ObservedLinks>> lawsToFit) {
        Splice splice = WeeklyReader.ofParameters(document);
        List<Unknown> unknowns = unknowns(splice);
        List<ObservedLinks> laws = lawsToFit.get();
        return new Estimation(splice.plan().noting(inputs.warnings()), sources, unknowns, laws);
    }

    /** One entry of {@code estimate}, with only the weeks that the scenario has. */
    static List<Unknown> entry(Document document, String name, Node bounds) {
        return byWeek(new EstimationReader(document).unknown(name, bounds), bounds, document.plan());
    }

    /** One for each week that it has in a plan, if it varies. */
    private static List<Unknown> byWeek(Unknown whole, Node node, Plan plan) {
        if (!WeeklyReader.isWeekly(node)) {
            if (node.has("drift")) {
                throw node.get("drift").error(Message.of("estimate.driftAlone"));
            }
            return List.of(whole);
        }
        String name = whole.variable().name();
        List<Unknown> weeks = new ArrayList<>();
        for (Handle week : Weekly.of(plan, name).weeks()) {
            Quantity quantity = new Quantity(plan.measures().get(week.item()).name() + "." + name, Optional.empty());
            weeks.add(whole.of(
                    new Variable(quantity, week, Optional.empty(), Scope.ALL, ByPlace.Sense.EACH, node.where()),
                    Optional.of(new Unknown.Week(name, weeks.size(), positive(node.get("drift"))))));
        }
        return weeks;
    }

    private List<Unknown> unknowns(Splice splice) {
        Node node = document.root().get("estimate");
        List<Variable> given = new ArrayList<>();
        List<Unknown> all = new ArrayList<>();
        node.entries().forEach((name, bounds) -> {
            Unknown whole = unknown(name, bounds);
            given.add(whole.variable());
            List<Unknown> own =
                    byWeek(whole.of(whole.variable().after(splice), Optional.empty()), bounds, splice.plan());
            for (Unknown other : all) {
                if (own.stream().anyMatch(each -> each.variable().isSame(other.variable()))) {
                    throw bounds.error(
                            Message.of("estimate.twice", other.variable().name()));
                }
            }
            all.addAll(own);
        });
        if (all.isEmpty()) {
            throw node.error(Message.of("estimate.nothing"));
        }
        Limits.check(
                all.stream().mapToInt(Unknown::size).sum(),
                MOST,
                Message.of("estimate.values"),
                node.where(),
                Message.of("estimate.shareValues"));
        List<Variable> variables = all.stream().map(Unknown::variable).toList();
        names.requireSteadyAnchors(given);
        if (all.stream().allMatch(unknown -> unknown.week().isEmpty())) {
            names.warnOfFittedWeeks(given);
        }
        Influence influence = new Influence(splice.plan(), variables);
        all.stream()
                .filter(unknown -> unknown.week().isEmpty())
                .forEach(unknown -> influence
                        .whyNone(unknown.variable(), unknown.min(), unknown.max())
                        .ifPresent(inputs::warn));
        return all;
    }

    private Unknown unknown(String name, Node node) {
        boolean byGroup = node.isMap() && node.get("by").text("").equals("group");
        Variable variable = byGroup ? names.requireForEachGroup(name, node.where()) : names.require(name, node.where());
        node.allow("min", "max", "by", "spread", "prior", "priorSpread", "varies", "drift");
        if (variable.movesCalendar(plan)) {
            throw node.error(Message.of("estimate.calendar"));
        }
        double min = names.read(variable.quantity(), node.get("min"));
        double max = names.read(variable.quantity(), node.get("max"));
        if (!(min < max)) {
            throw node.error(Message.of("estimate.bounds"));
        }
        OptionalDouble prior = node.has("prior")
                ? OptionalDouble.of(names.read(variable.quantity(), node.get("prior")))
                : OptionalDouble.empty();
        if (prior.orElse(min) < min || prior.orElse(max) > max) {
            throw node.get("prior").error(Message.of("estimate.priorOutside"));
        }
        return new Unknown(
                variable,
                min,
                max,
                parts(plan, variable, node.get("by")),
                positive(node.get("spread")),
                prior,
                positive(node.get("priorSpread")),
                Optional.empty());
    }

    static List<Unknown.Part> parts(Plan plan, Variable variable, Node by) {
        String level = by.choice("all", "place", "parent", "group");
        if (level.equals("all")) {
            return List.of();
        }
        boolean whole = variable.isByPlace()
                && variable.handle().key() != Key.MODEL_PARAMETER
                && variable.scope().cover() == Scope.Cover.ALL
                && !(level.equals("group") && variable.scope().hasGroups());
        if (!whole) {
            throw by.error(Message.of("estimate.notWhole", level));
        }
        Territory territory = plan.territory();
        List<Unknown.Part> parts = new ArrayList<>();
        if (level.equals("group")) {
            if (!plan.groups().isPresent()) {
                throw by.error(Message.of("estimate.noGroups"));
            }
            for (String label : plan.groups().names().labels()) {
                Scope scope = Scope.ALL.in(new Scope.Among(label, new int[] {parts.size()}));
                parts.add(new Unknown.Part(new Place(label, label, 1), scope));
            }
            return parts;
        }
        if (level.equals("place")) {
            for (Place place : territory.places()) {
                int[] own = {parts.size()};
                parts.add(new Unknown.Part(place, new Scope(Scope.Cover.PLACE, place.code(), own)));
            }
            return parts;
        }
        Territory.Grouping grouping =
                territory.grouping().orElseThrow(() -> by.error(Message.of("estimate.noParents")));
        for (Place parent : grouping.parents().places()) {
            int[] members = grouping.members(parts.size());
            parts.add(new Unknown.Part(parent, new Scope(Scope.Cover.PARENT, parent.name(), members)));
        }
        return parts;
    }

    private static OptionalDouble positive(Node node) {
        return node.isPresent() ? OptionalDouble.of(node.positive()) : OptionalDouble.empty();
    }

    private List<ObservedLinks> laws() {
        List<ObservedLinks> laws = new ArrayList<>();
        List<Node> entries = document.root().get("mobility").items();
        for (int route = 0; route < entries.size(); route++) {
            Node entry = entries.get(route);
            Node observed = entry.get("observed");
            if (!observed.isPresent()) {
                continue;
            }
            if (!entry.has("gravity") || entry.has("rate")) {
                throw observed.error(Message.of("estimate.observedNeedsGravity"));
            }
            observed.allow(Inputs.tableKeysAnd("values", "unknown", "smallest"));
            LinksTable table = MobilityReader.table(observed, plan.territory(), inputs);
            laws.add(new ObservedLinks(
                    entry.get("name").text("mobility " + (route + 1)),
                    route,
                    table.level().units(),
                    table.links(inputs::warn),
                    observed.get("smallest").nonNegative(0),
                    observed.where()));
        }
        return laws;
    }
}
