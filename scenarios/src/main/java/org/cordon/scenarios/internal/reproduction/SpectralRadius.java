package org.cordon.scenarios.internal.reproduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cordon.scenarios.internal.plan.Eigenvalue;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The largest eigenvalue of a matrix without negative entries.
 *
 * @param doubt by how much of itself it still moved when the search ended
 */
record SpectralRadius(double value, double doubt) {
    /** Each costs one product with the matrix, and one with every earlier vector. */
    private static final int MOST_VECTORS = 48;

    /** The estimate is worked out after each so many vectors, and kept once it moves by less than the tolerance. */
    private static final int VECTORS_BETWEEN_ESTIMATES = 6;

    private static final double TOLERANCE = 1e-6;

    /** A product with less than this share outside the vectors so far adds nothing, and the estimate is exact. */
    private static final double NEGLIGIBLE_REMAINDER = 1e-7;

    /** For a large matrix known by its product with a vector: that of its projection by Arnoldi's method. */
    static SpectralRadius of(UnaryOperator<double[]> product, int size) {
        List<RealVector> basis = new ArrayList<>(List.of(new ArrayRealVector(size, 1 / Math.sqrt(size))));
        RealMatrix projection = new Array2DRowRealMatrix(MOST_VECTORS + 1, MOST_VECTORS);
        double previous = Double.NaN;
        for (int k = 0; ; k++) {
            RealVector next = new ArrayRealVector(product.apply(basis.get(k).toArray()), false);
            double length = next.getNorm();
            for (int j = 0; j <= k; j++) {
                projection.setEntry(j, k, next.dotProduct(basis.get(j)));
                next.combineToSelf(1, -projection.getEntry(j, k), basis.get(j));
            }
            int vectors = k + 1;
            boolean exact = !(next.getNorm() > NEGLIGIBLE_REMAINDER * length) || vectors == size;
            if (exact || vectors % VECTORS_BETWEEN_ESTIMATES == 0) {
                double radius =
                        Eigenvalue.largest(projection.getSubMatrix(0, k, 0, k).getData());
                double doubt = exact ? 0 : Math.abs(radius - previous) / radius;
                if (doubt <= TOLERANCE || vectors == MOST_VECTORS) {
                    return new SpectralRadius(radius, doubt);
                }
                previous = radius;
            }
            projection.setEntry(k + 1, k, next.getNorm());
            basis.add(next.unitVector());
        }
    }
}
