package org.cordon.engine.internal.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cordon.engine.internal.Cache;

/**
 * Cuts a program into loops small enough for the JIT compiler to keep every vector in a register, whatever the size of
 * the model. Values that cross a cut go through bank 0.
 */
final class Splitter {
    private static final int MOST_OPERATIONS = 64;
    private static final Cache<List<Instruction>, Tiered<Loop>> COMPILED = new Cache<>(2048);

    private Splitter() {}

    static Loop compile(List<Instruction> program, int width) {
        int[] piece = assignPieces(program);
        Map<Integer, Row> spilled = new HashMap<>();
        for (int i = 0; i < program.size(); i++) {
            for (int argument : program.get(i).arguments()) {
                if (piece[i] >= 0 && piece[argument] >= 0 && piece[argument] != piece[i]) {
                    spilled.putIfAbsent(argument, new Row(0, spilled.size() * width, false));
                }
            }
        }
        List<List<Instruction>> bodies = IntStream.rangeClosed(
                        0, Arrays.stream(piece).max().orElse(-1))
                .mapToObj(p -> extract(program, piece, p, spilled))
                .toList();
        return new Pieces(bodies, spilled.size() * width);
    }

    /** The piece of each instruction; −1 for unused ones and for leaves, which each piece repeats. */
    private static int[] assignPieces(List<Instruction> program) {
        boolean[] live = new boolean[program.size()];
        int operations = 0;
        for (int i = program.size() - 1; i >= 0; i--) {
            Instruction instruction = program.get(i);
            live[i] = (live[i] || instruction.op() == Op.STORE) && !instruction.isLeaf();
            if (live[i]) {
                operations++;
                instruction.arguments().forEach(argument -> live[argument] = true);
            }
        }
        long pieces = (operations + MOST_OPERATIONS - 1L) / MOST_OPERATIONS;
        int[] piece = new int[program.size()];
        for (int i = 0, seen = 0; i < piece.length; i++) {
            piece[i] = live[i] ? (int) (seen++ * pieces / operations) : -1;
        }
        return piece;
    }

    private static List<Instruction> extract(
            List<Instruction> program, int[] piece, int wanted, Map<Integer, Row> spilled) {
        List<Instruction> body = new ArrayList<>();
        Map<Integer, Integer> moved = new HashMap<>();
        for (int i = 0; i < program.size(); i++) {
            if (piece[i] != wanted) {
                continue;
            }
            Instruction instruction = program.get(i);
            List<Integer> arguments = new ArrayList<>();
            for (int argument : instruction.arguments()) {
                arguments.add(moved.computeIfAbsent(argument, outside -> {
                    Row row = spilled.get(outside);
                    body.add(row == null ? program.get(outside) : new Instruction(Op.LOAD, List.of(), 0, row));
                    return body.size() - 1;
                }));
            }
            moved.put(i, body.size());
            body.add(new Instruction(instruction.op(), arguments, 0, instruction.row()));
            if (spilled.containsKey(i)) {
                body.add(new Instruction(Op.STORE, List.of(body.size() - 1), 0, spilled.get(i)));
            }
        }
        return body;
    }

    private static final class Pieces extends Loop {
        private final Tiered<?>[] loops;
        private final int scratch;
        private final Cost cost;

        Pieces(List<List<Instruction>> bodies, int scratch) {
            loops = bodies.stream()
                    .map(each -> COMPILED.get(
                            each, body -> new Tiered<>(lanes -> LoopWriter.write(body, lanes), body.size())))
                    .toArray(Tiered<?>[]::new);
            this.scratch = scratch;
            List<Instruction> all = bodies.stream().flatMap(List::stream).toList();
            cost = new Cost(
                    (int) all.stream()
                            .filter(each -> each.row() == null && !each.isLeaf())
                            .count(),
                    (int) all.stream().filter(each -> each.row() != null).count());
        }

        @Override
        public Cost cost() {
            return cost;
        }

        @Override
        public void run(double[][] banks, double[] scalars, int offset, int count) {
            if (banks[0].length < scratch) {
                banks[0] = new double[scratch];
            }
            for (Tiered<?> loop : loops) {
                if (count % Loop.BLOCK != 0) {
                    ((Loop) loop.plain()).run(banks, scalars, offset, count);
                    continue;
                }
                if (loop.deservesTrial(count)) {
                    race(loop, banks, scalars, offset, count);
                }
                ((Loop) loop.best()).run(banks, scalars, offset, count);
            }
        }

        private static void race(Tiered<?> loop, double[][] banks, double[] scalars, int offset, int count) {
            double[][] copy = Arrays.stream(banks).map(double[]::clone).toArray(double[][]::new);
            double[] numbers = scalars.clone();
            loop.race((code, places) -> ((Loop) code).run(copy, numbers, offset, places), Math.min(count, 256));
        }
    }
}
