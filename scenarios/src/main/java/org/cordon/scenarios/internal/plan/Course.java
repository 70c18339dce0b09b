package org.cordon.scenarios.internal.plan;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where some infections lead, and by which routes they cause more.
 *
 * @param infections the flows that it starts from
 * @param susceptible the compartments that they take people from, less those that they fill
 * @param aftermath those that people pass through afterwards, until they are susceptible again
 * @param infected those whose people are or will be infectious, with the reservoirs
 * @param reservoirs those of other populations, such as water or mosquitoes, that pass the infection back
 */
record Course(
        FlowGraph graph,
        List<ModelFile.Flow> infections,
        Set<String> susceptible,
        Set<String> aftermath,
        Set<String> infected,
        Set<String> reservoirs) {
    static Course of(FlowGraph graph, List<ModelFile.Flow> infections) {
        Set<String> entries = FlowGraph.targets(infections);
        Set<String> susceptible = FlowGraph.sources(infections);
        susceptible.removeAll(entries);
        Set<String> hosts = graph.populations(entries);
        Set<String> aftermath = graph.downstream(entries, flow -> !susceptible.contains(flow.to()));
        Set<String> reached = withOtherPopulations(graph, aftermath, hosts);
        Set<String> infectious = entries.stream()
                .flatMap(graph::into)
                .filter(flow -> infections.contains(flow) || !reached.contains(flow.from()))
                .flatMap(flow -> graph.drivers(flow).stream())
                .filter(reached::contains)
                .collect(Collectors.toSet());
        Set<String> infected =
                FlowGraph.closure(infectious, name -> graph.into(name).flatMap(flow -> causes(graph, flow, reached)));
        Set<String> reservoirs = new HashSet<>(infected);
        reservoirs.removeAll(hosts);
        return new Course(graph, infections, susceptible, aftermath, infected, reservoirs);
    }

    /** Adds what these compartments contaminate outside their own population. */
    private static Set<String> withOtherPopulations(FlowGraph graph, Set<String> known, Set<String> hosts) {
        List<ModelFile.Flow> shedding = graph.flows.stream()
                .filter(flow -> !hosts.contains(flow.to()) && graph.isDrivenBy(flow, known))
                .toList();
        Set<String> clean = FlowGraph.sources(shedding);
        Set<String> tainted = FlowGraph.targets(shedding);
        tainted.removeAll(clean);
        Set<String> all = graph.downstream(tainted, flow -> !clean.contains(flow.to()));
        all.addAll(known);
        return all.equals(known) ? known : withOtherPopulations(graph, all, hosts);
    }

    /** What a flow owes its people to, among the compartments that the infection reaches. */
    private static Stream<String> causes(FlowGraph graph, ModelFile.Flow flow, Set<String> reached) {
        boolean progresses =
                reached.contains(flow.from()) && (graph.isSpontaneous(flow) || !graph.isDrivenBy(flow, reached));
        return progresses
                ? Stream.of(flow.from())
                : graph.drivers(flow).stream().filter(reached::contains);
    }

    /** The flows by which infected hosts make more of them, whether or not they are counted as infections. */
    List<ModelFile.Flow> transmissions() {
        return graph.flows.stream()
                .filter(flow -> infected.contains(flow.to())
                        && !reservoirs.contains(flow.to())
                        && graph.isDrivenBy(flow, infected))
                .filter(flow -> infections.contains(flow) || !infected.contains(flow.from()))
                .toList();
    }

    /** Whether each kind of host catches it only from another, as people and mosquitoes do even if they are born of one pool. */
    boolean alternates() {
        Map<String, List<ModelFile.Flow>> bySource =
                transmissions().stream().collect(Collectors.groupingBy(ModelFile.Flow::from));
        return bySource.size() > 1
                && bySource.values().stream().allMatch(own -> {
                    Set<String> causes = graph.drivers(own);
                    return Collections.disjoint(causes, reservoirs)
                            && Collections.disjoint(
                                    causes,
                                    graph.downstream(FlowGraph.targets(own), flow -> infected.contains(flow.to())));
                });
    }

    /** The infected compartments that drive a flow into another, from outside. */
    Set<String> infectious() {
        return graph.flows.stream()
                .filter(flow -> infected.contains(flow.to()) && !infected.contains(flow.from()))
                .flatMap(flow -> graph.drivers(flow).stream())
                .filter(infected::contains)
                .collect(Collectors.toSet());
    }

    /** The sets of infected compartments that each sustain themselves, and do not sustain each other. */
    List<List<String>> strains() {
        Map<String, Set<String>> causes = new HashMap<>();
        for (String name : infected) {
            causes.put(name, FlowGraph.closure(directCauses(name).toList(), this::directCauses));
        }
        return graph.sorted(infected).stream()
                .map(name -> graph.sorted(infected).stream()
                        .filter(other -> causes.getOrDefault(name, Set.of()).contains(other)
                                && causes.getOrDefault(other, Set.of()).contains(name))
                        .toList())
                .filter(strain -> !strain.isEmpty())
                .distinct()
                .toList();
    }

    /** A flow that needs two infected people plays no part while they are few. */
    private Stream<String> directCauses(String name) {
        return graph.into(name)
                .filter(flow -> !infected.contains(flow.from()) || graph.isSpontaneous(flow))
                .flatMap(flow -> causes(graph, flow, infected));
    }

    /** The compartments that nobody leaves, and that only some of the infected end in. Any of them may be the dead. */
    List<String> avoidableEnds() {
        Set<String> ends = new HashSet<>();
        for (String entry : FlowGraph.targets(infections)) {
            List<String> fates = graph.downstream(Set.of(entry), flow -> !susceptible.contains(flow.from())).stream()
                    .filter(name -> susceptible.contains(name)
                            || graph.from(name).findAny().isEmpty())
                    .toList();
            ends.addAll(fates.size() > 1 ? fates : List.of());
        }
        ends.removeAll(susceptible);
        return graph.sorted(ends);
    }
}
