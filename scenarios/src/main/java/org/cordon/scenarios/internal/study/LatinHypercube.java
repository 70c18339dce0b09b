package org.cordon.scenarios.internal.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.MathArrays;

/** The coordinates of a Latin hypercube. Each has one point in each of so many equal strata of the unit interval, in a random order. */
public final class LatinHypercube {
    private LatinHypercube() {}

    /** Each point is anywhere in its stratum. */
    public static double[] coordinate(int size, RandomGenerator random) {
        return strata(size, random)
                .mapToDouble(stratum -> (stratum + Math.max(Double.MIN_NORMAL, random.nextDouble())) / size)
                .toArray();
    }

    /** Each point is in the middle of its stratum. */
    public static double[] centred(int size, RandomGenerator random) {
        return strata(size, random)
                .mapToDouble(stratum -> (stratum + 0.5) / size)
                .toArray();
    }

    private static IntStream strata(int size, RandomGenerator random) {
        int[] strata = MathArrays.natural(size);
        MathArrays.shuffle(strata, random);
        return Arrays.stream(strata);
    }
}
