package org.cordon.scenarios.internal.read;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.regions.Message;
import org.cordon.regions.internal.input.Limits;
import org.cordon.regions.internal.input.Location;
import org.cordon.scenarios.internal.format.Node;
import org.cordon.scenarios.internal.question.Bounds;
import org.cordon.scenarios.internal.question.Quantity;

/** Reads the lists and ranges of the command line: {@code 1,2,5} and {@code 0.5:0.8:0.05}, with numbers or dates. */
record Ranges(Names names, Quantity quantity, Location where) {
    double[] values(String text) {
        return Stream.of(text.split(",", -1)).flatMapToDouble(this::expand).toArray();
    }

    /** Reads {@code LOW:HIGH}, or one value that is both. */
    Bounds bounds(String text, boolean logarithmic) {
        double[] ends = parts(text);
        if (ends.length > 2 || ends[0] > ends[ends.length - 1]) {
            throw where.error(Message.of("range.bounds"));
        }
        return new Bounds(ends[0], ends[ends.length - 1], logarithmic);
    }

    /** In decimal arithmetic, so that 0.1:0.3:0.1 ends on 0.3. */
    private DoubleStream expand(String range) {
        double[] parts = parts(range);
        if (parts.length == 1) {
            return DoubleStream.of(parts);
        }
        boolean stepped = parts.length == 3
                ? parts[2] > 0
                : parts.length == 2 && quantity.dates().isPresent();
        if (!stepped || parts[1] < parts[0]) {
            throw where.error(Message.of("range.steps"));
        }
        BigDecimal first = BigDecimal.valueOf(parts[0]);
        BigDecimal step = BigDecimal.valueOf(parts.length == 3 ? parts[2] : 1);
        Limits.check(
                (long) ((parts[1] - parts[0]) / step.doubleValue()),
                Limits.RUNS,
                Message.of("range.runs"),
                where,
                Message.of("range.largerStep"));
        int steps = BigDecimal.valueOf(parts[1])
                .subtract(first)
                .divideToIntegralValue(step)
                .intValue();
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(
                        n -> first.add(step.multiply(BigDecimal.valueOf(n))).doubleValue());
    }

    private double[] parts(String range) {
        String[] parts = range.split("(?<!T\\d\\d):", -1);
        double[] numbers = new double[parts.length];
        for (int n = 0; n < parts.length; n++) {
            Node value = names.blank(quantity.name(), where).withText(parts[n].strip());
            numbers[n] = n < 2 ? names.read(quantity, value) : value.number();
        }
        return numbers;
    }
}
