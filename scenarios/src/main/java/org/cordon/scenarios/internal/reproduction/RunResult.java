package org.cordon.scenarios.internal.reproduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cordon.engine.Solver;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.plan.ModelStructure;
import org.cordon.scenarios.internal.plan.Outline;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.run.Run;
import org.cordon.scenarios.internal.run.Trajectory;

/**
 * One run with what {@code run} adds to it.
 *
 * @param exact for a teaching method, the same run at default settings
 */
public record RunResult(
        Trajectory run, Optional<Reproduction> reproduction, Optional<Trajectory> exact, boolean withR) {
    /** Runs a scenario, keeping the series of so many places. The sink sees them all. */
    public static RunResult of(Plan plan, int mostPlaces, Trajectory.Sink sink, int threads, boolean withR) {
        return of(plan, Run::new, mostPlaces, sink, (day, run) -> {}, threads, withR);
    }

    /** The same, with another start and one more observer of the run. */
    public static RunResult of(
            Plan plan,
            Run.Start start,
            int mostPlaces,
            Trajectory.Sink sink,
            Run.Observer other,
            int threads,
            boolean withR) {
        Optional<Reproduction> reproduction = withR ? Reproduction.of(plan) : Optional.empty();
        Run started = start.of(
                plan, plan.solver().withThreads(threads), plan.modelFile().columns());
        Trajectory run = new Trajectory(plan, started, mostPlaces, sink, (day, going) -> {
            reproduction.ifPresent(numbers -> numbers.observe(day, going));
            other.observe(day, going);
        });
        Optional<Trajectory> exact = plan.outline().method() == Outline.Method.ADAPTIVE
                ? Optional.empty()
                : Optional.of(new Trajectory(plan, Solver.adaptive(), 0, (day, values) -> {}, (day, going) -> {}));
        return new RunResult(run, reproduction, exact, withR);
    }

    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>(run.warnings());
        reproduction.flatMap(Reproduction::warning).ifPresent(warnings::add);
        ModelStructure structure = run.plan().structure();
        if (withR
                && structure.infected().isEmpty()
                && !structure.roles().infections().isEmpty()) {
            warnings.add(
                    Message.of("reproduction.notPassedOn", structure.roles().infections()));
        }
        if (reproduction.isPresent() && r0().isEmpty()) {
            warnings.add(Message.of("reproduction.endless", structure.infected()));
        }
        List<String> others = reproduction.isPresent() ? structure.otherContagions() : List.of();
        if (!others.isEmpty()) {
            warnings.add(Message.of("reproduction.leftOut", others));
        }
        return warnings;
    }

    /** The largest difference from the default method in any compartment's total, as a share of everyone. */
    public OptionalDouble methodError() {
        double everyone = Arrays.stream(run.plan().sizes()).sum();
        return exact.stream()
                .flatMapToDouble(other -> run.plan().model().compartments().stream()
                        .flatMapToDouble(name -> IntStream.rangeClosed(
                                        0, run.plan().calendar().days())
                                .mapToDouble(
                                        day -> Math.abs(run.total(name)[day] - other.total(name)[day]) / everyone)))
                .max();
    }

    /** Empty too where a generation is half a cycle, as from people to mosquitoes, since 1 − 1/R0 would be too low. */
    public Optional<Double> herdThreshold() {
        return r0().filter(r0 -> !run.plan().structure().hasSeveralHosts()).map(Reproduction::herdThreshold);
    }

    /** R0 of the whole network, where it is defined. */
    public Optional<Double> r0() {
        return reproduction
                .map(Reproduction::basic)
                .map(numbers -> numbers[numbers.length - 1])
                .filter(Double::isFinite);
    }
}
