package org.cordon.scenarios.internal.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.engine.internal.expression.Expression;

/** A model's compartments, joined by its flows. Sets of compartments come in no order. */
final class FlowGraph {
    final List<String> compartments;
    final List<ModelFile.Flow> flows;

    /** By flow's name. */
    private final Map<String, Set<String>> drivers = new HashMap<>();

    private final Map<String, List<ModelFile.Flow>> leaving;
    private final Map<String, List<ModelFile.Flow>> entering;

    /** By compartment. */
    private final Map<String, Set<String>> populations = new HashMap<>();

    FlowGraph(List<String> compartments, List<ModelFile.Flow> flows) {
        this.compartments = compartments;
        this.flows = flows;
        leaving = flows.stream().collect(Collectors.groupingBy(ModelFile.Flow::from));
        entering = flows.stream().collect(Collectors.groupingBy(ModelFile.Flow::to));
        flows.forEach(flow -> drivers.put(flow.name(), findDrivers(flow)));
        for (String start : compartments) {
            if (!populations.containsKey(start)) {
                split(joined(start, flow -> true)).forEach(part -> part.forEach(name -> populations.put(name, part)));
            }
        }
    }

    private Set<String> joined(String start, Predicate<ModelFile.Flow> taken) {
        return closure(
                Set.of(start),
                name -> Stream.concat(
                        from(name).filter(taken).map(ModelFile.Flow::to),
                        into(name).filter(taken).map(ModelFile.Flow::from)));
    }

    /** Hosts may share their ends, such as the dead, which then go with the first. */
    private List<Set<String>> split(Set<String> whole) {
        Set<String> causes = drivers(flows);
        Predicate<String> isActive = name -> leaving.containsKey(name) || causes.contains(name);
        List<Set<String>> parts = new ArrayList<>();
        for (String name : sorted(whole)) {
            if (isActive.test(name) && parts.stream().noneMatch(part -> part.contains(name))) {
                parts.add(joined(name, flow -> isActive.test(flow.to())));
            }
        }
        if (parts.size() < 2 || !parts.stream().skip(1).allMatch(part -> isAnotherHost(part, parts.get(0)))) {
            return List.of(whole);
        }
        whole.stream().filter(isActive.negate()).forEach(parts.get(0)::add);
        return parts;
    }

    /** It catches nothing from the first, or neither catches anything from itself. Otherwise it may be the same people, vaccinated. */
    private boolean isAnotherHost(Set<String> part, Set<String> first) {
        Set<String> causes = drivers(part.stream().flatMap(this::from).toList());
        Set<String> ofFirst = drivers(first.stream().flatMap(this::from).toList());
        return !causes.isEmpty()
                && (Collections.disjoint(causes, first)
                        || (Collections.disjoint(causes, part) && Collections.disjoint(ofFirst, first)));
    }

    /** Where everyone starts. */
    String first() {
        return compartments.get(0);
    }

    Stream<ModelFile.Flow> from(String compartment) {
        return leaving.getOrDefault(compartment, List.of()).stream();
    }

    Stream<ModelFile.Flow> into(String compartment) {
        return entering.getOrDefault(compartment, List.of()).stream();
    }

    /** The compartments, besides its source, each of which can raise a flow by itself. */
    Set<String> drivers(ModelFile.Flow flow) {
        return Objects.requireNonNull(drivers.get(flow.name()));
    }

    Set<String> drivers(Collection<ModelFile.Flow> some) {
        return some.stream().flatMap(flow -> drivers(flow).stream()).collect(Collectors.toSet());
    }

    /** Whether a flow depends on how many are left to take it. Water takes what is shed, however much of it is clean. */
    static boolean needsItsSource(ModelFile.Flow flow) {
        return flow.rate().expression().names().contains(flow.from());
    }

    boolean isDrivenBy(ModelFile.Flow flow, Collection<String> some) {
        return drivers(flow).stream().anyMatch(some::contains);
    }

    /** Whether people take a flow even while all other compartments are empty. */
    boolean isSpontaneous(ModelFile.Flow flow) {
        return drivers(flow).isEmpty() || !Algebra.isZero(rateWith(flow, flow.from()));
    }

    /** All that flows join to a compartment: people, or mosquitoes, or water. */
    Set<String> population(String compartment) {
        return Objects.requireNonNull(populations.get(compartment));
    }

    /** The populations of these compartments, together. */
    Set<String> populations(Collection<String> some) {
        return some.stream().flatMap(name -> population(name).stream()).collect(Collectors.toSet());
    }

    /** These compartments, and those that some of the flows lead to from them. */
    Set<String> downstream(Collection<String> starts, Predicate<ModelFile.Flow> taken) {
        return closure(starts, name -> from(name).filter(taken).map(ModelFile.Flow::to));
    }

    /** In the model's order. */
    List<String> sorted(Collection<String> some) {
        return compartments.stream().filter(some::contains).toList();
    }

    static Set<String> closure(Collection<String> starts, Function<String, Stream<String>> next) {
        Set<String> reached = new HashSet<>(starts);
        Deque<String> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            next.apply(pending.pop()).filter(reached::add).forEach(pending::push);
        }
        return reached;
    }

    static Set<String> sources(Collection<ModelFile.Flow> some) {
        return some.stream().map(ModelFile.Flow::from).collect(Collectors.toCollection(HashSet::new));
    }

    static Set<String> targets(Collection<ModelFile.Flow> some) {
        return some.stream().map(ModelFile.Flow::to).collect(Collectors.toCollection(HashSet::new));
    }

    private Set<String> findDrivers(ModelFile.Flow flow) {
        return flow.rate().expression().names().stream()
                .filter(name -> compartments.contains(name) && !name.equals(flow.from()))
                .filter(name -> Algebra.canRiseWith(rateWith(flow, name), name))
                .collect(Collectors.toSet());
    }

    /** While only its source and one more compartment have people. */
    private Expression rateWith(ModelFile.Flow flow, String filled) {
        return Algebra.without(
                flow.rate().expression(),
                name -> compartments.contains(name) && !name.equals(flow.from()) && !name.equals(filled));
    }
}
