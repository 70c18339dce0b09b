package org.cordon.scenarios.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Unknown;
import org.cordon.scenarios.internal.question.Variables;

/** Everything that a fit estimates, as one point of the unit cube. */
final class Unknowns {
    /** Fitted values keep this many digits. */
    private static final MathContext DIGITS = new MathContext(8);

    final List<Unknown> all;

    /** Where each one's coordinates begin, then their total number. */
    private final int[] first;

    private final Variables variables;

    Unknowns(Plan plan, List<Unknown> all) {
        this.all = all;
        first = new int[all.size() + 1];
        IntStream.range(0, all.size())
                .forEach(n -> first[n + 1] = first[n] + all.get(n).size());
        variables = new Variables(
                plan,
                all.stream().flatMap(unknown -> unknown.variables().stream()).toList());
    }

    int size() {
        return first[all.size()];
    }

    /** The common values at their priors, or else in the middle. The scenario's own values play no part. */
    double[] centre() {
        return all.stream()
                .mapToDouble(unknown -> unknown.prior().isPresent()
                        ? unknown.position(unknown.prior().getAsDouble())
                        : 0.5)
                .toArray();
    }

    /** The point at which every place has the common value. */
    double[] tied(double[] common) {
        double[] point = new double[size()];
        IntStream.range(0, all.size()).forEach(n -> Arrays.fill(point, first[n], first[n + 1], common[n]));
        return point;
    }

    Plan plan(double[] point) {
        return variables.bind(values(point));
    }

    /** With values short enough to be written in a scenario. */
    Plan roundedPlan(double[] point) {
        return variables.bind(Arrays.stream(values(point))
                .map(value -> new BigDecimal(value, DIGITS).doubleValue())
                .toArray());
    }

    /** Writes how far each coordinate is from the centre of its prior, as a residual, from {@code offset} on. */
    void priors(double[] point, double[] residuals, int offset) {
        for (int n = 0; n < all.size(); n++) {
            Unknown unknown = all.get(n);
            double common = point[first[n]];
            double centre = unknown.prior().isPresent()
                    ? unknown.position(unknown.prior().getAsDouble())
                    : common;
            residuals[offset + first[n]] = (common - centre) / unknown.width(unknown.priorSpread());
            double spread = unknown.width(unknown.spread());
            for (int i = first[n] + 1; i < first[n + 1]; i++) {
                residuals[offset + i] = (point[i] - common) / spread;
            }
        }
    }

    /** The gradient of the sum of the squares of {@link #priors}. */
    double[] priorSlopes(double[] point) {
        double[] residuals = new double[point.length];
        priors(point, residuals, 0);
        double[] slopes = new double[point.length];
        forEachPull((i, common, width) -> {
            slopes[i] += 2 * residuals[i] / width;
            slopes[common] -= i == common ? 0 : 2 * residuals[i] / width;
        });
        return slopes;
    }

    void addPriors(Curvature curvature) {
        double[][] entries = curvature.entries();
        forEachPull((i, common, width) -> {
            double weight = 1 / (width * width);
            entries[i][i] += weight;
            if (i != common) {
                entries[common][common] += weight;
                entries[i][common] -= weight;
                entries[common][i] -= weight;
            }
        });
    }

    /** Hears of a coordinate that is pulled toward a common one, or if it is that one, toward its prior. */
    private interface Pull {
        void of(int coordinate, int common, double width);
    }

    private void forEachPull(Pull pull) {
        for (int n = 0; n < all.size(); n++) {
            Unknown unknown = all.get(n);
            if (unknown.prior().isPresent()) {
                pull.of(first[n], first[n], unknown.width(unknown.priorSpread()));
            }
            double spread = unknown.width(unknown.spread());
            for (int i = first[n] + 1; i < first[n + 1]; i++) {
                pull.of(i, first[n], spread);
            }
        }
    }

    private double[] values(double[] point) {
        double[] values = new double[point.length];
        for (int n = 0; n < all.size(); n++) {
            for (int i = first[n]; i < first[n + 1]; i++) {
                values[i] = all.get(n).value(point[i]);
            }
            if (all.get(n).size() > 1 && all.get(n).variable().sense() == ByPlace.Sense.FACTOR) {
                // The parts' factors replace the common one, which only pulls them.
                values[first[n]] = 1;
            }
        }
        return values;
    }
}
