package org.cordon.scenarios.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.plan.Plan;
import org.cordon.scenarios.internal.question.Packer;
import org.cordon.scenarios.internal.question.Unknown;

/** Everything that a fit estimates, as one point of the unit cube, with its prior. */
public final class Unknowns {

    final List<Unknown> all;

    /** Where each one's coordinates begin, then their total number. */
    private final int[] first;

    private final Packer packer;
    private final GaussianPrior prior;

    public Unknowns(Plan plan, List<Unknown> all) {
        this.all = all;
        first = new int[all.size() + 1];
        IntStream.range(0, all.size())
                .forEach(n -> first[n + 1] = first[n] + all.get(n).size());
        packer = new Packer(
                plan,
                all.stream().flatMap(unknown -> unknown.coordinates().stream()).toList());
        prior = new GaussianPrior(IntStream.range(0, all.size())
                .boxed()
                .flatMap(n -> terms(all.get(n), first[n]).stream())
                .toList());
    }

    public Packer packer() {
        return packer;
    }

    public GaussianPrior prior() {
        return prior;
    }

    /** A later week is pulled toward the one before, and so is each part's departure from it, twice as firmly. */
    private static List<GaussianPrior.Term> terms(Unknown unknown, int common) {
        List<GaussianPrior.Term> terms = new ArrayList<>();
        Optional<Unknown.Week> later = unknown.week().filter(week -> week.number() > 0);
        int before = common - unknown.size();
        double drift = later.map(
                        week -> unknown.width(week.drift()) / (week.drift().isPresent() ? 1 : 2))
                .orElse(0.0);
        if (later.isPresent()) {
            terms.add(new GaussianPrior.Term(0, drift, common, before));
        } else if (unknown.prior().isPresent()) {
            terms.add(new GaussianPrior.Term(
                    unknown.position(unknown.prior().getAsDouble()), unknown.width(unknown.priorSpread()), common));
        }
        for (int part = 1; part < unknown.size(); part++) {
            terms.add(
                    later.isPresent()
                            ? new GaussianPrior.Term(0, drift / 2, common + part, common, before, before + part)
                            : new GaussianPrior.Term(0, unknown.width(unknown.spread()), common + part, common));
        }
        return terms;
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
                            : unknown.position(unknown.bounds().within(value)))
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
}
