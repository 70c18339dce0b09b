package org.cordon.engine.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The steps of a run, with all that is needed to go back over them. */
final class Tape {
    /** {@code states} has the compartments at each stage, from the start of the step to its end. */
    record Step(double start, double end, StepLoops method, Settings settings, double[][] states) {}

    final List<Step> steps = new ArrayList<>();

    private final int size;
    private double[][] states = {};

    Tape(Kernel kernel) {
        size = kernel.compartments * kernel.width;
    }

    /** Keeps a stage of the step being tried. The first begins it. */
    void keep(StepLoops method, int stage, double[] state) {
        if (stage == 0) {
            states = new double[method.stages.length + 1][];
        }
        states[stage] = Arrays.copyOf(state, size);
    }

    void accept(double start, double end, StepLoops method, Settings settings) {
        steps.add(new Step(start, end, method, settings, states));
    }
}
