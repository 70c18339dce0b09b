package org.cordon.engine.internal.step;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;

/** Draws one of several choices in constant time, by Walker's alias method. */
final class Alias {
    private static final double UNIT = 0x1p32;
    private static final long LOW_BITS = 0xFFFFFFFFL;

    /** For each slot, the draws below which it keeps its own choice. Their number is a power of two, so that no index needs a check. */
    private final long[] thresholds;

    /** For each slot, the choice that it gives otherwise, then its own. */
    private final int[] choices;

    /** Takes weights whose sum is above 0. */
    Alias(int[] given, double[] weights) {
        int size = 2 * Integer.highestOneBit(weights.length);
        double sum = Arrays.stream(weights).sum();
        double[] heights = Arrays.stream(Arrays.copyOf(weights, size))
                .map(weight -> weight * size / sum)
                .toArray();
        thresholds = new long[size];
        choices = new int[2 * size];
        Arrays.setAll(choices, n -> given[n / 2 % given.length]);
        Deque<Integer> low = new ArrayDeque<>();
        Deque<Integer> high = new ArrayDeque<>();
        for (int slot = 0; slot < size; slot++) {
            (heights[slot] < 1 ? low : high).push(slot);
        }
        while (!low.isEmpty() && !high.isEmpty()) {
            int slot = low.pop();
            int donor = high.pop();
            thresholds[slot] = (long) (heights[slot] * UNIT);
            choices[2 * slot] = given[donor];
            heights[donor] -= 1 - heights[slot];
            (heights[donor] < 1 ? low : high).push(donor);
        }
    }

    /** Draws so many, and counts each at its choice from {@code offset} on. */
    void tally(SplittableRandom random, int draws, double[] counts, int offset) {
        for (int pair = 0; pair < draws / 2; pair++) {
            long bits = random.nextLong();
            counts[offset + choose(bits >>> 32)]++;
            counts[offset + choose(bits & LOW_BITS)]++;
        }
        if (draws % 2 == 1) {
            counts[offset + choose(random.nextLong() >>> 32)]++;
        }
    }

    /** Takes 32 random bits. The lowest are the slot, and all decide within it, with no branch to mispredict. */
    private int choose(long bits) {
        int slot = (int) bits & (thresholds.length - 1);
        return choices[(2 * slot + (int) ((bits - thresholds[slot]) >>> 63)) & (choices.length - 1)];
    }
}
