package org.cordon.scenarios.internal.plan;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cordon.engine.internal.expression.Expression;
import org.cordon.engine.internal.expression.Operator;
import org.cordon.regions.Message;

/**
 * Finds a model's infections: the flows that a compartment drives, and whose people go on to drive such a flow in turn. So neither
 * a fear that prevalence drives nor a recovery is one.
 */
final class Contagion {
    /**
     * @param course what the reproduction numbers follow
     * @param counted the flows that make up the total of infections; none if there is a doubt
     */
    record Finding(Course course, List<ModelFile.Flow> counted, List<Message> doubts) {}

    private final FlowGraph graph;

    /** The flows that are driven by a compartment that such a flow can fill. */
    private final List<ModelFile.Flow> candidates;

    /** Those that close a cycle. */
    private final List<ModelFile.Flow> cyclic;

    private Contagion(FlowGraph graph) {
        this.graph = graph;
        List<ModelFile.Flow> driven = graph.flows.stream()
                .filter(flow -> !graph.drivers(flow).isEmpty())
                .toList();
        Set<String> filled = graph.downstream(FlowGraph.targets(driven), flow -> true);
        candidates =
                driven.stream().filter(flow -> graph.isDrivenBy(flow, filled)).toList();
        cyclic = closingACycle(candidates.stream()
                .filter(flow -> !flow.to().equals(graph.first()) && !isBirth(flow))
                .toList());
    }

    /** Those who can be infected draw more of their kind from a pool. */
    private boolean isBirth(ModelFile.Flow flow) {
        Set<String> parents = FlowGraph.sources(
                candidates.stream().filter(FlowGraph::needsItsSource).toList());
        parents.retainAll(sequel(flow));
        return !FlowGraph.needsItsSource(flow) && graph.isDrivenBy(flow, parents);
    }

    static Finding find(FlowGraph graph) {
        return new Contagion(graph).finding();
    }

    static Finding declared(FlowGraph graph, List<String> names) {
        List<ModelFile.Flow> flows =
                graph.flows.stream().filter(flow -> names.contains(flow.name())).toList();
        return new Finding(Course.of(graph, new Contagion(graph).withOtherHosts(flows)), flows, List.of());
    }

    /** The flows by which something else spreads among the same people: another strain, or a rumour. */
    static List<String> besides(Course course) {
        Contagion all = new Contagion(course.graph());
        return names(all.closingACycle(all.cyclic.stream()
                .filter(flow -> course.susceptible().contains(flow.from())
                        && !course.infected().contains(flow.to()))
                .toList()));
    }

    /** Adds the infections that other populations keep up among themselves, as rats do, or birds and mosquitoes. */
    private List<ModelFile.Flow> withOtherHosts(List<ModelFile.Flow> counted) {
        Set<String> hosts = graph.downstream(FlowGraph.sources(counted), flow -> true);
        List<ModelFile.Flow> others = closingACycle(cyclic.stream()
                .filter(flow -> !counted.isEmpty() && !hosts.contains(flow.from()) && !hosts.contains(flow.to()))
                .toList());
        return others.stream().anyMatch(FlowGraph::needsItsSource) ? both(counted, ofHosts(others)) : counted;
    }

    private List<ModelFile.Flow> both(List<ModelFile.Flow> some, List<ModelFile.Flow> others) {
        return graph.flows.stream()
                .filter(flow -> some.contains(flow) || others.contains(flow))
                .toList();
    }

    private List<ModelFile.Flow> closingACycle(List<ModelFile.Flow> flows) {
        Set<String> reached =
                flows.stream().flatMap(flow -> sequel(flow).stream()).collect(Collectors.toSet());
        Set<String> infectious = graph.drivers(flows);
        List<ModelFile.Flow> kept = flows.stream()
                .filter(flow -> graph.isDrivenBy(flow, reached) && !Collections.disjoint(sequel(flow), infectious))
                .toList();
        return kept.size() == flows.size() ? kept : closingACycle(kept);
    }

    /** Where a flow's people go by themselves, short of coming back. */
    private Set<String> sequel(ModelFile.Flow start) {
        return graph.downstream(
                Set.of(start.to()),
                flow -> (!candidates.contains(flow) || graph.isSpontaneous(flow))
                        && !flow.to().equals(start.from())
                        && !flow.to().equals(graph.first()));
    }

    private Finding finding() {
        List<ModelFile.Flow> unclear = cyclic.isEmpty()
                ? graph.flows.stream().filter(this::resemblesAnInfection).toList()
                : cyclic.stream().filter(flow -> mayBeInfected(flow.from())).toList();
        if (!unclear.isEmpty()) {
            return despite(unclear);
        }
        Course course = Course.of(graph, ofHosts(cyclic));
        List<ModelFile.Flow> spillovers =
                candidates.stream().filter(flow -> spillsOver(flow, course)).toList();
        if (!spillovers.isEmpty() || hasSeveralHosts(course.infections())) {
            List<ModelFile.Flow> all = both(course.infections(), spillovers);
            return new Finding(
                    Course.of(graph, all), List.of(), List.of(Message.of("structure.severalHosts", names(all))));
        }
        List<ModelFile.Flow> leftOut =
                candidates.stream().filter(flow -> exposes(flow, course)).toList();
        List<ModelFile.Flow> deadEnds =
                leftOut.stream().filter(flow -> mayBeADeadEnd(flow, course)).toList();
        if (!deadEnds.isEmpty()) {
            return new Finding(course, List.of(), List.of(unclear(deadEnds)));
        }
        List<ModelFile.Flow> withImports = graph.flows.stream()
                .filter(flow -> course.susceptible().contains(flow.from())
                        && course.infected().contains(flow.to()))
                .toList();
        return new Finding(
                course,
                withImports,
                leftOut.isEmpty()
                        ? List.of()
                        : List.of(Message.of("structure.leftOut", names(leftOut), names(withImports))));
    }

    /** R does not depend on flows that need two infected people. But of two things that spread, one may be a rumour. */
    private Finding despite(List<ModelFile.Flow> unclear) {
        Course course = Course.of(
                graph,
                ofHosts(cyclic.stream().filter(flow -> !unclear.contains(flow)).toList()));
        return course.strains().size() == 1
                        && !hasSeveralHosts(course.infections())
                        && course.infected().containsAll(FlowGraph.sources(unclear))
                ? new Finding(course, List.of(), List.of(unclear(unclear)))
                : new Finding(
                        Course.of(graph, List.of()),
                        List.of(),
                        List.of(Message.of("structure.unclearRoutes", names(unclear))));
    }

    /** A population is a host if infection needs its susceptible. */
    private List<ModelFile.Flow> ofHosts(List<ModelFile.Flow> flows) {
        Set<String> hosts = graph.populations(FlowGraph.sources(
                flows.stream().filter(FlowGraph::needsItsSource).toList()));
        return flows.stream()
                .filter(flow -> hosts.isEmpty() || hosts.contains(flow.from()))
                .toList();
    }

    /** The infection reaches a population that does not pass it back. */
    private boolean spillsOver(ModelFile.Flow flow, Course course) {
        Set<String> hosts = graph.populations(course.infected());
        return !hosts.isEmpty()
                && !hosts.contains(flow.from())
                && (graph.population(graph.first()).contains(flow.from())
                        || (FlowGraph.needsItsSource(flow) && graph.isDrivenBy(flow, course.infected())));
    }

    /** No flow joins them or, where they share their births and deaths, one catches it only from the other. */
    private boolean hasSeveralHosts(List<ModelFile.Flow> infections) {
        if (infections.stream()
                        .map(flow -> graph.population(flow.to()))
                        .distinct()
                        .count()
                > 1) {
            return true;
        }
        Map<String, List<ModelFile.Flow>> bySource =
                infections.stream().collect(Collectors.groupingBy(ModelFile.Flow::from));
        return bySource.size() > 1
                && bySource.values().stream().anyMatch(own -> {
                    Set<String> causes = graph.drivers(own);
                    return causes.stream().allMatch(graph.population(own.get(0).from())::contains)
                            && own.stream().allMatch(flow -> Collections.disjoint(sequel(flow), causes));
                });
    }

    private boolean resemblesAnInfection(ModelFile.Flow flow) {
        Expression rate = flow.rate().expression();
        return flow.from().equals(graph.first())
                && (!graph.drivers(flow).isEmpty()
                        || rate.calls(Operator.PREVALENCE)
                        || rate.names().contains(flow.to()));
    }

    /** A flow out of the infected may be a second infection, or the tracing of contacts. Or what seems infection is a rumour. */
    private boolean mayBeInfected(String source) {
        Set<String> sources = FlowGraph.sources(cyclic);
        Set<String> ahead =
                graph.downstream(Set.of(source), flow -> !candidates.contains(flow) && !sources.contains(flow.to()));
        return FlowGraph.targets(cyclic).contains(source)
                || (cyclic.stream().anyMatch(flow -> sequel(flow).contains(source))
                        && !Collections.disjoint(ahead, graph.drivers(cyclic)));
    }

    /** The infected send others where they infect nobody. Births, which the susceptible drive too, are no such flow. */
    private boolean exposes(ModelFile.Flow flow, Course course) {
        return !course.infected().contains(flow.from())
                && !course.infected().contains(flow.to())
                && graph.isDrivenBy(flow, course.infected())
                && !graph.isDrivenBy(flow, course.susceptible())
                && (course.susceptible().contains(flow.from()) || FlowGraph.needsItsSource(flow));
    }

    /** They have not had it before, and it is not plain that they are still free of it. */
    private boolean mayBeADeadEnd(ModelFile.Flow flow, Course course) {
        List<String> next = graph.from(flow.to()).map(ModelFile.Flow::to).toList();
        boolean staysFree = course.susceptible().contains(flow.to())
                || (!next.isEmpty() && course.susceptible().containsAll(next));
        boolean followsInfection = graph.into(flow.to())
                .anyMatch(other -> course.aftermath().contains(other.from())
                        && !course.susceptible().contains(flow.to()));
        return !course.aftermath().contains(flow.from())
                && graph.isDrivenBy(flow, course.infectious())
                && (!staysFree || followsInfection);
    }

    private static Message unclear(List<ModelFile.Flow> flows) {
        return Message.of("structure.unclearFlows", names(flows));
    }

    private static List<String> names(List<ModelFile.Flow> flows) {
        return flows.stream().map(ModelFile.Flow::name).toList();
    }
}
