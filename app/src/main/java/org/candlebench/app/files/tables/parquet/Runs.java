package org.candlebench.app.files.tables.parquet;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.candlebench.app.files.tables.columns.Damage;

/** Parquet's two ways to store whole numbers in few bits. Both move the position past what they read. */
final class Runs {
    private Runs() {}

    /** Runs of one value, by turns with groups of eight values of {@code bits} each. */
    static int[] read(ByteBuffer bytes, int bits, int count) {
        Damage.unless(bits >= 0 && bits <= Integer.SIZE);
        int[] values = new int[count];
        for (int done = 0; done < count; ) {
            long header = unsigned(bytes);
            Damage.unless(header >= 0 && header < (1L << 32));
            long length = header >> 1;
            boolean repeats = (header & 1) == 0;
            int wanted = (int) Math.min(count - done, repeats ? length : 8 * length);
            if (repeats) {
                Arrays.fill(values, done, done + wanted, (int) packed(bytes, 0, bits));
                bytes.position(bytes.position() + (bits + 7) / 8);
            } else {
                for (int i = 0; i < wanted; i++) {
                    values[done + i] = (int) packed(bytes, (long) i * bits, bits);
                }
                skip(bytes, length * bits);
            }
            done += wanted;
        }
        return values;
    }

    /** A first value, and blocks of differences. Each block has a least difference, and parts with a width each. */
    static long[] deltas(ByteBuffer bytes, int count) {
        long blockSize = unsigned(bytes);
        long parts = unsigned(bytes);
        Damage.unless(
                parts > 0 && parts <= blockSize && blockSize <= Integer.MAX_VALUE && blockSize % (8 * parts) == 0);
        Damage.unless(unsigned(bytes) == count);
        long partSize = blockSize / parts;
        long[] values = new long[Math.max(1, count)];
        values[0] = signed(bytes);
        for (int done = 1; done < count; ) {
            long least = signed(bytes);
            int widths = bytes.position();
            bytes.position(Math.toIntExact(widths + parts));
            for (int part = 0; part < parts && done < count; part++) {
                int bits = bytes.get(widths + part);
                Damage.unless(bits >= 0 && bits <= Long.SIZE);
                for (long i = 0; i < partSize && done < count; i++, done++) {
                    values[done] = values[done - 1] + least + packed(bytes, i * bits, bits);
                }
                skip(bytes, partSize * bits / 8);
            }
        }
        return values;
    }

    /** The value that starts some bits after the position, lowest bit first. */
    private static long packed(ByteBuffer bytes, long from, int bits) {
        int at = bytes.position() + (int) (from >> 3);
        int shift = (int) (from & 7);
        if (bits <= 56 && at <= bytes.limit() - Long.BYTES) {
            return (bytes.getLong(at) >>> shift) & ((1L << bits) - 1);
        }
        long value = 0;
        for (int bit = 0; bit < bits; bit++) {
            value |= (long) ((bytes.get(at + (shift + bit) / 8) >> ((shift + bit) % 8)) & 1) << bit;
        }
        return value;
    }

    /** Some writers leave out the padding of the last group. */
    private static void skip(ByteBuffer bytes, long length) {
        bytes.position(bytes.position() + (int) Math.min(length, bytes.remaining()));
    }

    private static long unsigned(ByteBuffer bytes) {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = bytes.get();
            value |= (long) (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw new Damage();
    }

    private static long signed(ByteBuffer bytes) {
        long zigzag = unsigned(bytes);
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }
}
