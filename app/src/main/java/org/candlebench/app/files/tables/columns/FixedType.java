package org.candlebench.app.files.tables.columns;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.function.IntToLongFunction;
import org.candlebench.app.files.cells.Stamps;
import org.jspecify.annotations.Nullable;

/** A type whose values lie side by side, each in {@code width} little-endian bytes. */
public record FixedType(int width, Decoder decoder) {
    public static final long SECONDS = 1_000_000_000;
    public static final long MILLIS = 1_000_000;
    public static final long MICROS = 1_000;
    public static final long NANOS = 1;
    public static final long DAYS = 86_400 * SECONDS;

    private static final int MOST_DECIMAL_PLACES = 100;

    public interface Decoder {
        Values decode(ByteBuffer bytes, int count);
    }

    /** The bytes start at index 0. */
    public Values read(ByteBuffer bytes, int count) {
        Damage.unless(count >= 0 && (long) count * width <= bytes.limit());
        return decoder.decode(bytes, count);
    }

    public static FixedType whole(int width, boolean signed) {
        return new FixedType(width, (bytes, count) -> NumberValues.wholes(count, wholes(bytes, width, signed), signed));
    }

    public static FixedType real(int width) {
        return new FixedType(
                width,
                (bytes, count) -> NumberValues.reals(
                        count,
                        switch (width) {
                            case 2 -> i -> half(bytes.getShort(2 * i));
                            case 4 -> i -> NumberValues.shortest(bytes.getFloat(4 * i));
                            default -> i -> bytes.getDouble(8 * i);
                        }));
    }

    public static FixedType decimal(int width, int scale, boolean bigEndian) {
        Damage.unless(width > 0 && width <= 64);
        if (!bigEndian && width <= Long.BYTES) {
            checkScale(scale);
            return new FixedType(width, (bytes, count) -> {
                IntToLongFunction digits = wholes(bytes, width, true);
                return NumberValues.reals(count, i -> NumberValues.scaled(digits.applyAsLong(i), scale));
            });
        }
        return new FixedType(
                width,
                (bytes, count) -> NumberValues.reals(count, i -> {
                    byte[] digits = new byte[width];
                    for (int place = 0; place < width; place++) {
                        digits[place] = bytes.get(i * width + (bigEndian ? place : width - 1 - place));
                    }
                    return decimal(digits, scale);
                }));
    }

    /** A decimal from its digits as a big-endian whole number. */
    public static double decimal(byte[] digits, int scale) {
        checkScale(scale);
        Damage.unless(digits.length <= 64);
        BigInteger whole = new BigInteger(digits);
        return whole.bitLength() < Long.SIZE
                ? NumberValues.scaled(whole.longValue(), scale)
                : new BigDecimal(whole, scale).doubleValue();
    }

    /** Counts of a unit since 1970. */
    public static FixedType time(int width, long nanosPerUnit, @Nullable ZoneId zone) {
        return new FixedType(width, (bytes, count) -> {
            IntToLongFunction counts = wholes(bytes, width, true);
            return new TimeValues(count, i -> TimeValues.millis(counts.applyAsLong(i), nanosPerUnit), zone);
        });
    }

    /** Counts of a unit since midnight. */
    public static FixedType timeOfDay(int width, long nanosPerUnit) {
        return new FixedType(width, (bytes, count) -> {
            IntToLongFunction counts = wholes(bytes, width, true);
            return i -> {
                long millis = TimeValues.millis(counts.applyAsLong(i), nanosPerUnit);
                return millis >= 0 && millis < Stamps.DAY
                        ? DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofNanoOfDay(millis * MILLIS))
                        : "not within a day";
            };
        });
    }

    public static IntToLongFunction wholes(ByteBuffer bytes, int width, boolean signed) {
        long mask = signed || width == Long.BYTES ? -1 : (1L << (8 * width)) - 1;
        return switch (width) {
            case 1 -> i -> bytes.get(i) & mask;
            case 2 -> i -> bytes.getShort(2 * i) & mask;
            case 4 -> i -> bytes.getInt(4 * i) & mask;
            case 8 -> i -> bytes.getLong(8 * i);
            default -> throw new Damage();
        };
    }

    private static void checkScale(int scale) {
        Damage.unless(scale >= -MOST_DECIMAL_PLACES && scale <= MOST_DECIMAL_PLACES);
    }

    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1f;
        int fraction = bits & 0x3ff;
        double size = exponent == 0x1f
                ? Double.NaN
                : Math.scalb((double) (exponent == 0 ? fraction : fraction + 0x400), Math.max(1, exponent) - 25);
        return bits < 0 ? -size : size;
    }
}
