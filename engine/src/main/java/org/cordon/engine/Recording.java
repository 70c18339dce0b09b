package org.cordon.engine;

import java.util.List;
import org.cordon.engine.internal.step.DelayStepper;

/** A run that keeps its steps, so that the derivatives of its results can be found by going back over them. */
public final class Recording {
    private final DelayStepper stepper;
    private final Network network;
    private final Simulation simulation;

    Recording(DelayStepper stepper, Model model, Network network) {
        this.stepper = stepper;
        this.network = network;
        simulation = network.inOwnOrder(stepper, model);
    }

    /** To be advanced and changed like any other. */
    public Simulation simulation() {
        return simulation;
    }

    /** Starts back from where the run is now, with derivatives for these parameters. */
    public Gradient gradient(List<String> parameters) {
        return new Gradient(stepper.adjoint(List.copyOf(parameters)), network);
    }
}
