package org.cordon.engine;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.cordon.engine.internal.Rejection;
import org.cordon.engine.internal.step.DelayStepper;
import org.cordon.engine.internal.step.Kernel;
import org.cordon.engine.internal.step.StepControl;
import org.cordon.engine.internal.step.Stepper;
import org.cordon.engine.internal.step.Tableau;
import org.cordon.engine.internal.step.TauLeapStepper;
import org.cordon.engine.internal.step.Topology;
import org.cordon.engine.internal.step.Workspace;
import org.jspecify.annotations.Nullable;

/** How to integrate. Immutable. */
public final class Solver {
    /** The default error, as a share of each place's population. */
    public static final double DEFAULT_TOLERANCE = 1e-6;

    private final Tableau tableau;
    private final double tolerance;
    private final double step;
    private final OptionalLong seed;
    private final int threads;

    private Solver(Tableau tableau, double tolerance, double step, OptionalLong seed) {
        this(tableau, tolerance, step, seed, 1);
    }

    private Solver(Tableau tableau, double tolerance, double step, OptionalLong seed, int threads) {
        this.threads = threads;
        this.seed = seed;
        this.tableau = tableau;
        this.tolerance = tolerance;
        this.step = step;
    }

    /** Fifth-order Runge–Kutta with error control, at the default tolerance. */
    public static Solver adaptive() {
        return adaptive(DEFAULT_TOLERANCE);
    }

    /** Fifth-order Runge–Kutta with error control, for errors below this share of each place's population. */
    public static Solver adaptive(double tolerance) {
        if (!(tolerance >= 1e-13 && tolerance <= 1e-2)) {
            throw new Rejection("engine.badTolerance");
        }
        return new Solver(Tableau.TSITOURAS, tolerance, 0, OptionalLong.empty());
    }

    /** The same method with steps of fixed length and no error control. */
    public static Solver fixed(double step) {
        return fixed(Tableau.TSITOURAS, step);
    }

    /** Explicit Euler, of order 1, for teaching. */
    public static Solver euler(double step) {
        return fixed(Tableau.EULER, step);
    }

    /** The explicit midpoint rule, of order 2, for teaching. */
    public static Solver midpoint(double step) {
        return fixed(Tableau.MIDPOINT, step);
    }

    private static Solver fixed(Tableau tableau, double step) {
        if (!(step >= 1e-4 && step <= 1)) {
            throw new Rejection("engine.badStep");
        }
        return new Solver(tableau, DEFAULT_TOLERANCE, step, OptionalLong.empty());
    }

    /** Whole people, who move at random: one by one where they are few, and otherwise in steps of so many days. The same seed gives the same run. */
    public static Solver stochastic(long seed, double step) {
        return new Solver(Tableau.EULER, DEFAULT_TOLERANCE, euler(step).step, OptionalLong.of(seed));
    }

    /**
     * The same, with up to so many threads in one run. Results do not change. It helps from some thousands of places on,
     * if their links share a few delays of a day or more and there is no commuting.
     */
    public Solver withThreads(int count) {
        return new Solver(tableau, tolerance, step, seed, count);
    }

    /** Starts a run that records every flow. */
    public Simulation start(Model model, Network network) {
        return start(model, network, model.flows());
    }

    /** Starts a run that keeps the daily totals of the given flows only, which is faster. */
    public Simulation start(Model model, Network network, List<String> recordedFlows) {
        return network.inOwnOrder(stepper(model, network.topology(), recordedFlows), model);
    }

    /**
     * Starts a run whose results can be differentiated. It holds its stages in memory: about 60 bytes for each compartment,
     * place and step. Its steps never pass the end of a day.
     */
    public Recording record(Model model, Network network, List<String> recordedFlows) {
        if (!(stepper(model, network.topology().inOneTile(), recordedFlows) instanceof DelayStepper stepper)) {
            throw new IllegalStateException("Chance has no derivatives");
        }
        stepper.record();
        return new Recording(stepper, model, network);
    }

    /**
     * Goes on from where another run is, with its people, its travellers and all that was set; that run is not changed. It must have
     * come from the same method and tolerance. With chance, the draws from here on are this solver's.
     */
    public Simulation resume(Simulation run) {
        if (!(run instanceof SteppedSimulation earlier) || earlier.stepper.countsWholePeople() != seed.isPresent()) {
            throw new IllegalArgumentException("A run can only be resumed by the kind of solver that began it");
        }
        Stepper stepper = stepper(earlier.model, earlier.network.topology(), earlier.stepper.recordedFlows());
        Simulation resumed = earlier.network.inOwnOrder(stepper, earlier.model);
        stepper.copy(earlier.stepper);
        return resumed;
    }

    /** Whether both give the same results, as they do on any number of threads. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Solver solver
                && tableau.equals(solver.tableau)
                && tolerance == solver.tolerance
                && step == solver.step
                && seed.equals(solver.seed);
    }

    @Override
    public int hashCode() {
        return Objects.hash(tableau, tolerance, step, seed);
    }

    private Stepper stepper(Model model, Topology topology, List<String> recordedFlows) {
        if (seed.isPresent()) {
            return new TauLeapStepper(
                    new Workspace(model.kernel(topology.shape(tableau, model.flows())), topology, 1),
                    seed.getAsLong(),
                    step);
        }
        Kernel kernel = model.kernel(topology.shape(tableau, List.copyOf(recordedFlows)));
        return new DelayStepper(
                new Workspace(kernel, topology, threads), new StepControl(tolerance, step, topology.delays()));
    }
}
