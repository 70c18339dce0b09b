package org.cordon.scenarios.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.scenarios.internal.text.Format;
import org.junit.jupiter.api.Test;

class DigitsTest {
    @Test
    void everyKindOfNumberGetsTheLibrarysTextAndReadsBackTheSame() {
        SplittableRandom random = new SplittableRandom(1);
        byte[] text = new byte[Digits.LONGEST];
        Stream.of(
                        random.longs(300_000).mapToDouble(Double::longBitsToDouble),
                        random.doubles(300_000, -12, 18).map(power -> Math.pow(10, power)),
                        random.ints(300_000, 0, 100_000)
                                .mapToDouble(n -> Double.parseDouble(n + "e" + random.nextInt(-12, 25))),
                        random.ints(100_000).mapToDouble(n -> Math.scalb((double) n, random.nextInt(-40, 40))),
                        IntStream.range(-324, 309)
                                .mapToDouble(power -> Double.parseDouble("1e" + power))
                                .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x))),
                        DoubleStream.of(
                                -0.0,
                                Double.NaN,
                                Double.POSITIVE_INFINITY,
                                Double.MAX_VALUE,
                                Double.MIN_NORMAL,
                                -Double.MIN_NORMAL))
                .flatMapToDouble(values -> values)
                .forEach(value -> {
                    String written = new String(text, 0, Digits.write(value, text, 0), US_ASCII);
                    assertThat(written).isEqualTo(Format.exact(value));
                    assertThat(!Double.isFinite(value) || Double.parseDouble(written) == value)
                            .isTrue();
                });
    }
}
