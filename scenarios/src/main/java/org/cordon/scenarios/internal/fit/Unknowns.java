package org.cordon.scenarios.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.plan.Plan;

/** Everything that a fit estimates, as one point of the unit cube. */
final class Unknowns {
    private static final int MOST = 2000;

    final List<Unknown> all = new ArrayList<>();

    /** Where each one's coordinates begin, then their total number. */
    final int[] first;

    private final Plan plan;

    Unknowns(Plan plan) {
        this.plan = plan;
        Node node = plan.root().get("estimate");
        node.entries().forEach((name, bounds) -> all.add(Unknown.read(name, bounds, plan)));
        if (all.isEmpty()) {
            throw node.error("There is nothing to fit. Add, for example, estimate: {beta: {min: 0.1, max: 2}}.");
        }
        first = new int[all.size() + 1];
        IntStream.range(0, all.size())
                .forEach(n -> first[n + 1] = first[n] + all.get(n).size());
        Limits.check(size(), MOST, "values to estimate", node.where(), "Share some between places.");
    }

    int size() {
        return first[all.size()];
    }

    /** The common values at their priors, or else in the middle. The scenario's own values play no part. */
    double[] centre() {
        return all.stream().mapToDouble(unknown -> unknown.prior().orElse(0.5)).toArray();
    }

    /** The point at which every place has the common value. */
    double[] tied(double[] common) {
        double[] point = new double[size()];
        IntStream.range(0, all.size()).forEach(n -> Arrays.fill(point, first[n], first[n + 1], common[n]));
        return point;
    }

    Plan plan(double[] point, boolean rounded) {
        Node root = plan.root();
        for (int n = 0; n < all.size(); n++) {
            root = all.get(n).set(root, point, first[n], rounded, plan.territory());
        }
        return plan.with(root);
    }

    /** Writes the pull on each coordinate as a residual, from {@code offset} on. */
    void pull(double[] point, double[] residuals, int offset) {
        for (int n = 0; n < all.size(); n++) {
            Unknown unknown = all.get(n);
            double common = point[first[n]];
            residuals[offset + first[n]] = (common - unknown.prior().orElse(common)) / unknown.priorSpread();
            for (int i = first[n] + 1; i < first[n + 1]; i++) {
                residuals[offset + i] = (point[i] - common) / unknown.spread();
            }
        }
    }
}
