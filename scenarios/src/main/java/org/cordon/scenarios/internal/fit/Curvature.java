package org.cordon.scenarios.internal.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.cordon.regions.Message;
import org.cordon.scenarios.internal.study.Workers;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;

/** Half the second derivatives of a sum of squares, as the products of its terms' slopes. */
public record Curvature(double[][] entries) {
    /** So many terms at a time stay in the cache, for all the coordinates. */
    private static final int BLOCK = 128;

    /** Takes, for each coordinate, the slope of every term. */
    public static Curvature of(List<double[]> slopes, Workers workers) {
        double[][] columns = slopes.toArray(new double[0][]);
        double[][] entries = new double[columns.length][columns.length];
        int length = columns.length == 0 ? 0 : columns[0].length;
        workers.map(Message.of("progress.curvature"), workers.threads(), thread -> {
            for (int from = 0; from < length; from += BLOCK) {
                for (int i = thread; i < columns.length; i += workers.threads()) {
                    for (int j = 0; j <= i; j++) {
                        entries[i][j] += dot(columns[i], columns[j], from, Math.min(length, from + BLOCK));
                    }
                }
            }
            return thread;
        });
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j < i; j++) {
                entries[j][i] = entries[i][j];
            }
        }
        return new Curvature(entries);
    }

    /**
     * Factorises it with {@code ridge} on its diagonal, and with the held coordinates cut loose from the others. A little more
     * keeps a direction that the data do not see from breaking the factorisation.
     */
    public CholeskyDecomposition root(boolean[] held, double ridge) {
        double[][] free = new double[entries.length][entries.length];
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j < free.length; j++) {
                free[i][j] = held[i] || held[j] ? 0 : entries[i][j];
            }
            free[i][i] = entries[i][i] * (1 + 1e-11) + 1e-9 + ridge;
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(free, false), 1e-12, 0);
    }

    /** The standard deviation of each coordinate. Never much above 1. */
    double[] deviations() {
        RealMatrix covariance =
                root(new boolean[entries.length], 1e-2).getSolver().getInverse();
        return IntStream.range(0, entries.length)
                .mapToDouble(i -> Math.sqrt(covariance.getEntry(i, i)))
                .toArray();
    }

    static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    /** Four sums at once, so that the additions do not wait on each other. */
    private static double dot(double[] a, double[] b, int from, int until) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int k = from;
        for (; k + 3 < until; k += 4) {
            s0 += a[k] * b[k];
            s1 += a[k + 1] * b[k + 1];
            s2 += a[k + 2] * b[k + 2];
            s3 += a[k + 3] * b[k + 3];
        }
        for (; k < until; k++) {
            s0 += a[k] * b[k];
        }
        return s0 + s1 + s2 + s3;
    }
}
