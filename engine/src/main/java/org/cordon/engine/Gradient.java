package org.cordon.engine;

import java.util.stream.IntStream;
import org.cordon.engine.internal.step.Adjoint;
import org.cordon.engine.internal.step.Workspace;

/**
 * The derivatives of a weighted sum of a run's results. Its caller goes back in time, through times to which the run was
 * advanced, and weighs the results of each on the way. At any one time it sees the run after that time's changes.
 * Derivatives have a value for each group of each place, as {@link Simulation#readGroups} does.
 */
public final class Gradient {
    private final Adjoint adjoint;
    private final int groups;
    private final int[] positions;

    /** For each place, the position of a group that has people. */
    private final int[] inhabited;

    Gradient(Adjoint adjoint, Network network) {
        this.adjoint = adjoint;
        groups = network.groups();
        positions = network.positions();
        inhabited = network.inhabited();
    }

    /** Days since the start. */
    public double time() {
        return adjoint.time();
    }

    /** Adds a column as it is read now to the sum, with a weight for each place, or for each group of each. */
    public void weigh(String column, double[] weights) {
        if (groups == 1 || weights.length == positions.length) {
            Workspace.requireLength(weights, positions.length);
            adjoint.weigh(column, false, positions, weights);
            return;
        }
        Workspace.requireLength(weights, inhabited.length);
        if (adjoint.isIndicator(column)) {
            adjoint.weigh(column, true, inhabited, weights);
        } else {
            adjoint.weigh(
                    column,
                    false,
                    positions,
                    IntStream.range(0, positions.length)
                            .mapToDouble(cell -> weights[cell / groups])
                            .toArray());
        }
    }

    public void backTo(double time) {
        adjoint.backTo(time);
    }

    /** With respect to one more person in a compartment now. */
    public double[] ofPeople(String compartment) {
        return adjoint.ofPeople(compartment, positions);
    }

    /** With respect to a parameter's value, from now until the time at which this was last asked for it, or else the end. */
    public double[] takeParameter(String name) {
        return adjoint.takeParameter(name, positions);
    }
}
