package org.cordon.scenarios.internal.origin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.fit.LevenbergMarquardt;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/** The errors of one site's logarithms, which follow Student's distribution in several dimensions. */
final class SiteErrors {
    /** Degrees of freedom. Few enough that one odd place does not decide. */
    private static final double FREEDOM = 8;

    /** Of Gauss and Newton's method, toward the most likely luck. A fixed number keeps the result smooth. */
    private static final int STEPS = 3;

    /** The log-likelihood of a site, and the mean of the logarithm of its luck given what was observed. */
    record Marginal(double logLikelihood, double luck) {}

    private final double[] logarithms;
    private final double[][] root;
    private final double logDeterminant;

    private final boolean seeded;

    SiteErrors(Site site, Scatter scatter, double luck, boolean seeded) {
        this.seeded = seeded;
        logarithms = Arrays.stream(site.observed)
                .map(value -> Math.log(value + Site.HALF))
                .toArray();
        root = new CholeskyDecomposition(site.covariance(scatter, luck, seeded), 1e-12, 0)
                .getL()
                .getData();
        logDeterminant = IntStream.range(0, root.length)
                .mapToDouble(i -> 2 * Math.log(root[i][i]))
                .sum();
    }

    /** Sums over the cases of luck, each by Laplace's method. A term that no hypothesis changes is left out. */
    Marginal marginal(double[] expected, EstablishmentNoise ofArrivals) {
        EstablishmentNoise luck = seeded ? EstablishmentNoise.NONE : ofArrivals;
        double[] scores = new double[luck.cases().size()];
        double[] factors = new double[scores.length];
        for (int n = 0; n < scores.length; n++) {
            EstablishmentNoise.Case prior = luck.cases().get(n);
            double at = prior.mean();
            double precision = 0;
            for (int step = 0; step < STEPS && prior.variance() > 0; step++) {
                double[] slopes = slopes(expected, at);
                precision = MathArrays.linearCombination(slopes, slopes);
                at += (prior.variance() * MathArrays.linearCombination(slopes, residuals(expected, at))
                                - (at - prior.mean()))
                        / (1 + prior.variance() * precision);
            }
            double ofLuck = prior.variance() > 0
                    ? Math.pow(at - prior.mean(), 2) / prior.variance() + Math.log1p(prior.variance() * precision)
                    : 0;
            scores[n] = prior.logChance()
                    - (ofLuck
                                    + (FREEDOM + root.length)
                                            * Math.log1p(LevenbergMarquardt.squares(residuals(expected, at)) / FREEDOM))
                            / 2;
            factors[n] = at;
        }
        double best = StatUtils.max(scores);
        double total = 0;
        double mean = 0;
        for (int n = 0; n < scores.length; n++) {
            double weight = Math.exp(scores[n] - best);
            total += weight;
            mean += weight * factors[n];
        }
        return new Marginal(best + Math.log(total) - logDeterminant / 2, mean / total);
    }

    /** Made independent and of variance 1, when what is expected is multiplied by the exponential of {@code luck}. */
    double[] residuals(double[] expected, double luck) {
        double factor = Math.exp(luck);
        double[] errors = new double[expected.length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = logarithms[i] - Math.log(factor * expected[i] + Site.HALF);
        }
        return whiten(errors);
    }

    private double[] slopes(double[] expected, double luck) {
        double factor = Math.exp(luck);
        double[] slopes = new double[expected.length];
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = factor * expected[i] / (factor * expected[i] + Site.HALF);
        }
        return whiten(slopes);
    }

    private double[] whiten(double[] values) {
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < i; j++) {
                values[i] -= root[i][j] * values[j];
            }
            values[i] /= root[i][i];
        }
        return values;
    }
}
