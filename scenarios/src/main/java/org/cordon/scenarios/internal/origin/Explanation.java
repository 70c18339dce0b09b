package org.cordon.scenarios.internal.origin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One fitted hypothesis of a search for clusters.
 *
 * @param places none for imports alone
 * @param score the logarithm of its evidence, less a term that all share
 * @param earliest for each place, the 5% point of its date; {@code latest} is the 95% point
 */
public record Explanation(List<Integer> places, double score, double[] earliest, double[] latest, double[] point) {
    /** As the numbers that a runner carries. */
    double[] pack() {
        return Stream.of(new double[] {score}, earliest, latest, point)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    static Explanation unpack(List<Integer> places, double[] numbers) {
        int count = places.size();
        return new Explanation(
                places,
                numbers[0],
                Arrays.copyOfRange(numbers, 1, 1 + count),
                Arrays.copyOfRange(numbers, 1 + count, 1 + 2 * count),
                Arrays.copyOfRange(numbers, 1 + 2 * count, numbers.length));
    }
}
