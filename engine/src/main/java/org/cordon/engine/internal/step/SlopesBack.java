package org.cordon.engine.internal.step;

import java.util.Arrays;
import java.util.List;
import org.cordon.engine.internal.code.Loop;
import org.cordon.engine.internal.code.Matrix;
import org.jspecify.annotations.Nullable;

/** One evaluation of the flows or of the indicators in reverse, through commuting, groups and links without delay. */
final class SlopesBack {
    private final Kernel kernel;
    private final Topology topology;
    private final Derivatives derivatives;
    private final double[][] banks = new double[Bank.SLOPES][0];
    private final double[] clock = new double[1];
    private final @Nullable GroupMixing groupMixing;
    private @Nullable Mixing mixing;
    private @Nullable Matrix instant;
    private @Nullable Settings settings;

    SlopesBack(Kernel kernel, Topology topology, List<String> parameters) {
        this.kernel = kernel;
        this.topology = topology;
        derivatives = kernel.derivatives(parameters);
        groupMixing = kernel.couplings == null ? null : new GroupMixing(kernel, kernel.couplings, topology);
        banks[Bank.STEADY] = new double[derivatives.slopes().rows() * kernel.width];
        banks[Bank.PREVALENCE] = new double[kernel.couplingRows() * kernel.width];
        banks[Pullback.COUPLINGS] = new double[kernel.couplingRows() * kernel.width];
        banks[Pullback.PARAMETERS] = new double[parameters.size() * kernel.width];
    }

    /** By parameter and place, the derivatives so far. */
    double[] parameters() {
        return banks[Pullback.PARAMETERS];
    }

    @SuppressWarnings("ReferenceEquality")
    void use(Settings next) {
        Settings before = settings;
        if (next == before) {
            return;
        }
        settings = next;
        banks[Bank.PARAMETERS] = next.parameters()[0];
        derivatives.slopes().prepare().run(banks, clock, 0, kernel.width);
        if (topology.instant != null && (before == null || before.travel() != next.travel())) {
            instant = topology.instant.reversed(next.travel());
        }
        if (before == null || before.commuting() != next.commuting()) {
            mixing = kernel.prevalences.isEmpty() ? null : new Mixing(kernel, topology, next.commuting());
            if (groupMixing != null) {
                groupMixing.setCommuting(next.commuting());
            }
        }
        if (groupMixing != null && (before == null || before.contacts() != next.contacts())) {
            groupMixing.setContacts(next.contacts(), next.alike());
        }
    }

    /** Adds to {@code into} the derivatives of the slopes at a state, weighted. It may change the weights. */
    void ofSlopes(double[] state, double time, double[] weights, double[] into) {
        if (instant != null) {
            kernel.instantTravelBack.multiply(instant, weights, weights);
        }
        run(derivatives.slopes().main(), false, state, time, weights, into);
    }

    void ofIndicator(int index, double[] state, double time, double[] weights, double[] into) {
        run(derivatives.indicators()[index], true, state, time, weights, into);
    }

    private void run(Loop loop, boolean all, double[] state, double time, double[] weights, double[] into) {
        clock[0] = time;
        banks[Bank.INPUT] = state;
        banks[Pullback.WEIGHTS] = weights;
        banks[Pullback.COMPARTMENTS] = into;
        double[] couplings = banks[Pullback.COUPLINGS];
        Arrays.fill(couplings, 0);
        if (mixing != null) {
            mixing.mix(banks, clock);
        } else if (groupMixing != null) {
            groupMixing.mix(banks, clock, all);
        }
        loop.run(banks, clock, 0, kernel.width);
        if (mixing != null) {
            mixing.spread(couplings);
            derivatives.arguments()[0].run(banks, clock, 0, kernel.width);
        } else if (groupMixing != null) {
            for (int call = groupMixing.calls(all) - 1; call >= 0; call--) {
                groupMixing.back(call, couplings);
                derivatives.arguments()[call].run(banks, clock, 0, kernel.width);
            }
        }
    }
}
