package org.cordon.scenarios.internal.ensemble;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cordon.scenarios.internal.study.LatinHypercube;
import org.cordon.scenarios.internal.study.Streams;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.random.Well19937c;

/**
 * The points of an ensemble in the unit cube. The first {@code runs} are a sample A. For sensitivity indices there follow
 * a second sample B and then, for each coordinate, A with that coordinate from B (Saltelli et al. 2010).
 * Chance, if there is any, is one more coordinate, after the others.
 */
final class Design {
    private static final double UNIT = 0x1p52;

    private final int dimensions;
    private final int runs;

    private final ThreadLocal<SobolSequenceGenerator> sobol;

    /** For Sobol points, the random bits that flip each coordinate's. */
    private final long[] shifts;

    /** For a Latin hypercube, the points by coordinate and run; otherwise empty. */
    private final double[][] hypercube;

    Design(int dimensions, int runs, long seed, boolean latin) {
        this.dimensions = dimensions;
        this.runs = runs;

        sobol = ThreadLocal.withInitial(() -> new SobolSequenceGenerator(2 * dimensions));
        SplittableRandom random = Streams.stream(seed, -1);
        shifts = random.longs(2L * dimensions).map(bits -> bits >>> 12).toArray();
        Well19937c shuffler = new Well19937c(random.nextLong());
        hypercube = new double[latin ? 2 * dimensions : 0][];
        Arrays.setAll(hypercube, coordinate -> LatinHypercube.coordinate(runs, shuffler));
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
                dimensions == 0 ? new double[0] : hypercube.length > 0 ? latin(index % runs) : shifted(index % runs);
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
        return Arrays.stream(hypercube)
                .mapToDouble(coordinate -> coordinate[run])
                .toArray();
    }
}
