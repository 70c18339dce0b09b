package org.cordon.engine.internal.code;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@link Sparsity} with its weights. It belongs to one run. */
public final class Matrix {
    private final Sparsity sparsity;
    private final double[] values;
    private Sparsity.@Nullable Blocks blocks;
    private double[] weights = {};

    /** Takes one value for each entry of the sparsity. */
    public Matrix(Sparsity sparsity, double[] values) {
        this.sparsity = sparsity;
        this.values = values;
    }

    Sparsity sparsity() {
        return sparsity;
    }

    Matrix copy() {
        return new Matrix(sparsity, values);
    }

    /** Multiplies the first {@code places} rows, sharing them among threads. */
    void multiply(Product.Sized code, double[] x, double[] y, int firstRow, int places, int threads) {
        Sparsity.Blocks form = blocks;
        if (form == null || form.length() != code.length()) {
            form = sparsity.blocks(code.length());
            blocks = form;
            weights = new double[form.sources().length * form.length()];
            for (int e = 0; e < values.length; e++) {
                weights[form.slots()[e]] += values[e];
            }
        }
        int[] starts = form.starts();
        int[] sources = form.sources();
        int count = places / form.length();
        if (threads == 1) {
            code.code().run(starts, sources, weights, x, y, firstRow, count, 0);
        } else {
            IntStream.range(0, threads)
                    .parallel()
                    .forEach(n -> code.code()
                            .run(
                                    starts,
                                    sources,
                                    weights,
                                    x,
                                    y,
                                    firstRow,
                                    (n + 1) * count / threads,
                                    n * count / threads));
        }
    }
}
