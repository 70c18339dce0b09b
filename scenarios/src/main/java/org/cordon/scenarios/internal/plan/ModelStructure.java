package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cordon.engine.Model;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.Message;

/**
 * What a model means: who is susceptible and infected, which flows are infections, and how each column is totalled. It comes from the
 * flows and the expressions, and from what the model declares. Names play no part, but for the format's three defaults: {@code D}, {@code
 * H} and {@code tension}. Lists are in the model's order.
 */
public final class ModelStructure {
    /**
     * What a model says of itself. What is absent is derived, where it can be.
     *
     * @param susceptible those who have no immunity
     * @param admissionRate the indicator that is the admissions in a week per 100,000 people
     * @param capacities the parameters whose default is in proportion to the population
     */
    public record Declared(
            Optional<List<String>> infections,
            Optional<List<String>> susceptible,
            Optional<List<String>> deaths,
            Optional<List<String>> hospital,
            Optional<List<String>> tension,
            Optional<String> admissionRate,
            Map<String, Aggregation.Kind> totals,
            List<String> capacities) {}

    private final FlowGraph graph;
    private final Declared declared;
    private final Contagion.Finding finding;
    private final Course course;
    private final Immunity immunity;
    private final ModelFile.Roles roles;
    private final Optional<String> transmission;
    private final Map<String, Aggregation> aggregations = new LinkedHashMap<>();
    private final Map<String, Dimensions.Share> shares = new LinkedHashMap<>();
    private final List<String> unclearIndicators = new ArrayList<>();

    ModelStructure(Model model, List<ModelFile.Flow> flows, Map<String, ModelFile.Term> indicators, Declared declared) {
        this.declared = declared;
        graph = new FlowGraph(model.compartments(), flows);
        finding = declared.infections()
                .map(names -> Contagion.declared(graph, names))
                .orElseGet(() -> Contagion.find(graph));
        course = finding.course();
        immunity = new Immunity(graph, finding, declared.susceptible());
        roles = new ModelFile.Roles(
                names(finding.counted()),
                declared.deaths()
                        .orElseGet(() -> byDefault(
                                "D",
                                graph.compartments,
                                name -> graph.from(name).findAny().isEmpty())),
                declared.hospital()
                        .orElseGet(() -> byDefault(
                                "H",
                                graph.compartments,
                                name -> course.infections().isEmpty()
                                        || course.aftermath().contains(name))),
                declared.tension().orElseGet(() -> byDefault("tension", indicators.keySet(), name -> true)).stream()
                        .findFirst());
        transmission = findTransmission(model.parameters().keySet());
        Stream.of(model.compartments(), model.flows())
                .flatMap(List::stream)
                .forEach(name -> aggregations.put(name, Aggregation.of(name, Aggregation.Kind.SUM)));
        Dimensions dimensions = new Dimensions(model, flows, declared.capacities());
        Map<String, Expression> written = new LinkedHashMap<>();
        indicators.forEach((name, term) -> written.put(name, term.expression().with(written)));
        roles.tension().map(written::get).ifPresent(dimensions::learnFromRatio);
        written.forEach((name, indicator) -> {
            aggregations.put(name, aggregate(name, indicator, dimensions));
            dimensions.share(indicator).ifPresent(share -> shares.put(name, share));
        });
    }

    /** The part that the format gives a role to, if the model has it and its flows allow that. */
    private static List<String> byDefault(String name, Collection<String> parts, Predicate<String> allowed) {
        return parts.contains(name) && allowed.test(name) ? List.of(name) : List.of();
    }

    private Aggregation aggregate(String name, Expression indicator, Dimensions dimensions) {
        Aggregation.Kind kind = declared.totals().get(name);
        if (kind == Aggregation.Kind.RATIO || (kind == null && roles.tension().equals(Optional.of(name)))) {
            return dimensions.ratio(name, indicator);
        }
        Optional<Aggregation> known =
                kind != null ? Optional.of(Aggregation.of(name, kind)) : dimensions.of(name, indicator);
        if (known.isEmpty()) {
            unclearIndicators.add(name);
        }
        return known.orElse(Aggregation.of(name, Aggregation.Kind.MEAN));
    }

    private Optional<String> findTransmission(Set<String> parameters) {
        List<ModelFile.Flow> scaled = transmissions().isEmpty() ? finding.counted() : transmissions();
        return parameters.stream()
                .filter(name -> !scaled.isEmpty()
                        && scaled.stream()
                                .allMatch(flow ->
                                        Algebra.isProportionalTo(flow.rate().expression(), name)))
                .filter(name -> graph.flows.stream()
                        .allMatch(flow -> scaled.contains(flow)
                                || !flow.rate().expression().names().contains(name)))
                .findFirst();
    }

    /** What the model declares, with the infections that it has now, so that a flow which is added does not become one. */
    Declared withItsInfections() {
        return new Declared(
                Optional.of(roles.infections()),
                declared.susceptible(),
                declared.deaths(),
                declared.hospital(),
                declared.tension(),
                declared.admissionRate(),
                declared.totals(),
                declared.capacities());
    }

    Declared declared() {
        return declared;
    }

    public ModelFile.Roles roles() {
        return roles;
    }

    /** Whether it has flows, declares no infections, and has none that could be one. A fixed force of infection looks like any other flow. */
    public boolean foundNoInfection() {
        return !graph.flows.isEmpty()
                && declared.infections().isEmpty()
                && roles.infections().isEmpty()
                && finding.doubts().isEmpty();
    }

    /** The compartments that infections take people from. */
    public List<String> susceptible() {
        return immunity.susceptible();
    }

    /** Those of them who have no immunity. R0 has everyone there. */
    public List<String> naive() {
        return immunity.naive();
    }

    /** The compartments among which R0 shares the people of one. */
    public List<String> withoutImmunity(String compartment) {
        return immunity.without(compartment);
    }

    /** The compartments that are or will be infectious, reservoirs included. Empty if no flow passes an infection on. */
    public List<String> infected() {
        return graph.sorted(course.infected());
    }

    /** Those of them that infect others now, less the reservoirs. */
    public List<String> infectious() {
        return graph.sorted(course.infectious()).stream()
                .filter(name -> !course.reservoirs().contains(name))
                .toList();
    }

    /** Those of them that are no people, such as water, or mosquitoes whose infections are not counted. */
    public List<String> reservoirs() {
        return graph.sorted(course.reservoirs());
    }

    /** The compartments that people pass through after an infection, until they are susceptible again. */
    public List<String> aftermath() {
        return graph.sorted(course.aftermath());
    }

    /** Those that come to hold most people, and so dwarf the others on a chart: the susceptible and the recovered. */
    public List<String> bulk() {
        return graph.compartments.stream()
                .filter(name -> !course.infected().contains(name)
                        && !roles.hospital().contains(name)
                        && !roles.deaths().contains(name))
                .filter(name -> name.equals(graph.first())
                        || course.susceptible().contains(name)
                        || (course.aftermath().contains(name)
                                && graph.from(name)
                                        .allMatch(flow -> course.susceptible().contains(flow.to()))))
                .toList();
    }

    /** The infected compartments of each strain. */
    public List<List<String>> strains() {
        return course.strains();
    }

    /** The flows by which the infected make new cases, by every route. Imports are infections, and are not among them. */
    public List<ModelFile.Flow> transmissions() {
        return course.transmissions();
    }

    /** The flows that spread something which R does not follow, since the model does not list them as infections. */
    public List<String> otherContagions() {
        return declared.infections().isPresent() ? Contagion.besides(course) : List.of();
    }

    /** Whether a generation of R may be in another kind of host than the next, or than people. */
    public boolean hasSeveralHosts() {
        return course.alternates()
                || susceptible().stream().map(graph::population).distinct().count() > 1;
    }

    /** The first parameter that every transmission is in proportion to, and that no other flow uses. */
    public Optional<String> transmission() {
        return transmission;
    }

    /** Whether a compartment can raise a flow that does not leave it. */
    public boolean drives(String compartment, ModelFile.Flow flow) {
        return graph.drivers(flow).contains(compartment);
    }

    /** The compartments that flows join to one: people, or mosquitoes, or water. */
    public Set<String> population(String compartment) {
        return graph.population(compartment);
    }

    public Aggregation aggregation(String column) {
        return Objects.requireNonNull(aggregations.get(column), column);
    }

    /** Whether a column is a number of people, or of people per day. */
    public boolean isCount(String column) {
        return aggregation(column).isSum();
    }

    /** Whether the sum of some columns can be added up over places. */
    public boolean areCounts(Collection<String> columns) {
        return columns.stream().allMatch(this::isCount);
    }

    /** Whether an indicator is 1 when it takes in everyone, or every bed. */
    public boolean isShare(String column) {
        return shares.containsKey(column) || roles.tension().equals(Optional.of(column));
    }

    /** Whether a flow takes a parameter from 1, as it would a share or a probability. */
    public boolean isProportion(String parameter) {
        return graph.flows.stream()
                .flatMap(flow -> flow.rate().expression().nodes())
                .anyMatch(node -> Algebra.isComplementOf(node, parameter));
    }

    /** The indicator that is the share who have been infected. */
    public Optional<String> attackRate() {
        return shares.entrySet().stream()
                .filter(share -> share.getValue().part().equals(course.aftermath()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The indicator that is the admissions in a week per 100,000 people. */
    public Optional<String> admissionRate() {
        return declared.admissionRate();
    }

    /** What the model should declare, for a plan with these seeds and so many places. */
    List<Message> doubts(Set<String> seeded, int places) {
        List<Message> doubts = new ArrayList<>(finding.doubts());
        List<String> ends =
                declared.deaths().isPresent() || !roles.deaths().isEmpty() ? List.of() : course.avoidableEnds();
        if (!ends.isEmpty()) {
            doubts.add(Message.of("structure.whoIsDead", ends));
        }
        List<ModelFile.Flow> exits = roles.deaths().stream()
                .flatMap(graph::from)
                .filter(flow -> !roles.deaths().contains(flow.to()))
                .toList();
        if (!exits.isEmpty()) {
            Set<String> onward = graph.downstream(roles.deaths(), flow -> true);
            doubts.add(
                    onward.contains(graph.first()) || !Collections.disjoint(onward, susceptible())
                            ? Message.of("structure.deadReturn", names(exits))
                            : Message.of("structure.deadLeave", names(exits), graph.sorted(onward))
                                    .curedBy(List.of("model.roles.deaths=" + graph.sorted(onward))));
        }
        doubts.addAll(immunity.doubts(seeded));
        unclearIndicators.stream()
                .filter(name -> places > 1)
                .forEach(name -> doubts.add(Message.of("structure.countOrRatio", name)));
        return doubts;
    }

    private static List<String> names(List<ModelFile.Flow> flows) {
        return flows.stream().map(ModelFile.Flow::name).toList();
    }
}
