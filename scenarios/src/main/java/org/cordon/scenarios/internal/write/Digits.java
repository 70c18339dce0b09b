package org.cordon.scenarios.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.cordon.scenarios.internal.text.Format;
import org.jspecify.annotations.Nullable;

/**
 * Writes the text of {@link Format#exact} as bytes, several times faster, for tables of millions of numbers.
 *
 * <p>A number is m times its gap to the next. In the decimal unit in which that gap is between 1 and 10, the shortest text is a
 * multiple of ten if one lies within half a gap, and otherwise the nearest whole number (R. Giulietti's "Schubfach" idea). Ties
 * and other rare cases are left to the library.
 */
final class Digits {
    /** The room that a text may need. */
    static final int LONGEST = 25;

    private static final int FRACTION_BITS = 59;
    private static final long HIDDEN_BIT = 1L << 52;
    private static final double NEARLY_TIED = 1e-9;

    /** By the bits of an exponent, each worked out when first met. */
    private static final @Nullable Gap[] GAPS = new Gap[2048];

    /** Of 0000 to 9999, side by side. */
    private static final byte[] FOURS = new byte[40_000];

    static {
        for (int n = 0; n < FOURS.length; n++) {
            FOURS[n] = (byte) ('0' + n / 4 / (n % 4 == 0 ? 1000 : n % 4 == 1 ? 100 : n % 4 == 2 ? 10 : 1) % 10);
        }
    }

    /** A gap in units of 10 to a power: {@code high} has {@link #FRACTION_BITS} after the point, and {@code low} the next 63. */
    private record Gap(int power, long high, long low, double half) {
        static Gap of(int exponentBits) {
            BigDecimal gap = new BigDecimal(Math.scalb(1.0, exponentBits - 1075));
            int power = gap.precision() - gap.scale() - 1;
            BigDecimal scaled = gap.scaleByPowerOfTen(-power);
            BigInteger bits = scaled.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(FRACTION_BITS + 63)))
                    .toBigInteger();
            return new Gap(
                    power,
                    bits.shiftRight(63).longValue(),
                    bits.longValue() & Long.MAX_VALUE,
                    bits.doubleValue() * 0x1p-123);
        }
    }

    private Digits() {}

    /** Gives the position after the text. */
    static int write(double value, byte[] into, int at) {
        if (value == (long) value && Math.abs(value) < 1e15) {
            return NumberOutput.outputLong((long) value, into, at);
        }
        long bits = Double.doubleToRawLongBits(value);
        int exponent = (int) (bits >>> 52);
        long m = (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
        if (exponent == 0 || exponent >= 2047 || m == HIDDEN_BIT) {
            return slowly(value, into, at);
        }
        Gap gap = GAPS[exponent];
        if (gap == null) {
            gap = Gap.of(exponent);
            GAPS[exponent] = gap;
        }
        long product = m * gap.high();
        long fraction = (product & ((1L << FRACTION_BITS) - 1)) + Math.multiplyHigh(m << 1, gap.low());
        long whole = (Math.multiplyHigh(m, gap.high()) << (64 - FRACTION_BITS)) | (product >>> FRACTION_BITS);
        long tens = whole / 10 * 10;
        double past = (double) (whole - tens) + (double) fraction * 0x1p-59;
        double toTen = Math.min(past, 10 - past);
        double nearest = Math.rint(past);
        if (Math.abs(toTen - gap.half()) < NEARLY_TIED || Math.abs(past - nearest) > 0.5 - NEARLY_TIED) {
            return slowly(value, into, at);
        }
        return write(tens + (long) (toTen < gap.half() ? 10 * Math.rint(past / 10) : nearest), gap.power(), into, at);
    }

    /** Lays out 16 or 17 digits times a power of ten, as {@link Double#toString} does. */
    private static int write(long digits, int power, byte[] into, int at) {
        boolean seventeen = digits >= 10_000_000_000_000_000L;
        int exponent = power + (seventeen ? 16 : 15);
        boolean plain = exponent >= -3 && exponent < 7;
        int first = at + 1 + (plain && exponent < 0 ? -exponent : 0);
        Arrays.fill(into, at, first, (byte) '0');
        int end = seventeen(seventeen ? digits : 10 * digits, into, first);
        int before = plain ? exponent + 1 : 1;
        for (int n = 0; n < before; n++) {
            into[at + n] = into[at + n + 1];
        }
        into[at + Math.max(1, before)] = '.';
        while (into[end - 1] == '0' && into[end - 2] != '.') {
            end--;
        }
        if (plain) {
            return end;
        }
        into[end] = 'E';
        return NumberOutput.outputInt(exponent, into, end + 1);
    }

    private static int seventeen(long digits, byte[] into, int at) {
        int high = (int) (digits / 100_000_000);
        int low = (int) (digits - high * 100_000_000L);
        into[at] = (byte) ('0' + high / 100_000_000);
        System.arraycopy(FOURS, 4 * (high / 10_000 % 10_000), into, at + 1, 4);
        System.arraycopy(FOURS, 4 * (high % 10_000), into, at + 5, 4);
        System.arraycopy(FOURS, 4 * (low / 10_000), into, at + 9, 4);
        System.arraycopy(FOURS, 4 * (low % 10_000), into, at + 13, 4);
        return at + 17;
    }

    private static int slowly(double value, byte[] into, int at) {
        byte[] text = Format.exact(value).getBytes(US_ASCII);
        System.arraycopy(text, 0, into, at, text.length);
        return at + text.length;
    }
}
