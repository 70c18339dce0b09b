package org.cordon.scenarios.internal.optimise;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.question.Goal;
import org.cordon.scenarios.internal.question.Requirement;
import org.cordon.scenarios.internal.study.Quantiles;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.linear.ArrayRealVector;

/**
 * How a plan stands against one limit.
 *
 * @param terms at the scenario's own values
 * @param drawn in the draws of the check, if anything is uncertain
 */
public record Compliance(Requirement limit, double[] terms, Optional<Drawn> drawn) {

    /**
     * The same limit in each draw.
     *
     * @param highest by draw and day, the highest term among the areas
     * @param broken by area, the draws that break the limit there
     */
    public record Drawn(List<double[]> highest, int[] broken, int kept) {

        public int draws() {
            return highest.size();
        }

        public double share() {
            return (double) kept / draws();
        }

        /** The 5% or the 95% point of Clopper and Pearson's interval for the share. */
        public double bound(boolean upper) {
            int count = upper ? draws() - kept : kept;
            double lowest = count == 0
                    ? 0
                    : new BetaDistribution(count, draws() - count + 1.0).inverseCumulativeProbability(0.05);
            return upper ? 1 - lowest : lowest;
        }

        /** By day, of the highest term. */
        public double[] quantile(double level) {
            return IntStream.range(0, highest.get(0).length)
                    .mapToDouble(day -> new Quantiles(highest.stream()
                                    .mapToDouble(draw -> draw[day])
                                    .toArray())
                            .at(level))
                    .toArray();
        }

        /** The area that breaks the limit most often. */
        public int weakest() {
            return IntStream.range(0, broken.length)
                    .boxed()
                    .max(Comparator.comparingInt(area -> broken[area]))
                    .orElseThrow();
        }
    }

    public double value() {
        return terms[worst()];
    }

    /** Where the value is reached. Empty for a figure of the whole. */
    public String place() {
        return limit.goal().areas().get(worst() / limit.goal().termsPerArea()).name();
    }

    /** When, if it is a peak. */
    public OptionalInt day() {
        return limit.goal().kind() == Goal.Kind.PEAK
                ? OptionalInt.of(limit.goal().first() + worst() % limit.goal().termsPerArea())
                : OptionalInt.empty();
    }

    public boolean isKeptAtOwnValues() {
        return Double.isFinite(value()) && limit.excess(value()) <= 0;
    }

    public boolean isKept() {
        return isKeptAtOwnValues()
                && limit.probability().stream()
                        .allMatch(least ->
                                drawn.filter(each -> each.share() >= least).isPresent());
    }

    private int worst() {
        return new ArrayRealVector(terms, false).getMaxIndex();
    }
}
