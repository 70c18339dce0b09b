package org.cordon.engine.internal.step;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/** Binomial variates for any number of people. Hipparchus inverts the distribution function, which is far slower. */
public final class Binomial {
    private static final double SMALL_MEAN = 10;

    /** What Stirling's formula misses of log k!, for small k. */
    private static final double[] STIRLING = IntStream.range(0, 16)
            .mapToDouble(k -> Gamma.logGamma(k + 1.0)
                    - (k + 0.5) * StrictMath.log(k + 1.0)
                    + k
                    + 1
                    - StrictMath.log(2 * Math.PI) / 2)
            .toArray();

    private Binomial() {}

    public static double sample(SplittableRandom random, double n, double p) {
        if (n <= 0 || !(p > 0)) {
            return 0;
        }
        if (p > 0.5) {
            return n - sample(random, n, 1 - p);
        }
        return n * p < SMALL_MEAN ? byInversion(random, n, p) : byRejection(random, n, p);
    }

    private static double byInversion(SplittableRandom random, double n, double p) {
        double left = random.nextDouble();
        if (left < 1 - n * p) {
            return 0;
        }
        double chance = Math.exp(n * log1p(-p));
        double k = 0;
        while (left > chance && k < n && chance > 0) {
            left -= chance;
            k++;
            chance *= p / (1 - p) * (n - k + 1) / k;
        }
        return k;
    }

    /** Transformed rejection with squeeze: W. Hörmann, Journal of Statistical Computation and Simulation 46 (1993). */
    private static double byRejection(SplittableRandom random, double n, double p) {
        double deviation = Math.sqrt(n * p * (1 - p));
        double b = 1.15 + 2.53 * deviation;
        double a = -0.0873 + 0.0248 * b + 0.01 * p;
        while (true) {
            double u = random.nextDouble() - 0.5;
            double v = random.nextDouble();
            double edge = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / edge + b) * u + n * p + 0.5);
            if (k >= 0
                    && k <= n
                    && ((edge >= 0.07 && v <= 0.92 - 4.2 / b)
                            || Math.log(v * (2.83 + 5.1 / b) * deviation / (a / (edge * edge) + b))
                                    <= logRatioToMode(n, p, k))) {
                return k;
            }
        }
    }

    private static double logRatioToMode(double n, double p, double k) {
        double mode = Math.floor((n + 1) * p);
        return (mode + 0.5) * Math.log((mode + 1) / (k + 1))
                + (n - mode + 0.5) * log1p((k - mode) / (n - k + 1))
                + (k - mode) * Math.log(p * (n - k + 1) / ((1 - p) * (k + 1)))
                + stirling(mode)
                + stirling(n - mode)
                - stirling(k)
                - stirling(n - k);
    }

    /** Kahan's form, which is as exact as Java 17's own and needs no native call. */
    private static double log1p(double x) {
        double sum = 1 + x;
        return sum == 1 ? x : Math.log(sum) * x / (sum - 1);
    }

    private static double stirling(double k) {
        double inverse = 1 / (k + 1);
        double square = inverse * inverse;
        return k < STIRLING.length ? STIRLING[(int) k] : (1.0 / 12 - (1.0 / 360 - square / 1260) * square) * inverse;
    }
}
