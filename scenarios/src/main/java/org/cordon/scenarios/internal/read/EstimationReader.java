package org.cordon.scenarios.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cordon.regions.Message;
import org.cordon.regions.Place;
import org.cordon.regions.internal.Territory;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.mobility.LinksTable;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Key;
import org.cordon.scenarios.internal.plan.Measure;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.plan.Scope;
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

    /** Its plan is that of {@link Weeks#addTo}. */
    public static Estimation read(Document given) {
        Document document = Weeks.addTo(given);
        EstimationReader reader = new EstimationReader(document);
        List<Source> sources = ObservationsReader.read(document, reader.inputs);
        if (sources.isEmpty()) {
            throw document.plan().where("observations").error(Message.of("estimate.noObservations"));
        }
        List<Unknown> unknowns = reader.unknowns();
        List<ObservedLinks> laws = reader.laws();
        return new Estimation(document.plan().noting(reader.inputs.warnings()), sources, unknowns, laws);
    }

    /** Reads {@code estimate} alone, which needs no file. */
    public static Estimation withoutData(Document given) {
        Document document = Weeks.addTo(given);
        EstimationReader reader = new EstimationReader(document);
        List<Unknown> unknowns = reader.unknowns();
        return new Estimation(document.plan().noting(reader.inputs.warnings()), List.of(), unknowns, List.of());
    }

    /** One entry of {@code estimate}, with only the weeks that the scenario has. */
    static List<Unknown> entry(Document document, String name, Node bounds) {
        return new EstimationReader(document).entry(name, bounds);
    }

    private List<Unknown> entry(String name, Node node) {
        Unknown whole = unknown(name, node);
        if (!Weeks.isWeekly(node)) {
            if (node.has("drift")) {
                throw node.get("drift").error(Message.of("estimate.driftAlone"));
            }
            return List.of(whole);
        }
        List<String> measures = plan.measures().stream().map(Measure::name).toList();
        List<Unknown> weeks = new ArrayList<>();
        for (int week = 0; measures.contains(Weeks.name(plan.calendar(), week)); week++) {
            String measure = Weeks.name(plan.calendar(), week);
            Variable variable = new Variable(
                    new Quantity(measure + "." + name, Optional.empty()),
                    Key.SET.of(measures.indexOf(measure), name),
                    Optional.empty(),
                    Scope.ALL,
                    ByPlace.Sense.EACH,
                    node.where());
            weeks.add(new Unknown(
                    variable,
                    whole.min(),
                    whole.max(),
                    whole.parts(),
                    whole.spread(),
                    whole.prior(),
                    whole.priorSpread(),
                    Optional.of(new Unknown.Week(name, week, positive(node.get("drift"))))));
        }
        return weeks;
    }

    private List<Unknown> unknowns() {
        Node node = document.root().get("estimate");
        List<Unknown> all = new ArrayList<>();
        node.entries().forEach((name, bounds) -> {
            List<Unknown> own = entry(name, bounds);
            for (Unknown other : all) {
                if (other.variable().isSame(own.get(0).variable())) {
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
        names.requireSteadyAnchors(variables);
        Influence influence = new Influence(plan, variables);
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
