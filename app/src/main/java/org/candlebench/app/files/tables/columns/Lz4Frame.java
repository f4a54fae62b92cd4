package org.candlebench.app.files.tables.columns;

import java.nio.ByteBuffer;
import org.apache.commons.codec.digest.XXHash32;

/**
 * Unpacks LZ4 frames. Arrow lets a block refer to those before it, which of the Java libraries only Commons Compress
 * follows, and that takes ten seconds for a million bars.
 */
final class Lz4Frame {
    private static final int MAGIC = 0x184D2204;
    private static final int BLOCK_SUMS = 0x10;
    private static final int CONTENT_SIZE = 0x08;
    private static final int CONTENT_SUM = 0x04;
    private static final int LEAST_MATCH = 4;

    private final byte[] plain;
    private int done;

    private Lz4Frame(byte[] plain) {
        this.plain = plain;
    }

    /** Returns how many bytes it wrote. */
    static int unpack(ByteBuffer packed, byte[] plain) {
        Lz4Frame reader = new Lz4Frame(plain);
        ByteBuffer in = Slices.part(packed, 0, packed.limit());
        while (in.hasRemaining()) {
            reader.frame(in);
        }
        return reader.done;
    }

    private void frame(ByteBuffer in) {
        Damage.unless(in.getInt() == MAGIC);
        int flags = in.get();
        // Version 1, and no dictionary.
        Damage.unless((flags & 0xc3) == 0x40);
        Slices.take(in, (flags & CONTENT_SIZE) != 0 ? 10 : 2);
        int start = done;
        for (int size = in.getInt(); size != 0; size = in.getInt()) {
            ByteBuffer block = Slices.take(in, size & Integer.MAX_VALUE);
            if ((flags & BLOCK_SUMS) != 0) {
                check(in.getInt(), block.array(), block.arrayOffset(), block.limit());
            }
            if (size < 0) {
                copy(block, block.limit());
            } else {
                block(block);
            }
        }
        if ((flags & CONTENT_SUM) != 0) {
            check(in.getInt(), plain, start, done - start);
        }
    }

    /** Bytes as they are, by turns with a repeat of earlier ones. */
    private void block(ByteBuffer in) {
        while (true) {
            int lengths = in.get() & 0xff;
            copy(in, length(in, lengths >> 4));
            if (!in.hasRemaining()) {
                return;
            }
            int back = in.getShort() & 0xffff;
            repeat(back, length(in, lengths & 0xf) + LEAST_MATCH);
        }
    }

    private void copy(ByteBuffer in, int length) {
        in.get(plain, done, length);
        done += length;
    }

    /** The repeat may run into itself, so it is copied in pieces that double. */
    private void repeat(int back, int length) {
        Damage.unless(back > 0 && back <= done && length > 0 && length <= plain.length - done);
        int from = done - back;
        for (int end = done + length; done < end; ) {
            int piece = Math.min(done - from, end - done);
            System.arraycopy(plain, from, plain, done, piece);
            done += piece;
        }
    }

    private static int length(ByteBuffer in, int start) {
        int length = start;
        for (int more = start == 0xf ? 0xff : 0; more == 0xff; length = Math.addExact(length, more)) {
            more = in.get() & 0xff;
        }
        return length;
    }

    private static void check(int expected, byte[] bytes, int from, int length) {
        XXHash32 sum = new XXHash32();
        sum.update(bytes, from, length);
        Damage.unless((int) sum.getValue() == expected);
    }
}
