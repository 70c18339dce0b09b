package org.cordon.scenarios.internal.plan;

import java.util.Arrays;
import java.util.stream.Stream;

/** The eigenvalue that leads a small matrix without negative entries, or a projection of a large one. */
public final class Eigenvalue {
    private static final int MOST_SQUARINGS = 44;

    /** A power has settled once squaring moves it by less. The error is then far smaller still. */
    private static final double SETTLED = 1e-8;

    private Eigenvalue() {}

    /**
     * From a power reached by repeated squaring, which close eigenvalues do not slow. The matrix is first shifted, so that
     * eigenvalues of equal size and other signs fall behind.
     */
    public static double largest(double[][] matrix) {
        int size = matrix.length;
        if (size == 1) {
            return Math.abs(matrix[0][0]);
        }
        double[][] power = Stream.of(matrix).map(double[]::clone).toArray(double[][]::new);
        double norm = normalise(power);
        if (!(norm > 0)) {
            return norm;
        }
        for (int i = 0; i < size; i++) {
            power[i][i] += 1.0 / size;
        }
        double[][] next = new double[size][size];
        double change = 1;
        for (int n = 0; n < MOST_SQUARINGS && change > SETTLED; n++) {
            multiply(power, power, next);
            normalise(next);
            change = 0;
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    change += Math.abs(next[i][j] - power[i][j]);
                }
                System.arraycopy(next[i], 0, power[i], 0, size);
            }
        }
        multiply(matrix, power, next);
        return normalise(next);
    }

    private static void multiply(double[][] left, double[][] right, double[][] into) {
        for (int i = 0; i < into.length; i++) {
            double[] row = into[i];
            Arrays.fill(row, 0);
            for (int k = 0; k < row.length; k++) {
                double factor = left[i][k];
                double[] other = right[k];
                for (int j = 0; j < row.length; j++) {
                    row[j] += factor * other[j];
                }
            }
        }
    }

    /** Divides by Frobenius's norm, and returns that. */
    private static double normalise(double[][] matrix) {
        double squares = 0;
        for (double[] row : matrix) {
            for (double value : row) {
                squares += value * value;
            }
        }
        double norm = Math.sqrt(squares);
        for (double[] row : matrix) {
            for (int j = 0; j < row.length && norm > 0; j++) {
                row[j] /= norm;
            }
        }
        return norm;
    }
}
