package org.cordon.engine.internal.code;

import java.util.ArrayList;
import java.util.List;
import org.cordon.engine.internal.Cache;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A compiled product of a sparse matrix with several rows of places at once, so that each link is read once. */
public final class Product {
    /** Their sums must fit the 16 registers that most processors have, beside a weight and a term. */
    private static final int MOST_ROWS = 8;

    private static final Cache<Rows, Tiered<Sized>> COMPILED = new Cache<>(256);

    // Local variables of the generated method.
    private static final int STARTS = 1;
    private static final int SOURCES = 2;
    private static final int WEIGHTS = 3;
    private static final int X = 4;
    private static final int Y = 5;
    private static final int FIRST_ROW = 6;
    private static final int BLOCKS = 7;
    private static final int BLOCK = 8;
    private static final int ENTRY = 9;
    private static final int END = 10;
    private static final int SOURCE = 11;
    private static final int WEIGHT = 12;
    private static final int TERM = 14;
    private static final int SUMS = 16;

    abstract static class Code {
        abstract void run(
                int[] starts,
                int[] sources,
                double[] weights,
                double[] x,
                double[] y,
                int firstRow,
                int endBlock,
                int firstBlock);
    }

    record Sized(Code code, int length) {}

    /** Some rows, from where the first starts. Pieces whose rows lie alike share their code. */
    private record Piece(int firstRow, Tiered<Sized> code) {}

    private record Rows(List<Integer> from, List<Integer> to, boolean add) {}

    private final List<Piece> pieces = new ArrayList<>();

    /** Takes where each row starts in x and in y, and whether the result is added to y or replaces it. */
    public Product(List<Integer> from, List<Integer> to, boolean add) {
        for (int first = 0; first < from.size(); first += MOST_ROWS) {
            int last = Math.min(first + MOST_ROWS, from.size());
            int firstRow = from.get(first);
            Rows rows =
                    new Rows(less(from.subList(first, last), firstRow), less(to.subList(first, last), firstRow), add);
            pieces.add(new Piece(
                    firstRow,
                    COMPILED.get(
                            rows,
                            key -> new Tiered<>(
                                    lanes -> write(key, lanes), 4 * key.from().size()))));
        }
    }

    private static List<Integer> less(List<Integer> starts, int firstRow) {
        return starts.stream().map(start -> start - firstRow).toList();
    }

    public void multiply(Matrix matrix, double[] x, double[] y) {
        multiply(matrix, x, y, 1);
    }

    public void multiply(Matrix matrix, double[] x, double[] y, int threads) {
        int places = matrix.sparsity().places();
        for (int p = 0; p < pieces.size(); p++) {
            Piece piece = pieces.get(p);
            boolean padded = places % Loop.BLOCK == 0;
            if (padded && piece.code().deservesTrial(matrix.sparsity().entries())) {
                race(piece, matrix, x.clone(), y.clone(), Math.min(places, 128));
            }
            matrix.multiply(
                    padded ? piece.code().best() : piece.code().plain(), x, y, piece.firstRow(), places, threads);
        }
    }

    private static void race(Piece piece, Matrix matrix, double[] x, double[] y, int places) {
        Matrix plain = matrix.copy();
        Matrix vector = matrix.copy();
        piece.code()
                .race(
                        (code, count) ->
                                (code.length() == 1 ? plain : vector).multiply(code, x, y, piece.firstRow(), count, 1),
                        places);
    }

    private static Sized write(Rows rows, Lanes lanes) {
        return new Sized(
                Generated.implement(
                        Code.class,
                        "([I[I[D[D[DIII)V",
                        code -> Generated.repeat(code, BLOCK, BLOCKS, 1, () -> writeBlock(code, rows, lanes))),
                lanes.length());
    }

    private static void writeBlock(MethodVisitor code, Rows rows, Lanes lanes) {
        int count = rows.from().size();
        for (int r = 0; r < count; r++) {
            lanes.begin(code);
            if (rows.add()) {
                result(code, lanes, rows.to().get(r));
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
            lanes.store(code, SUMS + 2 * r, () -> result(code, lanes, start));
        }
    }

    private static void result(MethodVisitor code, Lanes lanes, int start) {
        Generated.address(code, Y, BLOCK, lanes.length(), start);
        addFirstRow(code);
    }

    private static void addFirstRow(MethodVisitor code) {
        code.visitVarInsn(Opcodes.ILOAD, FIRST_ROW);
        code.visitInsn(Opcodes.IADD);
    }

    private static void writeEntry(MethodVisitor code, Rows rows, Lanes lanes) {
        readInt(code, SOURCES, ENTRY, 0, SOURCE);
        code.visitVarInsn(Opcodes.ILOAD, SOURCE);
        addFirstRow(code);
        code.visitVarInsn(Opcodes.ISTORE, SOURCE);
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
            // The JIT compiler knows the class of the term, and not of a sum that goes round the loop.
            lanes.apply(code, Op.ADD, TERM, SUMS + 2 * r);
            code.visitVarInsn(lanes.writeOpcode(), SUMS + 2 * r);
        }
    }

    private static void readInt(MethodVisitor code, int array, int index, int start, int into) {
        Generated.address(code, array, index, 1, start);
        code.visitInsn(Opcodes.IALOAD);
        code.visitVarInsn(Opcodes.ISTORE, into);
    }
}
