package org.cordon.scenarios.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.ByPlace;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Unknown;
import org.cordon.scenarios.internal.question.Variables;

/** Everything that a fit estimates, as one point of the unit cube. */
public final class Unknowns {
    /** Fitted values keep this many digits. */
    private static final MathContext DIGITS = new MathContext(8);

    /** A term of the priors: how far a sum of coordinates, added and subtracted in turn, is from a centre, in widths. */
    private record Pull(double centre, double width, int... coordinates) {
        double weight(int n) {
            return (n % 2 == 0 ? 1 : -1) / width;
        }

        double at(double[] point) {
            double sum = -centre / width;
            for (int n = 0; n < coordinates.length; n++) {
                sum += weight(n) * point[coordinates[n]];
            }
            return sum;
        }
    }

    final List<Unknown> all;

    /** Where each one's coordinates begin, then their total number. */
    private final int[] first;

    private final Variables variables;
    private final List<Pull> pulls = new ArrayList<>();

    public Unknowns(Plan plan, List<Unknown> all) {
        this.all = all;
        first = new int[all.size() + 1];
        IntStream.range(0, all.size())
                .forEach(n -> first[n + 1] = first[n] + all.get(n).size());
        variables = new Variables(
                plan,
                all.stream().flatMap(unknown -> unknown.variables().stream()).toList());
        IntStream.range(0, all.size()).forEach(n -> addPulls(all.get(n), first[n]));
    }

    /** A later week is pulled toward the one before, and so is each part's departure from it, twice as firmly. */
    private void addPulls(Unknown unknown, int common) {
        Optional<Unknown.Week> later = unknown.week().filter(week -> week.number() > 0);
        int before = common - unknown.size();
        double drift = later.map(
                        week -> unknown.width(week.drift()) / (week.drift().isPresent() ? 1 : 2))
                .orElse(0.0);
        if (later.isPresent()) {
            pulls.add(new Pull(0, drift, common, before));
        } else if (unknown.prior().isPresent()) {
            pulls.add(new Pull(
                    unknown.position(unknown.prior().getAsDouble()), unknown.width(unknown.priorSpread()), common));
        }
        for (int part = 1; part < unknown.size(); part++) {
            pulls.add(
                    later.isPresent()
                            ? new Pull(0, drift / 2, common + part, common, before, before + part)
                            : new Pull(0, unknown.width(unknown.spread()), common + part, common));
        }
    }

    public int size() {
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

    /** The point nearest to a plan's own values. A common value is the mean of its parts. */
    double[] of(Plan plan) {
        double[] point = new double[size()];
        for (int n = 0; n < all.size(); n++) {
            Unknown unknown = all.get(n);
            double[] own = unknown.variables().stream()
                    .mapToDouble(variable -> variable.valueIn(plan))
                    .map(value -> Double.isNaN(value)
                            ? 0.5
                            : unknown.position(Math.max(unknown.min(), Math.min(unknown.max(), value))))
                    .toArray();
            own[0] = Arrays.stream(own).skip(1).average().orElse(own[0]);
            System.arraycopy(own, 0, point, first[n], own.length);
        }
        return point;
    }

    /** The point at which every place has the common value. */
    double[] tied(double[] common) {
        double[] point = new double[size()];
        IntStream.range(0, all.size()).forEach(n -> Arrays.fill(point, first[n], first[n + 1], common[n]));
        return point;
    }

    /** From a point of some of them that lack the last weeks, which stay as the week before. */
    double[] extend(Unknowns fewer, double[] known) {
        double[] point = new double[size()];
        for (int n = 0, next = 0; n < all.size(); n++) {
            int size = all.get(n).size();
            if (next < fewer.all.size() && fewer.all.get(next).equals(all.get(n))) {
                System.arraycopy(known, fewer.first[next++], point, first[n], size);
            } else {
                System.arraycopy(point, first[n] - size, point, first[n], size);
            }
        }
        return point;
    }

    public Plan plan(double[] point) {
        return bind(values(point));
    }

    /** With values short enough to be written in a scenario. */
    public Plan roundedPlan(double[] point) {
        return bind(rounded(point));
    }

    public double[] rounded(double[] point) {
        return Arrays.stream(values(point))
                .map(value -> new BigDecimal(value, DIGITS).doubleValue())
                .toArray();
    }

    /** The terms of the priors, as residuals. */
    public double[] priors(double[] point) {
        double[] residuals = new double[pulls.size()];
        Arrays.setAll(residuals, n -> pulls.get(n).at(point));
        return residuals;
    }

    /** The gradient of the sum of their squares. */
    double[] priorSlopes(double[] point) {
        double[] slopes = new double[point.length];
        for (Pull pull : pulls) {
            double residual = pull.at(point);
            for (int n = 0; n < pull.coordinates().length; n++) {
                slopes[pull.coordinates()[n]] += 2 * residual * pull.weight(n);
            }
        }
        return slopes;
    }

    public void addPriors(Curvature curvature) {
        for (Pull pull : pulls) {
            for (int a = 0; a < pull.coordinates().length; a++) {
                for (int b = 0; b < pull.coordinates().length; b++) {
                    curvature.entries()[pull.coordinates()[a]][pull.coordinates()[b]] +=
                            pull.weight(a) * pull.weight(b);
                }
            }
        }
    }

    private Plan bind(double[] values) {
        for (int n = 0; n < all.size(); n++) {
            if (all.get(n).size() > 1 && all.get(n).variable().sense() == ByPlace.Sense.FACTOR) {
                // The parts' factors replace the common one, which only pulls them.
                values[first[n]] = 1;
            }
        }
        return variables.bind(values);
    }

    private double[] values(double[] point) {
        double[] values = new double[point.length];
        for (int n = 0; n < all.size(); n++) {
            for (int i = first[n]; i < first[n + 1]; i++) {
                values[i] = all.get(n).value(point[i]);
            }
        }
        return values;
    }
}
