package org.cordon.scenarios.internal.study;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.internal.input.Limits;
import org.cordon.scenarios.internal.format.Node;

/** Reads the lists and ranges of the command line: {@code 1,2,5} and {@code 0.5:0.8:0.05}, with numbers or dates. */
public final class Ranges {
    public static final int MOST_RUNS = 1_000_000;

    private Ranges() {}

    public static double[] values(String text, Knob knob) {
        return Stream.of(text.split(",", -1))
                .flatMapToDouble(part -> expand(part, knob))
                .toArray();
    }

    /** Reads {@code LOW:HIGH}, or one value that is both. */
    public static double[] bounds(String text, Knob knob) {
        double[] ends = parts(text, knob);
        if (ends.length > 2 || ends[0] > ends[ends.length - 1]) {
            throw knob.blank().error("Write LOW:HIGH, with the lower first.");
        }
        return new double[] {ends[0], ends[ends.length - 1]};
    }

    /** In decimal arithmetic, so that 0.1:0.3:0.1 ends on 0.3. */
    private static DoubleStream expand(String range, Knob knob) {
        double[] parts = parts(range, knob);
        if (parts.length == 1) {
            return DoubleStream.of(parts);
        }
        if (parts.length > 3
                || (parts.length == 2 && !knob.isDate())
                || parts[1] < parts[0]
                || (parts.length == 3 && parts[2] <= 0)) {
            throw knob.blank()
                    .error("Write FIRST:LAST:STEP, going upward, such as 0.5:0.8:0.05, or a list such as 0.5,0.65.");
        }
        BigDecimal first = BigDecimal.valueOf(parts[0]);
        BigDecimal step = BigDecimal.valueOf(parts.length == 3 ? parts[2] : 1);
        Limits.check(
                (long) ((parts[1] - parts[0]) / step.doubleValue()),
                MOST_RUNS,
                "runs",
                knob.blank().where(),
                "Take a larger step.");
        int steps = BigDecimal.valueOf(parts[1])
                .subtract(first)
                .divideToIntegralValue(step)
                .intValue();
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(
                        n -> first.add(step.multiply(BigDecimal.valueOf(n))).doubleValue());
    }

    private static double[] parts(String range, Knob knob) {
        String[] parts = range.split(":", -1);
        return IntStream.range(0, parts.length)
                .mapToDouble(n -> {
                    Node value = knob.blank().withText(parts[n].strip());
                    return n < 2 ? knob.read(value) : value.number();
                })
                .toArray();
    }
}
