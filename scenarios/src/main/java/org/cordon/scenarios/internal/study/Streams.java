package org.cordon.scenarios.internal.study;

import java.util.SplittableRandom;

/** Random streams that depend only on a study's seed and the number of the run. */
public final class Streams {
    private Streams() {}

    public static long of(long seed, int run) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + run).nextLong();
    }

    public static SplittableRandom stream(long seed, int run) {
        return new SplittableRandom(of(seed, run));
    }
}
