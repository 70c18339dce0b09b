package org.cordon.scenarios.internal.plan;

import java.util.ArrayDeque;
import java.util.Collection;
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
                Set<String> joined = closure(
                        Set.of(start),
                        name -> Stream.concat(
                                from(name).map(ModelFile.Flow::to), into(name).map(ModelFile.Flow::from)));
                joined.forEach(name -> populations.put(name, joined));
            }
        }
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
