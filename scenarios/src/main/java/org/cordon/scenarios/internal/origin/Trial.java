package org.cordon.scenarios.internal.origin;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The best that one set of places can do as the origin.
 *
 * @param score the log-likelihood of the observations, or else the pair score on the reference map
 * @param agreeing how many places agree with the reference map, or NaN
 * @param sizes for each place, in the unit of the scenario's seed
 */
public record Trial(double score, double agreeing, double time, double[] sizes) {
    /** As the numbers that a runner carries. */
    double[] pack() {
        return DoubleStream.concat(DoubleStream.of(score, agreeing, time), Arrays.stream(sizes))
                .toArray();
    }

    static Trial unpack(double[] numbers) {
        DoubleBuffer in = DoubleBuffer.wrap(numbers);
        return new Trial(in.get(), in.get(), in.get(), Arrays.copyOfRange(numbers, in.position(), numbers.length));
    }
}
