package org.cordon.engine.internal.step;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Draws one of several choices in constant time, by Walker's alias method. */
final class Alias {
    private static final double UNIT = 0x1p32;

    /** For each slot, the draws below which it keeps its own choice, and the choice that it gives otherwise. */
    private final long[] thresholds;

    private final int[] others;

    /** Takes weights whose sum is above 0. */
    Alias(double[] weights) {
        int size = weights.length;
        double sum = Arrays.stream(weights).sum();
        double[] heights =
                Arrays.stream(weights).map(weight -> weight * size / sum).toArray();
        thresholds = new long[size];
        others = new int[size];
        Deque<Integer> low = new ArrayDeque<>();
        Deque<Integer> high = new ArrayDeque<>();
        for (int slot = 0; slot < size; slot++) {
            others[slot] = slot;
            (heights[slot] < 1 ? low : high).push(slot);
        }
        while (!low.isEmpty() && !high.isEmpty()) {
            int slot = low.pop();
            int donor = high.pop();
            thresholds[slot] = (long) (heights[slot] * UNIT);
            others[slot] = donor;
            heights[donor] -= 1 - heights[slot];
            (heights[donor] < 1 ? low : high).push(donor);
        }
    }

    /** Takes 64 random bits. */
    int choose(long bits) {
        int slot = (int) (((bits >>> 32) * others.length) >>> 32);
        // Without a branch, which the processor could not predict.
        int kept = (int) (((bits & 0xFFFFFFFFL) - thresholds[slot]) >> 63);
        return (slot & kept) | (others[slot] & ~kept);
    }
}
