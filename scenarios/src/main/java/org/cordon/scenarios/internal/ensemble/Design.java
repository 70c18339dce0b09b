package org.cordon.scenarios.internal.ensemble;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.study.Streams;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * The points of an ensemble in the unit cube. The first {@code runs} are a sample A. For sensitivity indices there follow
 * a second sample B and then, for each coordinate, A with that coordinate from B (Saltelli et al. 2010).
 * Chance, if there is any, is one more coordinate, after the others.
 */
final class Design {
    private static final double UNIT = 0x1p52;

    private final int dimensions;
    private final int runs;
    private final long seed;
    private final ThreadLocal<SobolSequenceGenerator> sobol;

    /** For Sobol points, the random bits that flip each coordinate's. */
    private final long[] shifts;

    /** For a Latin hypercube, the stratum of each run on each coordinate; otherwise empty. */
    private final int[][] strata;

    Design(int dimensions, int runs, long seed, boolean latin) {
        this.dimensions = dimensions;
        this.runs = runs;
        this.seed = seed;
        sobol = ThreadLocal.withInitial(() -> new SobolSequenceGenerator(2 * dimensions));
        SplittableRandom random = Streams.stream(seed, -1);
        shifts = random.longs(2L * dimensions).map(bits -> bits >>> 12).toArray();
        strata = new int[latin ? 2 * dimensions : 0][runs];
        for (int[] order : strata) {
            for (int n = 0; n < runs; n++) {
                int other = random.nextInt(n + 1);
                order[n] = order[other];
                order[other] = n;
            }
        }
    }

    /** The number of the random stream that a run uses: that of its row in A or in B. */
    int stream(int index) {
        int block = index / runs;
        return index % runs + (isFromB(block, dimensions) ? runs : 0);
    }

    private static boolean isFromB(int block, int coordinate) {
        return block == 1 || block == coordinate + 2;
    }

    double[] point(int index) {
        int block = index / runs;
        double[] both =
                dimensions == 0 ? new double[0] : strata.length > 0 ? latin(index % runs) : shifted(index % runs);
        return IntStream.range(0, dimensions)
                .mapToDouble(i -> both[isFromB(block, i) ? dimensions + i : i])
                .toArray();
    }

    private double[] shifted(int run) {
        double[] point = sobol.get().skipTo(run);
        return IntStream.range(0, point.length)
                .mapToDouble(i -> (((long) (point[i] * UNIT) ^ shifts[i]) + 0.5) / UNIT)
                .toArray();
    }

    private double[] latin(int run) {
        SplittableRandom random = Streams.stream(~seed, run);
        return Arrays.stream(strata)
                .mapToDouble(order -> (order[run] + random.nextDouble(1e-9, 1 - 1e-9)) / runs)
                .toArray();
    }
}
