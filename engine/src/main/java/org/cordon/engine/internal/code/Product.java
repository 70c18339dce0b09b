package org.cordon.engine.internal.code;

import java.util.ArrayList;
import java.util.List;
import org.cordon.engine.internal.Cache;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A compiled product of a sparse matrix with several rows of places at once, so that each link is read once. */
public final class Product {
    private static final int MOST_ROWS = 16;
    private static final Cache<Rows, Tiered<Sized>> COMPILED = new Cache<>(256);

    // Local variables of the generated method.
    private static final int STARTS = 1;
    private static final int SOURCES = 2;
    private static final int WEIGHTS = 3;
    private static final int X = 4;
    private static final int Y = 5;
    private static final int BLOCKS = 6;
    private static final int BLOCK = 7;
    private static final int ENTRY = 8;
    private static final int END = 9;
    private static final int SOURCE = 10;
    private static final int WEIGHT = 11;
    private static final int TERM = 13;
    private static final int SUMS = 15;

    abstract static class Code {
        abstract void run(
                int[] starts, int[] sources, double[] weights, double[] x, double[] y, int endBlock, int firstBlock);
    }

    record Sized(Code code, int length) {}

    private record Rows(List<Integer> from, List<Integer> to, boolean add) {}

    private final List<Tiered<Sized>> pieces = new ArrayList<>();

    /** Takes where each row starts in x and in y, and whether the result is added to y or replaces it. */
    public Product(List<Integer> from, List<Integer> to, boolean add) {
        for (int first = 0; first < from.size(); first += MOST_ROWS) {
            int last = Math.min(first + MOST_ROWS, from.size());
            Rows rows = new Rows(List.copyOf(from.subList(first, last)), List.copyOf(to.subList(first, last)), add);
            pieces.add(COMPILED.get(
                    rows,
                    key -> new Tiered<>(
                            lanes -> write(key, lanes), 4 * key.from().size())));
        }
    }

    public void multiply(Matrix matrix, double[] x, double[] y) {
        multiply(matrix, x, y, 1);
    }

    public void multiply(Matrix matrix, double[] x, double[] y, int threads) {
        int places = matrix.sparsity().places();
        for (int p = 0; p < pieces.size(); p++) {
            Tiered<Sized> piece = pieces.get(p);
            boolean padded = places % Loop.BLOCK == 0;
            if (padded && piece.deservesTrial(matrix.sparsity().entries())) {
                race(piece, matrix, x.clone(), y.clone(), Math.min(places, 128));
            }
            matrix.multiply(padded ? piece.best() : piece.plain(), x, y, places, threads);
        }
    }

    private static void race(Tiered<Sized> piece, Matrix matrix, double[] x, double[] y, int places) {
        Matrix plain = matrix.copy();
        Matrix vector = matrix.copy();
        piece.race((code, count) -> (code.length() == 1 ? plain : vector).multiply(code, x, y, count, 1), places);
    }

    private static Sized write(Rows rows, Lanes lanes) {
        return new Sized(
                Generated.implement(
                        Code.class,
                        "([I[I[D[D[DII)V",
                        code -> Generated.repeat(code, BLOCK, BLOCKS, 1, () -> writeBlock(code, rows, lanes))),
                lanes.length());
    }

    private static void writeBlock(MethodVisitor code, Rows rows, Lanes lanes) {
        int count = rows.from().size();
        for (int r = 0; r < count; r++) {
            lanes.begin(code);
            if (rows.add()) {
                Generated.address(code, Y, BLOCK, lanes.length(), rows.to().get(r));
                lanes.load(code);
            } else {
                code.visitInsn(Opcodes.DCONST_0);
                lanes.broadcast(code);
            }
            code.visitVarInsn(lanes.writeOpcode(), SUMS + 2 * r);
        }
        readInt(code, STARTS, BLOCK, 0, ENTRY);
        readInt(code, STARTS, BLOCK, 1, END);
        Generated.repeat(code, ENTRY, END, 1, () -> writeEntry(code, rows, lanes));
        for (int r = 0; r < count; r++) {
            int start = rows.to().get(r);
            lanes.store(code, SUMS + 2 * r, () -> Generated.address(code, Y, BLOCK, lanes.length(), start));
        }
    }

    private static void writeEntry(MethodVisitor code, Rows rows, Lanes lanes) {
        readInt(code, SOURCES, ENTRY, 0, SOURCE);
        lanes.begin(code);
        Generated.address(code, WEIGHTS, ENTRY, lanes.length(), 0);
        lanes.load(code);
        code.visitVarInsn(lanes.writeOpcode(), WEIGHT);
        for (int r = 0; r < rows.from().size(); r++) {
            lanes.begin(code);
            Generated.address(code, X, SOURCE, 1, rows.from().get(r));
            code.visitInsn(Opcodes.DALOAD);
            lanes.broadcast(code);
            code.visitVarInsn(lanes.writeOpcode(), TERM);
            lanes.apply(code, Op.MUL, WEIGHT, TERM);
            code.visitVarInsn(lanes.writeOpcode(), TERM);
            lanes.apply(code, Op.ADD, SUMS + 2 * r, TERM);
            code.visitVarInsn(lanes.writeOpcode(), SUMS + 2 * r);
        }
    }

    private static void readInt(MethodVisitor code, int array, int index, int start, int into) {
        Generated.address(code, array, index, 1, start);
        code.visitInsn(Opcodes.IALOAD);
        code.visitVarInsn(Opcodes.ISTORE, into);
    }
}
