package org.cordon.scenarios.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.regions.Message;

/** Who has no immunity, and where the others would be without theirs. Nobody changes population. */
final class Immunity {
    private final FlowGraph graph;
    private final Course course;
    private final Optional<List<String>> declared;
    private final List<String> susceptible;
    private final List<String> naive;

    /** The population whose infections come first in the total, or else the only host. Of several, any may be animals. */
    private final Set<String> people;

    Immunity(FlowGraph graph, Contagion.Finding finding, Optional<List<String>> declared) {
        this.graph = graph;
        this.declared = declared;
        course = finding.course();
        Set<String> sources = FlowGraph.sources(course.transmissions());
        sources.removeAll(course.infected());
        sources.addAll(course.susceptible());
        susceptible = graph.sorted(sources);
        Set<String> starters = graph.population(graph.first());
        Set<String> nearest = graph.downstream(
                Set.of(graph.first()), flow -> !course.susceptible().contains(flow.from()));
        naive = declared.orElseGet(() -> susceptible.stream()
                .filter(name -> nearest.contains(name)
                        || ((!starters.contains(name) || course.alternates()) && !followsAnother(name)))
                .toList());
        people = graph.sorted(FlowGraph.sources(finding.counted())).stream()
                .findFirst()
                .map(graph::population)
                .orElse(starters.containsAll(susceptible) ? starters : Set.of());
    }

    private boolean followsAnother(String compartment) {
        List<String> earlier = susceptible.subList(0, susceptible.indexOf(compartment));
        return graph.into(compartment).anyMatch(flow -> earlier.contains(flow.from()));
    }

    List<String> susceptible() {
        return susceptible;
    }

    List<String> naive() {
        return naive;
    }

    /** Where R0 has the people of a compartment: the nearest without immunity that they can have come from. */
    List<String> without(String compartment) {
        List<String> homes = naiveOf(populationOf(compartment));
        if (homes.isEmpty() || naive.contains(compartment) || isPool(compartment, homes) || isLifeStage(compartment)) {
            return List.of(compartment);
        }
        Set<String> origins = FlowGraph.closure(
                Set.of(compartment),
                name -> homes.contains(name) ? Stream.empty() : graph.into(name).map(ModelFile.Flow::from));
        origins.retainAll(homes);
        return origins.isEmpty() ? homes : graph.sorted(origins);
    }

    /** A population that has none declared has those that its infected come from. */
    private List<String> naiveOf(Set<String> population) {
        List<String> own = naive.stream().filter(population::contains).toList();
        return !own.isEmpty()
                ? own
                : graph.sorted(population).stream()
                        .filter(name -> !course.infected().contains(name)
                                && !entries(List.of(name)).isEmpty())
                        .toList();
    }

    private Set<String> entries(List<String> sources) {
        return sources.stream()
                .flatMap(graph::from)
                .map(ModelFile.Flow::to)
                .filter(course.infected()::contains)
                .collect(Collectors.toSet());
    }

    /** Those that infection never reaches, such as the vaccinated, belong with whom a rate adds them to. */
    private Set<String> populationOf(String compartment) {
        Set<String> own = graph.population(compartment);
        if (takesPart(own)) {
            return own;
        }
        if (isUnnamed(own)) {
            return takingPart().findFirst().orElse(own);
        }
        return ratesOutside(own)
                .flatMap(Expression::nodes)
                .map(Algebra::summands)
                .filter(sum -> !Collections.disjoint(sum, own))
                .flatMap(sum -> graph.sorted(sum).stream())
                .filter(name -> !own.contains(name))
                .findFirst()
                .map(graph::population)
                .orElse(own);
    }

    private Stream<Expression> ratesOutside(Set<String> population) {
        return graph.flows.stream()
                .filter(flow -> !population.contains(flow.from()))
                .map(flow -> flow.rate().expression());
    }

    private boolean isUnnamed(Set<String> population) {
        return !takesPart(population)
                && ratesOutside(population).allMatch(rate -> Collections.disjoint(rate.names(), population));
    }

    private Stream<Set<String>> takingPart() {
        return graph.compartments.stream().map(graph::population).distinct().filter(this::takesPart);
    }

    private boolean takesPart(Set<String> population) {
        return !Collections.disjoint(population, graph.drivers(course.transmissions()))
                || population.stream().flatMap(graph::from).anyMatch(flow -> graph.isDrivenBy(flow, course.infected()));
    }

    /** Births are drawn from it, however many it holds, and it is not just for the recovered. */
    private boolean isPool(String compartment, List<String> homes) {
        return !course.infected().contains(compartment)
                && graph.from(compartment).findAny().isPresent()
                && graph.from(compartment).noneMatch(FlowGraph::needsItsSource)
                && (!course.aftermath().contains(compartment)
                        || graph.into(compartment).anyMatch(flow -> homes.contains(flow.from())));
    }

    /** Eggs and larvae become susceptible. Unlike the recovered or the vaccinated, they come of the infected and the susceptible alike. */
    private boolean isLifeStage(String compartment) {
        Set<String> population = graph.population(compartment);
        List<String> homes = naiveOf(population);
        if ((people.contains(compartment) && !takesEveryone(compartment))
                || homes.contains(compartment)
                || course.infected().contains(compartment)
                || !Collections.disjoint(declared.orElse(List.of()), population)) {
            return false;
        }
        Predicate<ModelFile.Flow> healthy = flow -> !course.infected().contains(flow.to());
        boolean ofInfected = graph.downstream(entries(homes), flow -> !homes.contains(flow.to()))
                .contains(compartment);
        return ofInfected == graph.downstream(homes, healthy).contains(compartment)
                && !Collections.disjoint(graph.downstream(Set.of(compartment), healthy), homes);
    }

    /** As death does. The recovered too must go there, or it may be where they are. */
    private boolean takesEveryone(String compartment) {
        Set<String> sources = FlowGraph.sources(graph.into(compartment).toList());
        return people.stream().allMatch(name -> name.equals(compartment) || sources.contains(name))
                && sources.stream()
                        .anyMatch(name -> course.aftermath().contains(name)
                                && !course.infected().contains(name));
    }

    /** What R0 had to guess about these compartments. */
    List<Message> doubts(Set<String> seeded) {
        List<Message> doubts = new ArrayList<>();
        List<String> apart = graph.sorted(seeded).stream()
                .filter(name -> !without(name).contains(name))
                .filter(name -> susceptible.contains(name)
                        ? !looksVaccinated(name)
                        : isUnnamed(graph.population(name)) && takingPart().count() > 1)
                .toList();
        if (declared.isEmpty() && !apart.isEmpty()) {
            doubts.add(Message.of("structure.whoIsNaive", naive, apart));
        }
        List<String> stages = graph.sorted(seeded).stream()
                .filter(name -> isLifeStage(name) && graph.from(name).anyMatch(FlowGraph::needsItsSource))
                .toList();
        if (!stages.isEmpty()) {
            Set<String> all = new HashSet<>(naive);
            all.addAll(stages);
            stages.forEach(name -> all.addAll(naiveOf(graph.population(name))));
            doubts.add(Message.of("structure.lifeStages", stages, graph.sorted(all)));
        }
        return doubts;
    }

    /** Susceptible people go there, and fall ill from there as they do. An older class has infected of its own. */
    private boolean looksVaccinated(String compartment) {
        return graph.population(graph.first()).contains(compartment)
                && graph.into(compartment).anyMatch(flow -> course.susceptible().contains(flow.from()))
                && entries(naive).containsAll(entries(List.of(compartment)));
    }
}
