package org.cordon.engine.internal.step;

import java.util.Arrays;
import org.cordon.engine.internal.code.Matrix;

/**
 * Prevalence under commuting. If residents of i spend a share P[i][j] of their time in j, they meet
 * Σj P[i][j] (Σk P[k][j] I[k]) / (Σk P[k][j] N[k]).
 */
final class Mixing {
    private final Kernel kernel;
    private final Matrix outward;
    private final Matrix homeward;
    private final double[] present;

    Mixing(Kernel kernel, Topology topology, double[] shares) {
        this.kernel = kernel;
        int links = topology.commuting.size();
        double[] time = Arrays.copyOf(shares, links + topology.places());
        Arrays.fill(time, links, time.length, 1);
        double[] crowd = topology.populations.clone();
        for (int link = 0; link < links; link++) {
            Topology.Route route = topology.commuting.get(link);
            double away = shares[link] * topology.populations[route.from()];
            time[links + route.from()] -= shares[link];
            crowd[route.from()] -= away;
            crowd[route.to()] += away;
        }
        requireTimeAtHome(time);
        double[] perHead = new double[time.length];
        for (int e = 0; e < time.length; e++) {
            double people = crowd[e < links ? topology.commuting.get(e).to() : e - links];
            perHead[e] = people > 0 ? time[e] / people : 0;
        }
        outward = new Matrix(topology.outward, perHead);
        homeward = new Matrix(topology.homeward, time);
        present = new double[kernel.prevalences.size() * kernel.width];
    }

    static void requireTimeAtHome(double[] time) {
        for (double share : time) {
            if (share < -1e-9) {
                throw new IllegalArgumentException("The commuting shares of a place add up to more than 1");
            }
        }
    }

    /** Fills {@link Bank#PREVALENCE} from {@link Bank#INPUT}. */
    void mix(double[][] banks, double[] time) {
        kernel.prevalenceArguments.run(banks, time, 0, kernel.width);
        spread(banks[Bank.PREVALENCE]);
    }

    /** From people to what is met of them. The operator is symmetric, so it also takes derivatives back. */
    void spread(double[] rows) {
        kernel.mixing.multiply(outward, rows, present);
        kernel.mixing.multiply(homeward, present, rows);
    }
}
