package org.cordon.scenarios.internal.question;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.special.Gamma;

/** How observations scatter around the model. Each kind but Poisson has one scale, which can be estimated. */
public enum Noise {
    POISSON,
    /** The scale k gives a variance of mean + mean² / k. */
    NEGATIVE_BINOMIAL,
    /** Gaussian; the scale is the standard deviation. */
    LEAST_SQUARES;

    /** Added to an expected count, so that an observation where the model has nobody is unlikely and not impossible. */
    private static final double FLOOR = 1e-6;

    private static final double USUAL_DISPERSION = 10;

    /** The signed root of the deviance. Its squares add up to −2 log-likelihood, plus a constant. */
    public double residual(double observed, double expected, double scale) {
        if (this == LEAST_SQUARES) {
            return (observed - expected) / scale;
        }
        double mean = Math.max(0, expected) + FLOOR;
        double gain = observed == 0 ? 0 : observed * Math.log(observed / mean);
        double loss =
                this == POISSON ? observed - mean : (observed + scale) * Math.log((observed + scale) / (mean + scale));
        return Math.copySign(Math.sqrt(Math.max(0, 2 * (gain - loss))), observed - mean);
    }

    /** The derivative of the residual's square with respect to what is expected. */
    public double slope(double observed, double expected, double scale) {
        double deviation = deviation(expected, scale);
        double mean = this == LEAST_SQUARES ? expected : Math.max(0, expected) + FLOOR;
        return 2 * (mean - observed) / (deviation * deviation);
    }

    /** The standard deviation of an observation. */
    public double deviation(double expected, double scale) {
        double mean = Math.max(0, expected) + FLOOR;
        return this == LEAST_SQUARES ? scale : Math.sqrt(this == POISSON ? mean : mean + mean * mean / scale);
    }

    public double logLikelihood(double[] observed, double[] expected, double scale) {
        // Counts repeat, and the gamma function costs more than the rest.
        Map<Double, Double> ofCounts = new HashMap<>();
        Function<Double, Double> ofCount =
                y -> (this == POISSON ? 0 : Gamma.logGamma(y + scale) - Gamma.logGamma(scale)) - Gamma.logGamma(y + 1);
        double sum = 0;
        for (int i = 0; i < observed.length; i++) {
            double y = observed[i];
            double mean = Math.max(0, expected[i]) + FLOOR;
            sum += switch (this) {
                case LEAST_SQUARES ->
                    -0.5 * Math.pow((y - expected[i]) / scale, 2) - Math.log(scale * Math.sqrt(2 * Math.PI));
                case POISSON -> y * Math.log(mean) - mean + ofCounts.computeIfAbsent(y, ofCount);
                case NEGATIVE_BINOMIAL ->
                    ofCounts.computeIfAbsent(y, ofCount)
                            + scale * Math.log(scale / (mean + scale))
                            + y * Math.log(mean / (mean + scale));
            };
        }
        return sum;
    }

    /** A scale to begin with. */
    public double roughScale(double[] observed) {
        return this == LEAST_SQUARES ? bestScale(observed, new double[observed.length]) : USUAL_DISPERSION;
    }

    /** The most likely scale. */
    public double bestScale(double[] observed, double[] expected) {
        return switch (this) {
            case LEAST_SQUARES ->
                Math.max(
                        1e-12,
                        Math.sqrt(IntStream.range(0, observed.length)
                                .mapToDouble(i -> Math.pow(observed[i] - expected[i], 2))
                                .average()
                                .orElse(1)));
            case POISSON -> 1;
            case NEGATIVE_BINOMIAL ->
                Math.exp(new BrentOptimizer(1e-6, 1e-4)
                        .optimize(
                                new MaxEval(200),
                                GoalType.MAXIMIZE,
                                new SearchInterval(-4, 12),
                                new UnivariateObjectiveFunction(
                                        log -> logLikelihood(observed, expected, Math.exp(log))))
                        .getPoint());
        };
    }
}
